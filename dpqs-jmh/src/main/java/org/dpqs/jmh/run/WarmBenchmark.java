package org.dpqs.jmh.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.model.Mode;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/**
 * One JVM in which some cells take turns. An iteration is a round through them all in a seeded
 * order, on new inputs. JMH would take longer to start an iteration than most cells take, so each
 * turn is timed by the {@link Race}, and the times go to the {@link Results}. JMH's own score says
 * nothing.
 */
@State(Scope.Thread)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.SingleShotTime)
@Warmup(iterations = 5)
@Measurement(iterations = 6) // Even, since going first costs a short list up to 15%.
@Fork(1)
public class WarmBenchmark {
  /** The ids of the cells, with spaces between. */
  @Param("")
  public String cells = "";

  @Param("JDK_17")
  public Jvm jvm = Jvm.JDK_17;

  @Param("MIXED")
  public Mode mode = Mode.MIXED;

  /** The jar of the last release, or empty. */
  @Param("")
  public String released = "";

  @Param(".")
  public String folder = ".";

  private final List<String> ids = new ArrayList<>();
  private final Map<String, Timing> timings = new HashMap<>();
  private Race race;
  private @Nullable BiFunction<String, Integer, double[]> releasedRace;
  private boolean measuring;
  private int round = -1;

  @Setup(Level.Trial)
  public void prepare() throws IOException, ReflectiveOperationException {
    ids.addAll(List.of(cells.split(" ")));
    race = new Race(mode.name());
    releasedRace = released.isEmpty() ? null : Race.on(Path.of(released), mode);
  }

  @Setup(Level.Iteration)
  public void nextRound(IterationParams iteration) {
    measuring = iteration.getType() == IterationType.MEASUREMENT;
    Collections.shuffle(ids, new Random(++round));
  }

  @Benchmark
  public void round() {
    for (String id : ids) {
      run(race, id, Side.OURS, Side.RIVAL);
      if (releasedRace != null) {
        run(releasedRace, id, Side.RELEASED);
      }
    }
  }

  private void run(BiFunction<String, Integer, double[]> race, String id, Side... sides) {
    try {
      double[] nanos = race.apply(id, round);
      for (int i = 0; measuring && i < sides.length; i++) {
        timings.computeIfAbsent(id, key -> new Timing()).add(sides[i], nanos[i]);
      }
    } catch (LinkageError e) {
      // The release may lack a method, and the machine a rival's native library.
      if (sides[0] != Side.RELEASED && !(e instanceof UnsatisfiedLinkError)) {
        throw e;
      }
    }
  }

  @TearDown(Level.Trial)
  public void save() {
    new Results(Path.of(folder)).add(jvm, mode, timings);
  }
}

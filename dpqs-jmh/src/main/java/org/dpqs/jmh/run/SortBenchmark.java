package org.dpqs.jmh.run;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.dpqs.DualPivot;
import org.dpqs.jmh.measured.Cell;
import org.dpqs.jmh.measured.Contestant;
import org.dpqs.jmh.measured.Data;
import org.dpqs.jmh.measured.DropIn;
import org.dpqs.patterns.Batch;
import org.dpqs.patterns.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Sorts one {@link Batch} per operation.
 *
 * <p>Sorts joined by "+" take turns, one iteration each, so that a slow spell of the machine hits
 * them alike; {@link Cell} tells their iterations apart. JMH's own summary is meaningful only with
 * a single sort.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class SortBenchmark {
  @Param("int")
  public String data = "";

  @Param("random")
  public String pattern = "";

  @Param("1000000")
  public int size;

  @Param({"dpqs", "arrays"})
  public String sorts = "";

  /** What the JVM did before: "nothing", "young", "other-patterns" or "other-comparators". */
  @Param("nothing")
  public String history = "";

  private List<Contestant> contestants;
  private Batch batch;
  private Object[] expected;
  private Object[] work;
  private Contestant current;
  private int iteration;

  @Setup(Level.Trial)
  public void prepare() {
    prepare(Batch.arrays(size));
  }

  public void prepare(int arrays) {
    Data kind = Data.of(data);
    switch (history) {
      case "nothing", Cell.YOUNG -> {}
      case "other-patterns" -> kind.sortOtherPatterns(sorts.contains("released"));
      case "other-comparators" -> Data.useOtherComparators(Cell.names(sorts));
      default -> throw new IllegalArgumentException("unknown history: " + history);
    }
    contestants = Cell.names(sorts).stream().map(name -> Contestant.of(name, kind)).toList();
    batch = new Batch(seed -> kind.generator().generate(Pattern.of(pattern), size, seed), arrays);
    expected = batch.copies();
    DropIn.jdk(expected, kind.order());
    DualPivot.warmUp();
  }

  @Setup(Level.Iteration)
  public void nextContestant() {
    current = contestants.get(iteration++ % contestants.size());
  }

  /** Outside the timed part. An operation takes 20 microseconds or more, so this is safe. */
  @Setup(Level.Invocation)
  public void refill() {
    work = batch.refill();
  }

  @Benchmark
  public Object[] sort() {
    current.work().accept(work);
    return work;
  }

  @TearDown(Level.Iteration)
  public void check() {
    for (int i = 0; i < work.length; i++) {
      if (!current.isRight().test(work[i], expected[i])) {
        throw new IllegalStateException("wrong result in iteration " + iteration);
      }
    }
  }
}

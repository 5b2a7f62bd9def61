package org.dpqs.jmh.run;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.dpqs.DualPivot;
import org.dpqs.jmh.measured.Cell;
import org.dpqs.jmh.measured.TableJob;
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

/** Does a {@link TableJob}. We and the rival take turns, as in {@link SortBenchmark}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class TableBenchmark {
  private static final int HISTORY_SIZE = 20_000;

  @Param("pairs")
  public String data = "";

  @Param("random")
  public String pattern = "";

  @Param("1000000")
  public int size;

  @Param({"dpqs", "rival"})
  public String sorts = "";

  /** What the JVM did before: "nothing", or "other-patterns" for every job on a small table. */
  @Param("nothing")
  public String history = "";

  private List<TableJob> jobs;
  private boolean ours;
  private int iteration;

  @Setup(Level.Trial)
  public void prepare() {
    DualPivot.warmUp();
    for (String name : history.equals("nothing") ? List.<String>of() : TableJob.NAMES) {
      for (Pattern other : List.of(Pattern.ZIPF, Pattern.SWAPPED)) {
        TableJob job = TableJob.of(name, other, HISTORY_SIZE, 1);
        job.ours().run();
        job.reset().run();
        job.rival().run();
      }
    }
    prepare(Batch.arrays(size));
  }

  public void prepare(int tables) {
    jobs =
        IntStream.range(0, tables)
            .mapToObj(seed -> TableJob.of(data, Pattern.of(pattern), size, seed))
            .toList();
  }

  @Setup(Level.Iteration)
  public void nextContestant() {
    List<String> names = Cell.names(sorts);
    ours = names.get(iteration++ % names.size()).equals("dpqs");
  }

  @Setup(Level.Invocation)
  public void refill() {
    jobs.forEach(job -> job.reset().run());
  }

  @Benchmark
  public void run() {
    for (TableJob job : jobs) {
      (ours ? job.ours() : job.rival()).run();
    }
  }

  @TearDown(Level.Iteration)
  public void check() {
    if (!jobs.stream().allMatch(job -> job.isRight().getAsBoolean())) {
      throw new IllegalStateException("wrong result in iteration " + iteration);
    }
  }
}

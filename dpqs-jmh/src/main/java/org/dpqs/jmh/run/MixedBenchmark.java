package org.dpqs.jmh.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dpqs.DualPivot;
import org.dpqs.jmh.measured.Cell;
import org.dpqs.jmh.measured.Contestant;
import org.dpqs.jmh.measured.Data;
import org.dpqs.jmh.measured.MixedCell;
import org.dpqs.patterns.Batch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/**
 * The mixed mode: one JVM in which the sorts keep running on every {@link MixedCell}.
 *
 * <p>An iteration is a round through all cells in a seeded order, on new inputs. JMH would take
 * longer to start an iteration than most cells take, so each turn is timed here, and the medians go
 * to a file. JMH's own score says nothing.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 5)
@Measurement(iterations = 5)
@Fork(1)
public class MixedBenchmark {
  /** Per turn: long enough to time, and no branch predictor sees an array twice. */
  private static final int ELEMENTS = 30_000;

  /** Only the cells whose name has a match run. */
  @Param("_")
  public String cells = "_";

  /** Contestants joined by "+". All results must agree. */
  @Param("arrays")
  public String rivals = "arrays";

  @Param("mixed.json")
  public String file = "";

  private final List<MixedCell> chosen = new ArrayList<>();
  private final Map<MixedCell, Map<String, List<Double>>> times = new LinkedHashMap<>();
  private boolean measuring;
  private int round;

  @Setup(Level.Trial)
  public void prepare() {
    chosen.addAll(MixedCell.matching(cells));
    chosen.forEach(cell -> times.put(cell, new LinkedHashMap<>()));
    // An application does not warm up, but the vector trials must not run beside the timing.
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()) {
      DualPivot.warmUp();
    }
  }

  @Setup(Level.Iteration)
  public void nextRound(IterationParams iteration) {
    nextRound(iteration.getType() == IterationType.MEASUREMENT);
  }

  public void nextRound(boolean measured) {
    measuring = measured;
    Collections.shuffle(chosen, new Random(++round));
  }

  @Benchmark
  public void round() {
    for (MixedCell cell : chosen) {
      race(cell);
    }
  }

  void race(MixedCell cell) {
    Data data = Data.of(cell.data());
    int length = Math.max(1, cell.length());
    int arrays = cell.isHeavy() ? 2 : Math.max(1, ELEMENTS / length);
    Batch batch =
        new Batch(
            seed ->
                data.generator()
                    .generate(cell.shape(), cell.length(), (long) round * ELEMENTS + seed),
            arrays);
    List<String> sorts = new ArrayList<>(Cell.names(rivals));
    if (!cell.suitsReleased()) {
      sorts.remove("released");
    }
    sorts.add(cell.sort());
    Collections.rotate(sorts, round); // Whoever goes first finds the cache coldest.
    Object[] first = null;
    for (String sort : sorts) {
      Contestant contestant = cell.contestant(sort);
      Object[] work = Arrays.stream(batch.copies()).map(cell::contain).toArray();
      long start = System.nanoTime();
      contestant.work().accept(work);
      double nanos = (double) (System.nanoTime() - start) / arrays / length;
      first = first == null ? work : first;
      if (!Arrays.deepEquals(first, work)) {
        throw new IllegalStateException(
            sort + " and " + sorts.get(0) + " disagree on " + cell.id());
      }
      if (measuring) {
        times.get(cell).computeIfAbsent(sort, name -> new ArrayList<>()).add(nanos);
      }
    }
  }

  @TearDown(Level.Trial)
  public void save() throws IOException {
    results().write(Path.of(file));
  }

  MixedResult results() {
    List<MixedResult.Row> rows = new ArrayList<>();
    times.forEach(
        (cell, bySort) -> {
          Map<String, Double> medians = new LinkedHashMap<>();
          bySort.forEach(
              (sort, all) ->
                  medians.put(
                      sort.equals(cell.sort()) ? "dpqs" : sort,
                      Result.median(all.stream().mapToDouble(t -> t))));
          if (!medians.isEmpty()) {
            rows.add(new MixedResult.Row(cell, medians));
          }
        });
    return new MixedResult(rows);
  }
}

package org.dpqs.jmh.measured;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.dpqs.ColumnSort;
import org.dpqs.jmh.model.Input;
import org.dpqs.jmh.model.Job;
import org.dpqs.patterns.Pattern;

/** {@code ColumnSort} of two whole columns, against fastutil. Both sides end in the same order. */
final class ColumnJobs {
  private static final int MEAN_DEGREE = 20;

  private record Columns<C>(C first, C second) {}

  private ColumnJobs() {}

  /** The rival orders ties by their values, so the keys must differ. */
  static Job<?> pairs() {
    return new Job<Columns<long[]>>(
        "`ColumnSort` / `radixSort`; %s long keys with long values",
        Input.of(
            (shape, n, seed) -> new Columns<>(shape.longs(n, seed), Pattern.RANDOM.longs(n, ~seed)),
            table -> new Columns<>(table.first.clone(), table.second.clone())),
        table -> ColumnSort.by(table.first).carrying(table.second).sort(),
        table -> LongArrays.radixSort(table.first, table.second),
        ColumnJobs::agree);
  }

  static Job<?> edges() {
    return new Job<Columns<int[]>>(
        "`ColumnSort` / `radixSort`; %s edges by source and target",
        Input.of(
            (shape, n, seed) -> new Columns<>(nodes(n, seed), nodes(n, ~seed)),
            table -> new Columns<>(table.first.clone(), table.second.clone())),
        table -> ColumnSort.by(table.first).thenBy(table.second).sort(),
        table -> IntArrays.radixSort(table.first, table.second),
        ColumnJobs::agree);
  }

  /** One end of each edge. A tenth of the nodes has nearly half of them. */
  private static int[] nodes(int edges, long seed) {
    int nodes = edges / MEAN_DEGREE;
    return new SplittableRandom(seed)
        .doubles(edges)
        .mapToInt(x -> (int) (x * x * x * nodes))
        .toArray();
  }

  private static <C> boolean agree(Columns<C> x, Columns<C> y) {
    return Objects.deepEquals(x.first, y.first) && Objects.deepEquals(x.second, y.second);
  }
}

package org.dpqs.jmh.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dpqs.CountingComparator;
import org.dpqs.DualPivot;
import org.dpqs.jmh.model.Figures;
import org.dpqs.patterns.Batch;
import org.dpqs.patterns.Pattern;

/** Our comparisons over those of TimSort. They depend on no machine, so the report counts them. */
final class Comparisons {
  private static final List<Map.Entry<String, Pattern>> PATTERNS =
      List.of(
          Map.entry("Random", Pattern.RANDOM),
          Map.entry("16 values", Pattern.DISTINCT_16),
          Map.entry("Falling, with ties", Pattern.DESCENDING_TIES),
          Map.entry("Sorted, a few appended", Pattern.FEW_APPENDED),
          Map.entry("All near their places", Pattern.ALL_LATE),
          Map.entry("64 runs", Pattern.RUNS_64));

  static final String TABLE = table(45, 1_000, 100_000).toString();

  private Comparisons() {}

  private static Table table(int... sizes) {
    Table table = new Table();
    for (int size : sizes) {
      for (Map.Entry<String, Pattern> pattern : PATTERNS) {
        CountingComparator<Long> ours = CountingComparator.natural();
        CountingComparator<Long> theirs = CountingComparator.natural();
        for (int seed = 0; seed < Batch.arrays(size); seed++) {
          Long[] a =
              Arrays.stream(pattern.getValue().longs(size, seed)).boxed().toArray(Long[]::new);
          DualPivot.sort(a.clone(), ours);
          Arrays.sort(a, theirs);
        }
        double ratio = (double) ours.count() / (double) theirs.count();
        table.put(
            Figures.number(size), pattern.getKey(), String.format(Locale.ROOT, "%.3f", ratio));
      }
    }
    return table;
  }
}

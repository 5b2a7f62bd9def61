package org.dpqs.jmh.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.dpqs.CountingComparator;
import org.dpqs.DualPivot;
import org.dpqs.jmh.measured.Figures;
import org.dpqs.patterns.Batch;
import org.dpqs.patterns.Pattern;

/** Our comparisons over those of TimSort. They depend on no machine, so the report counts them. */
final class Comparisons {
  private static final List<Pattern> PATTERNS =
      List.of(
          Pattern.RANDOM,
          Pattern.DISTINCT_16,
          Pattern.RANDOM_WALK,
          Pattern.DESCENDING_TIES,
          Pattern.ONE_CHANGED,
          Pattern.FEW_APPENDED,
          Pattern.ALL_LATE,
          Pattern.RUNS_64);

  private Comparisons() {}

  static Table table(int... sizes) {
    Table table = new Table();
    for (int size : sizes) {
      for (Pattern pattern : PATTERNS) {
        CountingComparator<Long> ours = CountingComparator.natural();
        CountingComparator<Long> theirs = CountingComparator.natural();
        for (int seed = 0; seed < Batch.arrays(size); seed++) {
          Long[] a = Arrays.stream(pattern.longs(size, seed)).boxed().toArray(Long[]::new);
          DualPivot.sort(a.clone(), ours);
          Arrays.sort(a, theirs);
        }
        double ratio = (double) ours.count() / (double) theirs.count();
        table.put(Figures.number(size), pattern.label(), String.format(Locale.ROOT, "%.3f", ratio));
      }
    }
    return table;
  }
}

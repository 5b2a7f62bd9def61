package org.dpqs.examples.snippets;

import java.util.BitSet;
import org.dpqs.ColumnSort;
import org.dpqs.KeySort;
import org.dpqs.RowComparator;
import org.dpqs.TopK;

/** Data in columns. */
public final class Columns {
  private Columns() {}

  @SuppressWarnings("UnusedVariable")
  public static void main(String[] args) {
    int[] gate = {1, 2, 1, 2};
    double[] delay = {5, 0, 40, 5};
    BitSet missing = BitSet.valueOf(new long[] {0b0010});
    // ORDER BY gate, delay DESC NULLS LAST
    RowComparator byDelay =
        RowComparator.comparingDouble(row -> delay[row]).reversed().nullsLast(missing::get);
    RowComparator order = RowComparator.comparingLong(row -> gate[row]).thenComparing(byDelay);
    int[] all = KeySort.argsort(gate.length, order); // all = 2, 0, 3, 1

    int[] page = TopK.least(0, gate.length, 2, order); // page = 2, 0
    float[] scores = {0.2f, 0.9f, Float.NaN, 0.7f};
    int[] best = TopK.greatest(scores, 2); // best = 1, 3

    int[] source = {2, 1, 2, 1};
    int[] target = {7, 9, 3, 4};
    float[] weight = {1, 2, 3, 4};
    ColumnSort.by(source).thenBy(target).carrying(weight).sort(); // weight = 4, 2, 3, 1
  }
}

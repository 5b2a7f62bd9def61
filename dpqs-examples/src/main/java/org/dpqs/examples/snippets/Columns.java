package org.dpqs.examples.snippets;

import java.util.Arrays;
import java.util.BitSet;
import org.dpqs.ColumnSort;
import org.dpqs.KeySort;
import org.dpqs.RowComparator;
import org.dpqs.TopK;

/** Data in columns. */
public final class Columns {
  private Columns() {}

  public static void main(String[] args) {
    double[] delay = {5, 0, 40, 5};
    BitSet missing = BitSet.valueOf(new long[] {0b0010});
    long[] id = {9, 8, 7, 6};
    RowComparator order =
        RowComparator.comparingDouble(row -> delay[row])
            .reversed()
            .nullsLast(missing::get)
            .thenComparingLong(row -> id[row]);
    int[] all = KeySort.argsort(id.length, order); // 2, 3, 0, 1

    int[] page = TopK.least(0, id.length, 2, order); // 2, 3
    float[] scores = {0.2f, 0.9f, Float.NaN, 0.7f};
    int[] best = TopK.greatest(scores, 2); // 1, 3

    int[] source = {2, 1, 2, 1};
    int[] target = {7, 9, 3, 4};
    float[] weight = {1, 2, 3, 4};
    ColumnSort.by(source).thenBy(target).carrying(weight).sort(); // weight: 4, 2, 3, 1

    System.out.println(Arrays.deepToString(new Object[] {all, page, best, weight}));
  }
}

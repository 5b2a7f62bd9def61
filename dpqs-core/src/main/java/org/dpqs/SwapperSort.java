package org.dpqs;

import org.dpqs.internal.column.StorageSort;
import org.dpqs.internal.object.IndexSort;
import org.dpqs.internal.object.key.Rows;
import org.dpqs.internal.object.word.WordSort;
import org.jspecify.annotations.Nullable;

/** Gives the sort of a caller's storage its comparator and its swapper. */
final class SwapperSort extends StorageSort {
  private final PrimitiveComparator.OfInt order;
  private final ColumnSort.Swapper swapper;
  private final int longestPart;
  private @Nullable WordSort words;

  SwapperSort(PrimitiveComparator.OfInt order, ColumnSort.Swapper swapper, int size) {
    this.order = order;
    this.swapper = swapper;
    this.longestPart = Math.min(size, MAX_PART);
  }

  @Override
  public int compare(int i, int j) {
    return order.compare(i, j);
  }

  @Override
  public void swap(int i, int j) {
    swapper.swap(i, j);
  }

  @Override
  protected int[] findOrder(int from, int to) {
    if (order instanceof RowComparator keys) {
      if (words == null) {
        words = new WordSort(longestPart);
      }
      return IndexSort.byKeys(Rows.range(from, to), keys.order(), words);
    }
    int[] rows = new int[to - from];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = from + i;
    }
    IntComparatorSort.sort(rows, 0, rows.length, order);
    for (int i = 0; i < rows.length; i++) {
      rows[i] -= from;
    }
    return rows;
  }
}

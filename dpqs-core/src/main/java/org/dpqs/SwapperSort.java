package org.dpqs;

import org.dpqs.internal.column.StorageSort;
import org.dpqs.internal.object.IndexSort;
import org.dpqs.internal.object.key.Rows;
import org.dpqs.internal.object.word.WordSort;
import org.dpqs.internal.top.FirstKey;
import org.jspecify.annotations.Nullable;

/** Gives the sort of a caller's storage its comparator and its swapper. */
final class SwapperSort extends StorageSort {
  private final PrimitiveComparator.OfInt order;
  private final ColumnSort.Swapper swapper;
  private final int longestPart;
  private @Nullable WordSort words;

  /**
   * The first keys of the pivots, unless they cannot be kept. They take a tenth to a third off a
   * sort's time.
   */
  private @Nullable FirstKey pivotKeys;

  private int p;
  private int q;

  SwapperSort(PrimitiveComparator.OfInt order, ColumnSort.Swapper swapper, int size) {
    this.order = order;
    this.swapper = swapper;
    this.longestPart = Math.min(size, MAX_PART);
    if (size > MAX_PART
        && order instanceof RowComparator keys
        && FirstKey.read(keys.order()) != null) {
      pivotKeys = new FirstKey(keys.order(), 2);
    }
  }

  @Override
  protected void setPivots(int p, int q) {
    this.p = p;
    this.q = q;
    if (pivotKeys != null) {
      pivotKeys.keep(p, 0);
      pivotKeys.keep(q, 1);
    }
  }

  @Override
  protected int compareToPivot(int row, int pivot) {
    if (pivotKeys != null) {
      int sign = pivotKeys.compareRow(row, pivot == p ? 0 : 1);
      if (pivotKeys.decides || sign != 0) {
        return sign;
      }
    }
    return order.compare(row, pivot);
  }

  @Override
  protected boolean pivotsHaveHeld() {
    if (pivotKeys != null && (pivotKeys.hasMoved(p, 0) || pivotKeys.hasMoved(q, 1))) {
      pivotKeys = null;
      return false;
    }
    return true;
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

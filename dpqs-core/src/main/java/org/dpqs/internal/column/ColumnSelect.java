package org.dpqs.internal.column;

import org.dpqs.internal.count.Split;

/**
 * Selection in a {@link Table}. It partitions, and goes on only in the part that holds the wanted
 * row; by the next key, once that part has one value.
 */
public final class ColumnSelect {
  /** So few rows are sorted sooner than a sample is. */
  private static final int CUTOFF = 32;

  private ColumnSelect() {}

  /** Puts the right row at an index, with none greater before it and none less after it. */
  public static void select(Table table, int from, int to, int index) {
    select(table, from, to, index, Split.badSplitAllowance(to - from));
  }

  /** After {@code allowance} bad splits, it sorts what is left. */
  static void select(Table table, int from, int to, int index, int allowance) {
    int key = 0;
    Scratch scratch = Scratch.borrow(Math.min(to - from, ColumnPartition.BLOCK));
    try {
      boolean bad = false; // Two pivots cannot split a range that has only their two values.
      while (to - from > CUTOFF && key < table.keys.length && allowance > 0) {
        ColumnPartition partition =
            ColumnPartition.toSelect(table, table.keys[key], from, to, scratch, index, bad);
        long split = partition.run();
        int size = to - from;
        boolean tied = false;
        if (index < Split.mediumStart(split)) {
          to = Split.mediumStart(split);
        } else if (index >= Split.largeStart(split)) {
          from = Split.largeStart(split);
        } else {
          from = Split.mediumStart(split);
          to = Split.largeStart(split);
          tied = partition.hasOneMediumValue();
        }
        key += tied ? 1 : 0;
        bad = !tied && Split.isBad(to - from, size);
        allowance -= bad ? 1 : 0;
      }
    } finally {
      scratch.giveBack();
    }
    if (key < table.keys.length) {
      table.sort(from, to);
    }
  }
}

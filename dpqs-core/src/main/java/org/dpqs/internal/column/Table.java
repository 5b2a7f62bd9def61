package org.dpqs.internal.column;

import java.util.Arrays;
import org.dpqs.internal.count.Split;

/**
 * Parallel arrays, and their sort in place. It is immutable.
 *
 * <pre>
 *   a few rows                    -> a {@link ShortLeaf}, and each group of ties by the next key
 *   a range that fits the scratch -> a {@link ColumnLeaf}, by all keys at once
 *   one that the key has in order -> each group of ties by the next key
 *   any other                     -> a {@link ColumnPartition}, and the same for each part
 * </pre>
 *
 * <p>No step depends on what the JVM has sorted before, so equal rows always come out alike.
 */
public final class Table {
  public static final Table EMPTY = new Table(new Column.Key[0], new Column[0], Integer.MAX_VALUE);

  final Column.Key[] keys;

  /** All columns, the keys among them. */
  final Column[] columns;

  /** The length of the shortest column. */
  private final int rows;

  private Table(Column.Key[] keys, Column[] columns, int rows) {
    this.rows = rows;
    this.keys = keys;
    this.columns = columns;
  }

  /** Sorts a range of two arrays by the first, and then by the second. */
  public static void sortPairs(long[] first, int[] second, int from, int to) {
    EMPTY
        .withKey(new LongColumn(first, false))
        .withKey(new IntColumn(second, false))
        .sort(from, to);
  }

  public Table withKey(Column.Key key) {
    return new Table(append(keys, key), append(columns, key), Math.min(rows, key.length()));
  }

  public Table carrying(Column column) {
    return new Table(keys, append(columns, column), Math.min(rows, column.length()));
  }

  private static <T> T[] append(T[] array, T last) {
    T[] longer = Arrays.copyOf(array, array.length + 1);
    longer[array.length] = last;
    return longer;
  }

  public int rows() {
    return rows;
  }

  public int width() {
    return columns.length;
  }

  public Column column(int index) {
    return columns[index];
  }

  /** Does {@link Column#swap} in every column. */
  void swap(int i, int j, int step, int count) {
    for (Column column : columns) {
      column.swap(i, j, step, count);
    }
  }

  public void sort(int from, int to) {
    if (to - from > 1) {
      Scratch scratch = Scratch.borrow(to - from);
      try {
        sort(from, to, 0, scratch);
      } finally {
        scratch.giveBack();
      }
    }
  }

  /** Sorts rows that tie in all keys before the given one. */
  private void sort(int from, int to, int key, Scratch scratch) {
    if (key == keys.length || to - from < 2) {
      return;
    }
    if (to - from <= ShortLeaf.MAX_ROWS) {
      ShortLeaf.sort(this, keys[key], from, to, scratch);
      sortTies(from, to, key, scratch);
    } else if (to - from > Scratch.MAX_LEAF && makeOneRun(from, to, keys[key])) {
      sortTies(from, to, key, scratch);
    } else {
      split(from, to, key, Split.badSplitAllowance(to - from), scratch);
    }
  }

  /** Returns true, with the key ascending, if it never falls or never rises in a range. */
  private boolean makeOneRun(int from, int to, Column.Key key) {
    int flip = key.read(from) > key.read(to - 1) ? -1 : 0;
    long previous = key.read(from) ^ flip;
    for (int row = from + 1; row < to; row++) {
      long next = key.read(row) ^ flip;
      if (next < previous) {
        return false;
      }
      previous = next;
    }
    swap(from, to - 1, -1, flip == 0 ? 0 : (to - from) / 2);
    return true;
  }

  /** A good split shrinks each part by an eighth, so even plain recursion is O(log n) deep. */
  void split(int from, int to, int key, int allowance, Scratch scratch) {
    int size = to - from;
    if (size <= Scratch.MAX_LEAF) {
      ColumnLeaf.sort(this, from, to, key, scratch, 0);
      return;
    }
    if (allowance == 0) {
      sortByHeap(from, to, keys[key]);
      sortTies(from, to, key, scratch);
      return;
    }
    ColumnPartition partition = ColumnPartition.toSort(this, keys[key], from, to, scratch);
    long split = partition.run();
    for (int part = 0; part < 3; part++) {
      int start = part == 0 ? from : part == 1 ? Split.mediumStart(split) : Split.largeStart(split);
      int end = part == 0 ? Split.mediumStart(split) : part == 1 ? Split.largeStart(split) : to;
      if (part == 1 && partition.hasOneMediumValue()) {
        sort(start, end, key + 1, scratch);
      } else {
        split(start, end, key, Split.isBad(end - start, size) ? allowance - 1 : allowance, scratch);
      }
    }
  }

  private void sortByHeap(int from, int to, Column.Key key) {
    ColumnHeapsort.sort(
        new Storage() {
          @Override
          public int compare(int i, int j) {
            return Long.compare(key.read(i), key.read(j));
          }

          @Override
          public void swap(int i, int j) {
            Table.this.swap(i, j, 1, 1);
          }
        },
        from,
        to);
  }

  /** In a range that is in order by one key, sorts each group of ties by the keys after it. */
  private void sortTies(int from, int to, int key, Scratch scratch) {
    for (int start = from, end; key + 1 < keys.length && start < to; start = end) {
      long value = keys[key].read(start);
      end = start + 1;
      while (end < to && keys[key].read(end) == value) {
        end++;
      }
      sort(start, end, key + 1, scratch);
    }
  }
}

package org.dpqs.jmh.measured;

import java.util.Random;
import org.dpqs.ColumnSort;
import org.dpqs.jmh.model.Job;

/** The entries of a sparse matrix, in rows of 4 to 32 that are each to be sorted by column. */
final class SparseMatrix {
  private static final int SHORTEST = 4;
  private static final int LONGEST = 32;

  private final int[] firstColumns;
  private final int[] columns;

  /** Each is the index at which its entry first stood. */
  private final double[] values;

  private final int[] ends;
  private int rows;

  private SparseMatrix(int size, long seed) {
    Random random = new Random(seed);
    firstColumns = new int[size];
    columns = new int[size];
    values = new double[size];
    ends = new int[size / SHORTEST + 2];
    for (int i = 0; i < size; i++) {
      firstColumns[i] = random.nextInt(1_000_000);
    }
    for (; ends[rows] < size; rows++) {
      ends[rows + 1] = Math.min(size, ends[rows] + random.nextInt(SHORTEST, LONGEST + 1));
    }
    for (int i = 0; i < size; i++) {
      columns[i] = firstColumns[i];
      values[i] = i;
    }
  }

  static Job<SparseMatrix> job() {
    return new Job<>(
        "`ColumnSort` / an insertion sort; %s entries in ranges of 4 to 32",
        (shape, size, seed) -> () -> new SparseMatrix(size, seed),
        SparseMatrix::sortByColumnSort,
        SparseMatrix::sortByInsertion,
        (ours, rivals) -> ours.isSorted() && rivals.isSorted());
  }

  private void sortByColumnSort() {
    ColumnSort sort = ColumnSort.by(columns).carrying(values);
    for (int row = 0; row < rows; row++) {
      sort.sort(ends[row], ends[row + 1]);
    }
  }

  private void sortByInsertion() {
    for (int row = 0; row < rows; row++) {
      insert(columns, values, ends[row], ends[row + 1]);
    }
  }

  private static void insert(int[] columns, double[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int column = columns[i];
      double value = values[i];
      int slot = i;
      for (; slot > from && columns[slot - 1] > column; slot--) {
        columns[slot] = columns[slot - 1];
        values[slot] = values[slot - 1];
      }
      columns[slot] = column;
      values[slot] = value;
    }
  }

  /** Whether each row is in order, and has each of its entries once. */
  private boolean isSorted() {
    for (int row = 0; row < rows; row++) {
      long seen = 0;
      for (int i = ends[row]; i < ends[row + 1]; i++) {
        int source = (int) values[i];
        if (columns[i] != firstColumns[source] || (i > ends[row] && columns[i - 1] > columns[i])) {
          return false;
        }
        seen |= 1L << (source - ends[row]);
      }
      if (seen != (1L << (ends[row + 1] - ends[row])) - 1) {
        return false;
      }
    }
    return true;
  }
}

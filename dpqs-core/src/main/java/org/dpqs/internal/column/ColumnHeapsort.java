package org.dpqs.internal.column;

/** The fallback after too many bad splits: O(n log n) on any input. */
final class ColumnHeapsort {
  private ColumnHeapsort() {}

  static void sort(Storage rows, int from, int to) {
    for (int node = (to - from) / 2 - 1; node >= 0; node--) {
      siftDown(rows, from, node, to - from);
    }
    for (int size = to - from - 1; size > 0; size--) {
      rows.swap(from, from + size);
      siftDown(rows, from, 0, size);
    }
  }

  private static void siftDown(Storage rows, int root, int node, int size) {
    while (node < size / 2) {
      int child = 2 * node + 1;
      if (child + 1 < size && rows.compare(root + child, root + child + 1) < 0) {
        child++;
      }
      if (rows.compare(root + node, root + child) >= 0) {
        return;
      }
      rows.swap(root + node, root + child);
      node = child;
    }
  }
}

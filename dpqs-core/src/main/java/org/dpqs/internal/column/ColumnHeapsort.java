package org.dpqs.internal.column;

/** The fallback after too many bad splits: O(n log n) by one key, on any input. */
final class ColumnHeapsort {
  private ColumnHeapsort() {}

  static void sort(Table table, int from, int to, Column.Key key) {
    for (int node = (to - from) / 2 - 1; node >= 0; node--) {
      siftDown(table, key, from, node, to - from);
    }
    for (int size = to - from - 1; size > 0; size--) {
      table.swap(from, from + size, 1, 1);
      siftDown(table, key, from, 0, size);
    }
  }

  private static void siftDown(Table table, Column.Key key, int root, int node, int size) {
    while (node < size / 2) {
      int child = 2 * node + 1;
      if (child + 1 < size && key.read(root + child) < key.read(root + child + 1)) {
        child++;
      }
      if (key.read(root + node) >= key.read(root + child)) {
        return;
      }
      table.swap(root + node, root + child, 1, 1);
      node = child;
    }
  }
}

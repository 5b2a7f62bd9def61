package org.dpqs.internal.object.stable;

/** The quicksort's leaf and its fallback, on lists of positions. Ties go by position. */
final class Insertion {
  private Insertion() {}

  /**
   * Inserts {@code list[next, last)} into the sorted {@code list[from, end)}, which grows towards
   * them. It searches for two at a time: each search waits on its own loads, and those overlap.
   */
  static void insert(Positions positions, int[] list, int from, int end, int next, int last) {
    if ((last - next) % 2 == 1) {
      int x = list[next++];
      int slot = from;
      for (int size = end - from; size > 0; ) {
        int after = positions.after(x, list[slot + (size >>> 1)]);
        slot += ((size >>> 1) + 1) & -after;
        size = (size - after) >>> 1;
      }
      System.arraycopy(list, slot, list, slot + 1, end++ - slot);
      list[slot] = x;
    }
    for (; next < last; next += 2, end += 2) {
      int x = list[next];
      int y = list[next + 1];
      int xSlot = from;
      int ySlot = from;
      int xSize = end - from;
      int ySize = xSize;
      // Every search takes this many steps, and some take one more.
      for (int sure = xSize + 1; sure > 1; sure >>>= 1) {
        int xAfter = positions.after(x, list[xSlot + (xSize >>> 1)]);
        int yAfter = positions.after(y, list[ySlot + (ySize >>> 1)]);
        xSlot += ((xSize >>> 1) + 1) & -xAfter;
        ySlot += ((ySize >>> 1) + 1) & -yAfter;
        xSize = (xSize - xAfter) >>> 1;
        ySize = (ySize - yAfter) >>> 1;
      }
      xSlot += xSize > 0 ? positions.after(x, list[xSlot]) : 0;
      ySlot += ySize > 0 ? positions.after(y, list[ySlot]) : 0;
      int swap = xSlot == ySlot ? positions.after(x, y) : (ySlot - xSlot) >>> 31;
      int low = Math.min(xSlot, ySlot);
      int high = Math.max(xSlot, ySlot);
      int lesser = list[next + swap];
      System.arraycopy(list, high, list, high + 2, end - high);
      System.arraycopy(list, low, list, low + 1, high - low);
      list[low] = lesser;
      list[high + 1] = x ^ y ^ lesser;
    }
  }

  /**
   * At most n log2 n comparisons, whatever the comparator says. Uses the front of {@code spare}.
   */
  static void mergeSort(Positions positions, int[] list, int from, int to, int[] spare) {
    if (to - from < 2) {
      return;
    }
    int mid = (from + to) >>> 1;
    mergeSort(positions, list, from, mid, spare);
    mergeSort(positions, list, mid, to, spare);
    int count = mid - from;
    System.arraycopy(list, from, spare, 0, count);
    for (int left = 0, right = mid, out = from; left < count; out++) {
      boolean takeRight = right < to && positions.after(spare[left], list[right]) == 1;
      list[out] = takeRight ? list[right++] : spare[left++];
    }
  }
}

package org.dpqs.internal.object.stable;

/**
 * The quicksort's leaf and its fallback, on lists of positions. Ties go by position. It is a binary
 * insertion of its own, whose searches overlap: on a copy, 3,000 records take an eighth less time.
 */
final class PositionInsertion {
  private static final int MOVE_UNIT = 16;

  private PositionInsertion() {}

  /** A list in which {@link #insert} can gather so many positions. */
  static int[] newList(int size) {
    return new int[2 * size + MOVE_UNIT];
  }

  /**
   * Inserts {@code rest[next, last)} into the sorted {@code list[0, size)}. It searches for two at
   * a time: each search waits on its own loads, and those overlap.
   */
  static void insert(Positions positions, int[] list, int size, int[] rest, int next, int last) {
    if ((last - next) % 2 == 1) {
      int x = rest[next++];
      int slot = 0;
      for (int left = size; left > 0; ) {
        int after = positions.after(x, list[slot + (left >>> 1)]);
        slot += ((left >>> 1) + 1) & -after;
        left = (left - after) >>> 1;
      }
      put(list, size++, slot, x);
    }
    for (; next < last; next += 2) {
      int x = rest[next];
      int y = rest[next + 1];
      int xSlot = 0;
      int ySlot = 0;
      int xSize = size;
      int ySize = size;
      // Every search takes this many steps, and some take one more.
      for (int sure = size + 1; sure > 1; sure >>>= 1) {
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
      put(list, size++, xSlot, x);
      put(list, size++, ySlot + 1 - swap, y);
    }
  }

  /** Moves more than it must: a length that depended on the slot would be mispredicted. */
  private static void put(int[] list, int size, int slot, int x) {
    System.arraycopy(list, slot, list, slot + 1, (size + MOVE_UNIT - 1) & -MOVE_UNIT);
    list[slot] = x;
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

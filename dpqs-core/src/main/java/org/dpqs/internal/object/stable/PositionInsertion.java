package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.plan.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * The quicksort's leaf and its fallback, on lists of positions. Ties go by position. It is a binary
 * insertion of its own, whose searches overlap: on a copy, 3,000 records take an eighth less time.
 */
final class PositionInsertion {
  private static final int MOVE_UNIT = 16;

  private final Sequence items;
  private final @Nullable Object[] a;
  private final int base;
  private final @Nullable Comparator<@Nullable Object> c;

  /** The sorted positions. */
  final int[] list;

  /** For leaves of up to so many positions, which are offsets from the base. */
  PositionInsertion(
      Sequence items,
      @Nullable Object[] a,
      int base,
      @Nullable Comparator<@Nullable Object> c,
      int maxSize) {
    this.items = items;
    this.a = a;
    this.base = base;
    this.c = c;
    this.list = new int[2 * maxSize + MOVE_UNIT];
  }

  /**
   * Inserts {@code rest[next, last)} into the sorted {@code list[0, size)}. It searches for two at
   * a time: each search waits on its own loads, and those overlap.
   */
  void insert(int size, int[] rest, int next, int last) {
    int[] list = this.list;
    if (size == 0) {
      list[size++] = rest[next++];
    }
    while (next < last) {
      boolean two = (last - next) % 2 == 0;
      int x = rest[next++];
      int y = two ? rest[next++] : x;
      int xAfter = afterMiddle(x, size);
      int yAfter = two ? afterMiddle(y, size) : 0;
      int xSlot = ((size >>> 1) + 1) & -xAfter;
      int ySlot = ((size >>> 1) + 1) & -yAfter;
      int xSize = (size - xAfter) >>> 1;
      int ySize = two ? (size - yAfter) >>> 1 : 0;
      while ((xSize | ySize) != 0) {
        if (xSize > 0) {
          xAfter = after(x, list[xSlot + (xSize >>> 1)]);
          xSlot += ((xSize >>> 1) + 1) & -xAfter;
          xSize = (xSize - xAfter) >>> 1;
        }
        if (ySize > 0) {
          yAfter = after(y, list[ySlot + (ySize >>> 1)]);
          ySlot += ((ySize >>> 1) + 1) & -yAfter;
          ySize = (ySize - yAfter) >>> 1;
        }
      }
      put(list, size++, xSlot, x);
      if (two) {
        int swap = xSlot == ySlot ? after(x, y) : (ySlot - xSlot) >>> 31;
        put(list, size++, ySlot + 1 - swap, y);
      }
      items.work += (two ? 2L : 1L) * (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(size));
    }
  }

  /** 1 if x belongs after y, as the later position does on a tie; else 0. */
  private int after(int x, int y) {
    return Compare.less(c, a[base + Math.max(x, y)], a[base + Math.min(x, y)]) ^ ((y - x) >>> 31);
  }

  /** The first probe of a search. Only this one tells a tie apart, which may cost a branch. */
  private int afterMiddle(int x, int size) {
    int y = list[size >>> 1];
    int sign = Compare.compare(c, a[base + Math.max(x, y)], a[base + Math.min(x, y)]);
    if (sign == 0) {
      items.sawTie(base + x, base + y, base + list[0]);
    }
    return (sign ^ (y - x)) >>> 31;
  }

  /** Moves more than it must: a length that depended on the slot would be mispredicted. */
  private static void put(int[] list, int size, int slot, int x) {
    System.arraycopy(list, slot, list, slot + 1, (size + MOVE_UNIT - 1) & -MOVE_UNIT);
    list[slot] = x;
  }

  /**
   * At most n log2 n comparisons, whatever the comparator says. Uses the front of {@code spare}.
   */
  void mergeSort(int[] list, int from, int to, int[] spare) {
    if (to - from < 2) {
      return;
    }
    int mid = (from + to) >>> 1;
    mergeSort(list, from, mid, spare);
    mergeSort(list, mid, to, spare);
    int count = mid - from;
    System.arraycopy(list, from, spare, 0, count);
    for (int left = 0, right = mid, out = from; left < count; out++) {
      boolean takeRight = right < to && after(spare[left], list[right]) == 1;
      list[out] = takeRight ? list[right++] : spare[left++];
    }
  }
}

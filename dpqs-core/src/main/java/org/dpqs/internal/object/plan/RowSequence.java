package org.dpqs.internal.object.plan;

import org.dpqs.internal.object.common.Permutation;
import org.dpqs.internal.primitive.element.IntRanges;

/**
 * Rows whose data must stay where it is, so that their positions are sorted instead. The loops for
 * objects move what they compare and cannot serve here, so this has plain ones for an array of
 * ints. A subclass says how two rows compare.
 *
 * <p>A range that has not been merged holds the positions from its first index to its last, in some
 * order. So the key sort and the quicksort can take those positions as they first stood.
 */
abstract class RowSequence implements Sequence {
  /** The positions in their order so far. */
  final int[] positions;

  private int[] buffer = {};

  RowSequence(int size) {
    positions = new int[size];
    prepareToCut(0, size);
  }

  /** Compares the rows at two positions. */
  abstract int compareRows(int x, int y);

  @Override
  public final int compare(int i, int j) {
    return compareRows(positions[i], positions[j]);
  }

  /** A run that falls must do so strictly, or reversing it would reorder its ties. */
  @Override
  public final int makeRun(int from, int to) {
    if (to - from < 2) {
      return to;
    }
    boolean falling = compare(from + 1, from) < 0;
    int end = from + 2;
    while (end < to && (compare(end, end - 1) < 0) == falling) {
      end++;
    }
    IntRanges.reverse(positions, from, falling ? end : from);
    return end;
  }

  @Override
  public final void extendRun(int from, int next, int to) {
    for (int i = next; i < to; i++) {
      int x = positions[i];
      int slot = search(positions, from, i, x, true);
      System.arraycopy(positions, slot, positions, slot + 1, i - slot);
      positions[slot] = x;
    }
  }

  /**
   * Takes a block from each run in turn, so the work follows the number of places where they meet.
   */
  @Override
  public final void merge(int from, int mid, int to) {
    if (compare(mid, mid - 1) >= 0) {
      return;
    }
    int out = gallop(positions, from, mid - 1, positions[mid], true);
    int count = mid - out;
    if (buffer.length < count) {
      buffer = new int[(int) Math.min(positions.length, Math.max(count, 2L * buffer.length))];
    }
    System.arraycopy(positions, out, buffer, 0, count);
    int left = 0;
    // Each gallop ends on a row that the other run is known to beat, so the next one skips that.
    for (int right = mid; right < to && left < count; ) {
      int rightEnd = gallop(positions, right + 1, to, buffer[left], false);
      System.arraycopy(positions, right, positions, out, rightEnd - right);
      out += rightEnd - right;
      right = rightEnd;
      int leftEnd = right == to ? count : gallop(buffer, left + 1, count, positions[right], true);
      System.arraycopy(buffer, left, positions, out, leftEnd - left);
      out += leftEnd - left;
      left = leftEnd;
    }
  }

  /** Where a row belongs in a run, searching from its start in steps that double. */
  private int gallop(int[] run, int from, int to, int x, boolean afterTies) {
    int low = from;
    for (int step = 1; low < to; step = Math.max(1, low - from)) {
      int probe = low + Math.min(step, to - low) - 1;
      if (!precedes(run[probe], x, afterTies)) {
        return search(run, low, probe, x, afterTies);
      }
      low = probe + 1;
    }
    return to;
  }

  private int search(int[] run, int low, int high, int x, boolean afterTies) {
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (precedes(run[middle], x, afterTies)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean precedes(int other, int x, boolean afterTies) {
    return afterTies ? compareRows(x, other) >= 0 : compareRows(other, x) < 0;
  }

  /** A run that was reversed across a cut would leave each piece with positions of the other. */
  @Override
  public final void prepareToCut(int from, int to) {
    for (int i = from; i < to; i++) {
      positions[i] = i;
    }
  }

  @Override
  public final void rearrange(int from, int to, Permutation order) {
    for (int i = from; i < to; i++) {
      positions[i] = from + order.source(i - from);
    }
  }
}

package org.dpqs.internal.object.plan;

import org.dpqs.internal.primitive.element.LongRanges;

/**
 * Primitives that are sorted by a comparator, whether they are values or stand for rows: their run
 * finder, their insertion and their merge. None of those loses an item if the comparator throws.
 */
public abstract class LongSequence extends Sequence {
  /** A merge gallops once one run has won so many times in a row. */
  private static final int PATIENCE = 4;

  /** Scratch of this length serves the short merges, so that those do not make the long one. */
  private static final int SHORT_SPARE = 256;

  protected final long[] a;
  private long[] spare = {};

  protected LongSequence(long[] a, int sizeOfSort) {
    super(sizeOfSort);
    this.a = a;
  }

  protected abstract int compareValues(long x, long y);

  @Override
  public final int compare(int i, int j) {
    return compareValues(a[i], a[j]);
  }

  /** Scratch of at least a length, which is no longer than a slice. */
  protected final long[] spare(int length) {
    if (spare.length < length) {
      spare = new long[Math.min(length <= SHORT_SPARE ? SHORT_SPARE : maxSlice, a.length)];
    }
    return spare;
  }

  /** A run that falls must do so strictly, or reversing it would reorder its ties. */
  @Override
  public final int makeRun(int from, int to) {
    if (to - from < 2) {
      return to;
    }
    int sign = compare(from + 1, from);
    boolean falling = sign < 0;
    int tied = 0;
    int end = from + 1;
    do {
      tied = sign == 0 ? end : tied;
      end++;
    } while (end < to && ((sign = compare(end, end - 1)) < 0) == falling);
    if (tied > 0 && end < to) {
      sawTie(tied, tied - 1, end);
    }
    LongRanges.reverse(a, from, falling ? end : from);
    return end;
  }

  /** A binary insertion. While the items are in their places, it asks the last one first. */
  @Override
  protected final void extendRun(int from, int next, int to) {
    boolean stayed = false;
    for (int i = next; i < to; i++) {
      long x = a[i];
      int probe = stayed ? i - 1 : (from + i) >>> 1;
      int sign = compareValues(x, a[probe]);
      if (sign == 0) {
        sawTie(i, probe, from);
      }
      int less = -(sign >>> 31);
      int slot = probe + 1 + ((from - probe - 1) & less);
      int left = i + ((probe - i) & less) - slot;
      work += Integer.SIZE - Integer.numberOfLeadingZeros(left + 1);
      while (left > 0) {
        int before = compareValues(x, a[slot + (left >>> 1)]) < 0 ? 1 : 0;
        slot += ((left >>> 1) + 1) & (before - 1);
        left = (left - 1 + before) >>> 1;
      }
      System.arraycopy(a, slot, a, slot + 1, i - slot);
      a[slot] = x;
      stayed = slot == i;
    }
  }

  @Override
  public final void merge(int from, int mid, int to) {
    if (from == mid || mid == to || compare(mid, mid - 1) >= 0) {
      return;
    }
    int start = gallop(a, from, mid - 1, a[mid], true);
    if (mid - start <= maxSlice) {
      mergeThroughSpare(start, mid, to);
      return;
    }
    // The upper half of the left run changes places with what belongs before it.
    int leftCut = (start + mid) >>> 1;
    int rightCut = gallop(a, mid, to, a[leftCut], false);
    LongRanges.reverse(a, leftCut, mid);
    LongRanges.reverse(a, mid, rightCut);
    LongRanges.reverse(a, leftCut, rightCut);
    int joint = leftCut + (rightCut - mid);
    merge(start, leftCut, joint);
    merge(joint, rightCut, to);
  }

  /**
   * Merges runs of which the right one has the least item. The left one waits in the scratch. The
   * work follows the number of places where they meet.
   */
  private void mergeThroughSpare(int from, int mid, int to) {
    int count = mid - from;
    long[] waiting = spare(count);
    System.arraycopy(a, from, waiting, 0, count);
    int out = from;
    int left = 0;
    int right = mid;
    int streak = 0; // Positive while the left run wins, and negative while the right one does.
    a[out++] = a[right++];
    try {
      for (; left < count && right < to; work++) {
        if (streak >= PATIENCE) {
          int length = gallop(waiting, left, count, a[right], true) - left;
          System.arraycopy(waiting, left, a, out, length);
          left += length;
          out += length;
          a[out++] = a[right++]; // A gallop ends on an item that the other run is known to beat.
          streak = -1;
        } else if (streak <= -PATIENCE) {
          int length = gallop(a, right, to, waiting[left], false) - right;
          System.arraycopy(a, right, a, out, length);
          right += length;
          out += length;
          a[out++] = waiting[left++];
          streak = 1;
        } else if (compareValues(a[right], waiting[left]) < 0) {
          a[out++] = a[right++];
          streak = Math.min(streak, 0) - 1;
        } else {
          a[out++] = waiting[left++];
          streak = Math.max(streak, 0) + 1;
        }
      }
    } finally {
      System.arraycopy(waiting, left, a, out, count - left);
    }
  }

  /** Where an item belongs in a run, searching from its start in steps that double. */
  private int gallop(long[] run, int from, int to, long x, boolean afterTies) {
    int low = from;
    int high = to;
    while (low < high) {
      int probe = high < to ? (low + high) >>> 1 : low + Math.min(low - from, to - 1 - low);
      if (afterTies ? compareValues(x, run[probe]) >= 0 : compareValues(run[probe], x) < 0) {
        low = probe + 1;
      } else {
        high = probe;
      }
    }
    return low;
  }
}

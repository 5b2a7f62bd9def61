package org.dpqs.internal.primitive.runs;

import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongRunStep;

/** Merges two runs of similar length that fit the buffer together. */
final class LongBufferedMerge implements LongRunStep {
  private static final int LOOK_AHEAD = 24;

  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int mid, int to) {
    long[] buffer = engine.buffer();
    if (!hasRhythm(a, from, mid, to)) {
      System.arraycopy(a, from, buffer, 0, to - from);
      mergeFromBothEnds(buffer, mid - from, to - from, a, from);
      return true;
    }
    System.arraycopy(a, from, buffer, 0, mid - from);
    for (int left = 0, right = mid, out = from; out < right; out++) {
      a[out] = right < to && a[right] < buffer[left] ? a[right++] : buffer[left++];
    }
    return true;
  }

  /** Whether the runs take turns with a period of up to 8. Branches then gain about 1.3. */
  private static boolean hasRhythm(long[] a, int from, int mid, int to) {
    if (Math.min(mid - from, to - mid) < LOOK_AHEAD) {
      return false;
    }
    int turns = 0;
    for (int step = 0, taken = 0; step < LOOK_AHEAD; step++, taken += turns & 1) {
      turns = turns << 1 | LongElements.less(a[mid + taken], a[from + step - taken]);
    }
    int period = 8;
    while (period > 0 && (char) (turns ^ turns >>> period) != 0) {
      period--;
    }
    return period > 0;
  }

  /** A branch-free merge waits on its own loads; working from both ends overlaps two such waits. */
  private static void mergeFromBothEnds(long[] runs, int mid, int size, long[] a, int from) {
    int left = 0;
    int right = mid;
    int leftLast = mid - 1;
    int rightLast = size - 1;
    int front = from;
    int back = from + size - 1;
    // In this many steps neither end can run out of a run, nor can the two ends cross.
    for (int steps; (steps = Math.min(leftLast - left, rightLast - right) + 1) > 0; ) {
      for (int end = front + steps; front < end; front++, back--) {
        long x = runs[left];
        long y = runs[right];
        int takeRight = LongElements.less(y, x);
        a[front] = LongElements.min(y, x);
        right += takeRight;
        left += 1 - takeRight;

        x = runs[leftLast];
        y = runs[rightLast];
        int takeLeft = LongElements.less(y, x);
        a[back] = LongElements.max(y, x);
        leftLast -= takeLeft;
        rightLast -= 1 - takeLeft;
      }
    }
    System.arraycopy(runs, left <= leftLast ? left : right, a, front, back + 1 - front);
  }

  /**
   * Merges two runs that differ in length by at most one into another array. Both ends take the
   * same, known number of steps.
   */
  static void mergeHalves(long[] runs, int from, int half, int size, long[] out, int at) {
    int steps = size / 2;
    int left = from;
    int leftLast = from + half - 1;
    for (int step = 0; step < steps; step++) {
      var x = LongElements.ordinal(runs[left]);
      var y = LongElements.ordinal(runs[2 * from + half + step - left]);
      out[at + step] = LongElements.fromOrdinal(LongElements.min(y, x));
      left += 1 - LongElements.less(y, x);

      x = LongElements.ordinal(runs[leftLast]);
      y = LongElements.ordinal(runs[2 * from + half + size - 2 - step - leftLast]);
      out[at + size - 1 - step] = LongElements.fromOrdinal(LongElements.max(y, x));
      leftLast -= LongElements.less(y, x);
    }
    if (size > 2 * steps) {
      int right = 2 * from + half + steps - left;
      out[at + steps] = runs[right + ((left - right) & ((left - leftLast - 1) >> 31))];
    }
  }
}

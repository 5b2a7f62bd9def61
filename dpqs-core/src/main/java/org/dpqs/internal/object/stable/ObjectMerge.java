package org.dpqs.internal.object.stable;

import static org.dpqs.internal.object.common.Compare.compare;

import java.util.Comparator;
import org.dpqs.internal.object.common.ObjectRanges;
import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.plan.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * Stable merging of adjacent runs. The shorter run waits in a buffer, which leaves a hole of its
 * size in the array; however a merge ends, what still waits is put back into the hole.
 */
final class ObjectMerge<T extends @Nullable Object> implements Step {
  private static final int FIRST_PATIENCE = 6;

  /** A gallop that skips fewer elements cost more comparisons than it saved. */
  private static final int GOOD_GALLOP = 4;

  private final Sequence items;
  private final T[] a;
  private final @Nullable Comparator<? super T> c;
  private final int maxBuffer;
  private T[] buffer;
  private int mid;

  /** How often in a row one run must win before the merge gallops; it learns from the outcome. */
  private int patience = FIRST_PATIENCE;

  /** Whether the last search for the overlap of two runs ended near where they meet. */
  private boolean barelyOverlap;

  /** It holds at most {@code maxBuffer} elements aside, and splits a merge that needs more. */
  ObjectMerge(Sequence items, T[] a, @Nullable Comparator<? super T> c, int maxBuffer) {
    this.items = items;
    this.a = a;
    this.c = c;
    this.maxBuffer = maxBuffer;
    this.buffer = ObjectRanges.newArray(a, 0);
  }

  /** Merges the runs [from, mid) and [mid, to). */
  void merge(int from, int mid, int to) {
    this.mid = mid;
    Step.call(this, from, to);
  }

  @Override
  public void run(int from, int to) {
    int mid = this.mid;
    if (from == mid || mid == to || compare(c, a[mid], a[mid - 1]) >= 0) {
      return;
    }
    int start =
        barelyOverlap
            ? gallopDown(a, from, mid - 1, a[mid], true)
            : gallopUp(a, from, mid - 1, a[mid], true);
    barelyOverlap = mid - start < start - from;
    int end =
        barelyOverlap
            ? gallopUp(a, mid + 1, to, a[mid - 1], false)
            : gallopDown(a, mid + 1, to, a[mid - 1], false);
    if (Math.min(mid - start, end - mid) > maxBuffer) {
      mergeInHalves(start, mid, end);
    } else if (mid - start <= end - mid) {
      mergeUp(start, mid, end);
    } else {
      mergeDown(start, mid, end);
    }
  }

  /** Exchanges the upper half of the left run with what belongs before it, and merges each side. */
  private void mergeInHalves(int from, int mid, int to) {
    int leftCut = (from + mid) >>> 1;
    int rightCut = gallopUp(a, mid, to, a[leftCut], false);
    ObjectRanges.reverse(a, leftCut, mid);
    ObjectRanges.reverse(a, mid, rightCut);
    ObjectRanges.reverse(a, leftCut, rightCut);
    int joint = leftCut + (rightCut - mid);
    merge(from, leftCut, joint);
    merge(joint, rightCut, to);
  }

  private void mergeUp(int from, int mid, int to) {
    T[] a = this.a;
    Comparator<? super T> c = this.c;
    int count = mid - from;
    T[] waiting = park(from, count);
    int left = 0;
    int right = mid;
    int out = from;
    a[out++] = a[right++]; // The search for the overlap has compared it.
    try {
      while (left < count && right < to) {
        int start = out;
        int leftWins = 0;
        int rightWins = 0;
        int patience = this.patience;
        do {
          T x = waiting[left];
          T y = a[right];
          if (compare(c, y, x) < 0) {
            a[out++] = y;
            leftWins = 0;
            if (++right == to || ++rightWins >= patience) {
              break;
            }
          } else {
            a[out++] = x;
            rightWins = 0;
            if (++left == count || ++leftWins >= patience) {
              break;
            }
          }
        } while (true);
        items.work += out - start;
        for (boolean good = true; good && left < count && right < to; ) {
          int fromLeft = gallopUp(waiting, left, count, a[right], true) - left;
          System.arraycopy(waiting, left, a, out, fromLeft);
          left += fromLeft;
          out += fromLeft;
          if (left == count) {
            break;
          }
          // Each gallop ends on an element that the other run is known to beat.
          int fromRight = gallopUp(a, right + 1, to, waiting[left], false) - right;
          System.arraycopy(a, right, a, out, fromRight);
          right += fromRight;
          out += fromRight;
          a[out++] = waiting[left++];
          good = learn(Math.max(fromLeft, fromRight));
        }
      }
    } finally {
      System.arraycopy(waiting, left, a, out, count - left);
    }
  }

  /** The mirror image of {@link #mergeUp}; every index is the end of what is left. */
  private void mergeDown(int from, int mid, int to) {
    T[] a = this.a;
    Comparator<? super T> c = this.c;
    int right = to - mid;
    T[] waiting = park(mid, right);
    int left = mid;
    int out = to;
    a[--out] = a[--left];
    try {
      while (left > from && right > 0) {
        int start = out;
        int leftWins = 0;
        int rightWins = 0;
        int patience = this.patience;
        do {
          T x = a[left - 1];
          T y = waiting[right - 1];
          if (compare(c, y, x) < 0) {
            a[--out] = x;
            rightWins = 0;
            if (--left == from || ++leftWins >= patience) {
              break;
            }
          } else {
            a[--out] = y;
            leftWins = 0;
            if (--right == 0 || ++rightWins >= patience) {
              break;
            }
          }
        } while (true);
        items.work += start - out;
        for (boolean good = true; good && left > from && right > 0; ) {
          int fromRight = right - gallopDown(waiting, 0, right, a[left - 1], false);
          right -= fromRight;
          out -= fromRight;
          System.arraycopy(waiting, right, a, out, fromRight);
          if (right == 0) {
            break;
          }
          int fromLeft = left - gallopDown(a, from, left - 1, waiting[right - 1], true);
          left -= fromLeft;
          out -= fromLeft;
          System.arraycopy(a, left, a, out, fromLeft);
          a[--out] = waiting[--right];
          good = learn(Math.max(fromLeft, fromRight));
        }
      }
    } finally {
      System.arraycopy(waiting, 0, a, left, right);
    }
  }

  /** Adjusts the patience to how far a gallop got, and says whether to gallop again. */
  private boolean learn(int skipped) {
    boolean good = skipped >= GOOD_GALLOP;
    patience = good ? Math.max(2, patience - 1) : patience + 1;
    return good;
  }

  private T[] park(int from, int count) {
    if (buffer.length < count) {
      int length = Math.max(count, (int) Math.min(maxBuffer, 4L * buffer.length + 64));
      buffer = ObjectRanges.newArray(a, length);
    }
    System.arraycopy(a, from, buffer, 0, count);
    return buffer;
  }

  /** Where {@code key} belongs in a run, searching from its start in steps that double. */
  private int gallopUp(T[] run, int from, int to, T key, boolean afterTies) {
    int low = from;
    int high = to;
    while (low < high) {
      int probe = high < to || low - from >= to - low ? (low + high) >>> 1 : low + (low - from);
      if (precedes(run[probe], key, afterTies)) {
        low = probe + 1;
      } else {
        high = probe;
      }
    }
    return low;
  }

  /** The same from its end. */
  private int gallopDown(T[] run, int from, int to, T key, boolean afterTies) {
    int low = from;
    int high = to;
    while (low < high) {
      int probe =
          low > from || to - high >= high - from ? (low + high) >>> 1 : high - 1 - (to - high);
      if (precedes(run[probe], key, afterTies)) {
        low = probe + 1;
      } else {
        high = probe;
      }
    }
    return low;
  }

  private boolean precedes(T x, T key, boolean afterTies) {
    return (compare(c, afterTies ? key : x, afterTies ? x : key) < 0) != afterTies;
  }
}

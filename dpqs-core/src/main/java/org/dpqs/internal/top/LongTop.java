package org.dpqs.internal.top;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.Wide;

/** The indices of the least or the greatest k values of an array. */
@SuppressWarnings("LongDoubleConversion") // Widening makes no NaN, and loses none.
public final class LongTop {
  private LongTop() {}

  /** For a k from 0 on. */
  public static int[] of(long[] a, int from, int to, int k, boolean greatest) {
    if (k == 0 || from == to) {
      return new int[0];
    }
    Candidates candidates = new Candidates(Math.min(k, to - from), to - from);
    int i = from;
    for (; !candidates.isFull(); i++) {
      candidates.add(i, key(a[i], greatest));
    }
    while (i < to) {
      i = fill(candidates, a, i, to, a[candidates.nextBound()], greatest);
    }
    return candidates.best();
  }

  /** Adds the values that beat a bound until the buffer is full, and returns how far that got. */
  private static int fill(
      Candidates candidates, long[] a, int from, int to, long bound, boolean greatest) {
    @Packed long limit = key(bound, greatest);
    // The operators pass over values fastest, but know nothing of NaNs and of the sign of zero.
    boolean plain = !Double.isNaN(bound) && (bound != 0 || key(-bound, greatest) >= limit);
    int i = from;
    for (; i < to && !candidates.isFull(); i++) {
      if (plain && (i = greatest ? nextAbove(a, i, to, bound) : nextBelow(a, i, to, bound)) == to) {
        break;
      }
      @Packed long key = key(a[i], greatest);
      if (key < limit) {
        candidates.add(i, key);
      }
    }
    return i;
  }

  /** The best value has the least key, and a NaN the greatest in either direction. */
  private static @Packed long key(long x, boolean greatest) {
    return Wide.key(greatest ? LongElements.opposite(x) : x);
  }

  private static int nextAbove(long[] a, int from, int to, long bound) {
    int i = from;
    while (i < to && !(a[i] > bound)) {
      i++;
    }
    return i;
  }

  private static int nextBelow(long[] a, int from, int to, long bound) {
    int i = from;
    while (i < to && !(a[i] < bound)) {
      i++;
    }
    return i;
  }
}

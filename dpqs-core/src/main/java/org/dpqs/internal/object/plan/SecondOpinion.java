package org.dpqs.internal.object.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntBinaryOperator;
import org.dpqs.internal.object.common.Compare;
import org.jspecify.annotations.Nullable;

/**
 * Settles a {@link Doubt}. Many programs live with an order that contradicts itself a little, such
 * as a tolerance, so the JDK's sort decides:
 *
 * <pre>
 *   it throws                                     -> so do we
 *   one in eight far pairs of its result is wrong -> we throw: the order is garbage
 *   else                                          -> its result is ours
 * </pre>
 *
 * <p>Neither judge will do alone. The JDK misses most overflow, and the far pairs miss NaNs among
 * ties.
 */
public final class SecondOpinion {
  private static final int FAR_PAIRS = 256;
  private static final int MIN_WRONG = FAR_PAIRS / 8;

  private SecondOpinion() {}

  /**
   * Sorts a copy of the input, which is in its first order. After an exception the copy is of no
   * more use, since the JDK's sort may have lost elements.
   */
  public static <T extends @Nullable Object> void sort(
      T[] copy, @Nullable Comparator<? super T> c, Doubt doubt) {
    boolean[] comparing = {false};
    try {
      Arrays.sort(
          copy,
          (x, y) -> {
            comparing[0] = true;
            int sign = Compare.<T>compare(c, x, y);
            comparing[0] = false;
            return sign;
          });
    } catch (IllegalArgumentException e) {
      throw comparing[0] ? e : violation(doubt); // The comparator's own exception goes on as it is.
    }
    refuseGarbage(0, copy.length, (i, j) -> Compare.<T>compare(c, copy[i], copy[j]), doubt);
  }

  /** The same for the indices from 0 to below {@code size}, which it returns in their order. */
  public static int[] argsort(int size, IntBinaryOperator order, Doubt doubt) {
    Integer[] indices = new Integer[size];
    Arrays.setAll(indices, i -> i);
    sort(indices, order::applyAsInt, doubt);
    return Arrays.stream(indices).mapToInt(i -> i).toArray();
  }

  /**
   * Throws if many pairs of a sorted range, a quarter to three quarters of its length apart, are
   * out of order. Each must say so in both directions, and twice. An answer that changes shows live
   * data or a shuffle, and more ties than faults show a partial order. No sort does well by those.
   */
  static void refuseGarbage(int from, int to, IntBinaryOperator order, Doubt doubt) {
    int size = to - from;
    int wrong = 0;
    int tied = 0;
    for (int pair = 0; pair < FAR_PAIRS && size > 1; pair++) {
      int distance = Math.max(1, size / 4 + (int) ((long) size * pair / (2 * FAR_PAIRS)));
      int i = from + Guard.scatter(pair, size - distance);
      int standing = standing(order, i, i + distance);
      if (standing > 0 && standing(order, i, i + distance) <= 0) {
        return;
      }
      wrong += standing > 0 ? 1 : 0;
      tied += standing == 0 ? 1 : 0;
    }
    if (wrong >= MIN_WRONG && wrong > tied) {
      throw violation(doubt);
    }
  }

  /** The sign of how one item stands to another, or 0 unless both directions agree on it. */
  private static int standing(IntBinaryOperator order, int i, int j) {
    return (Integer.signum(order.applyAsInt(i, j)) - Integer.signum(order.applyAsInt(j, i))) / 2;
  }

  private static IllegalArgumentException violation(Doubt doubt) {
    return new IllegalArgumentException(
        "Comparison method violates its general contract! "
            + doubt.getMessage()
            + " OrderCheck.find or -Ddpqs.check=true names such elements.");
  }
}

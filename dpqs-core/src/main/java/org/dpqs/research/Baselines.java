package org.dpqs.research;

import org.dpqs.research.Partitioning.Pivots;

/** The two partitioning steps that the paper measures itself against. */
final class Baselines {
  private Baselines() {}

  /**
   * Yaroslavskiy's: p first from the left, and q first from the right after each large element.
   *
   * <pre>
   *   | p | small | medium | unseen | large | q |
   *    left        l        k      g         right
   * </pre>
   */
  static Pivots yaroslavskiy(CountedArray a, int left, int right) {
    if (a.less(right, left)) {
      a.swap(left, right);
    }
    int p = left;
    int q = right;
    int l = left + 1;
    int g = right - 1;
    for (int k = l; k <= g; k++) {
      if (a.less(k, p)) {
        a.swap(k, l++);
      } else if (!a.less(k, q)) {
        while (a.greater(g, q) && k < g) {
          g--;
        }
        a.swap(k, g--);
        if (a.less(k, p)) {
          a.swap(k, l++);
        }
      }
    }
    a.swap(left, l - 1);
    a.swap(right, g + 1);
    return new Pivots(l - 1, g + 1);
  }

  /**
   * One pivot, and one comparison for every other element.
   *
   * <pre>
   *   | p | below p | the rest | unseen |
   *    left        i            j   right
   * </pre>
   */
  static Pivots classic(CountedArray a, int left, int right) {
    int i = left;
    for (int j = left + 1; j <= right; j++) {
      if (a.less(j, left)) {
        a.swap(++i, j);
      }
    }
    a.swap(left, i);
    return new Pivots(i, i);
  }
}

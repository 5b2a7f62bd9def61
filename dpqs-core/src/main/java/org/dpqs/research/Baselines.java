package org.dpqs.research;

import org.dpqs.research.Partitioning.Pivots;

/** The textbook steps that the paper measures itself against. */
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

    int p = left;
    int q = right;
    int l = left + 1;
    int g = right - 1;
    int k = l;
    for (; k <= g; k++) {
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
    a.scanned((l - left - 1L) + (k - left - 1) + (right - 1 - g));
    a.swap(left, l - 1);
    a.swap(right, g + 1);
    return new Pivots(l - 1, g + 1);
  }

  /**
   * Lomuto's: one pivot, and two indices that both start from the left.
   *
   * <pre>
   *   | p | below p | the rest | unseen |
   *    left        i            j   right
   * </pre>
   */
  static int[] lomuto(CountedArray a, int left, int right) {
    int i = left;
    for (int j = left + 1; j <= right; j++) {
      if (a.less(j, left)) {
        a.swap(++i, j);
      }
    }
    a.scanned((long) (right - left) + (i - left));
    a.swap(left, i);
    return new int[] {i};
  }

  /**
   * Hoare's, in Sedgewick's form: one pivot, and two indices that cross. Both stop at an equal key.
   *
   * <pre>
   *   | p | at most p | unseen | at least p |
   *    left          i          j       right
   * </pre>
   */
  static int[] hoare(CountedArray a, int left, int right) {
    int i = left;
    int j = right + 1;
    while (true) {
      do {
        i++;
      } while (i <= right && a.less(i, left));
      do {
        j--;
      } while (j > left && a.greater(j, left));
      if (i >= j) {
        break;
      }
      a.swap(i, j);
    }
    a.scanned((long) (i - left) + (right + 1 - j));
    a.swap(left, j);
    return new int[] {j};
  }

  static void insertionSort(CountedArray a, int left, int right) {
    for (int i = left + 1; i <= right; i++) {
      int j = i;
      for (; j > left && a.less(j, j - 1); j--) {
        a.swap(j, j - 1);
      }
      a.scanned(1L + i - j);
    }
  }
}

package org.dpqs.internal.object.plan;

/**
 * Looks for a contradiction in a comparator, with a small share of the comparisons that the sort
 * itself has made. A result can be wrong only if there is one. What it finds is a {@link Doubt}.
 *
 * <pre>
 *   during the sort: two items that an insertion saw tie must stand alike to a third
 *                    -> finds a NaN or a null that ties with everything
 *                    a value that a partition split off must not tie with one outside it
 *                    -> finds those among many ties
 *   afterwards:      pairs at distances that halve from the whole length must be in order
 *                    -> finds overflow, cycles and anything gross
 *                    a pair that ties must stand alike to the first item beyond their ties
 *                    -> finds a tolerance
 * </pre>
 *
 * <p>It asks in both directions before it doubts, and goes by the difference of the two answers. So
 * a comparator that never returns 0, or never a positive number, passes wherever it sorts well.
 */
final class Guard {
  private final Sequence items;

  /** The pairs get one comparison for so many of the sort, and the ties twice as many. */
  private final int share;

  private long spentOnPairs;
  private long spentOnTies;
  private long calls;

  /** What a split-off value has taken from the next check of pairs. */
  private int advanced;

  /** Whether a pair has got two answers that are not each other's opposites. */
  private boolean lopsided;

  /** For a sort of so many items in all. A short one needs a larger share to find anything. */
  Guard(Sequence items, int size) {
    this.items = items;
    this.share = Math.max(48, Math.min(128, size / 7));
  }

  void checkTie(int i, int j, int third) {
    if (spentOnTies * share <= 2 * items.work) {
      long before = calls;
      checkAlike(i, j, third);
      spentOnTies += calls - before;
    }
  }

  /** Checks one item that tied with a pivot, and returns whether another may be checked. */
  boolean checkSplitOff(int item, int pivot, int outside, int size) {
    if ((spentOnPairs + advanced + 1) * share > items.work || advanced > size / (advanced + 1)) {
      return false;
    }
    advanced++;
    if (ask(outside, item) == 0) {
      checkAlike(outside, item, pivot);
      checkAlike(outside, item, outside / 2); // The pivot may be a NaN too.
    }
    return true;
  }

  /** Checks a range that has just been sorted. */
  void check(int from, int to) {
    int size = to - from;
    long before = calls - advanced;
    advanced = 0;
    long limit = before + Math.min(items.work / share - spentOnPairs, 2L * (int) Math.sqrt(size));
    int distance = size - 1;
    while (calls < limit) {
      int i = from + scatter((int) calls, size - distance);
      checkPair(i, i + distance, to, limit);
      distance = distance >= 4 ? distance / 2 : size - 1 - size / 4;
    }
    spentOnPairs += calls - before;
  }

  /** A place below a limit. Those of successive turns lie evenly spread. */
  static int scatter(int turn, int limit) {
    return (int) ((Integer.toUnsignedLong(turn * 0x9E3779B9) * limit) >>> Integer.SIZE);
  }

  private void checkPair(int i, int j, int to, long limit) {
    int answer = ask(j, i);
    int standing = answer < 0 ? standing(j, i) : answer;
    if (standing < 0) {
      throw doubt("it put two elements in one order, and now says that they have the other");
    }
    if (standing == 0 && calls + 2 <= limit) {
      checkAlike(i, j, j + 1 < to ? endOfTies(i, j, to, limit - 2) : (i + j) >>> 1);
    }
  }

  /** The first item after j that does not tie with i, or as near to it as the budget allows. */
  private int endOfTies(int i, int j, int to, long limit) {
    int tied = j;
    int beyond = to - 1;
    for (int step = 1; beyond - tied > 1 && calls < limit; step += Math.min(step, to - step)) {
      int probe = tied + Math.min(step, (beyond - tied) / 2);
      if (ask(probe, i) == 0) {
        tied = probe;
      } else {
        beyond = probe;
      }
    }
    return beyond;
  }

  private void checkAlike(int i, int j, int third) {
    if (ask(third, i) != ask(third, j)
        && standing(i, j) == 0
        && standing(third, i) != standing(third, j)) {
      throw doubt("two elements tie, but a third one does not compare alike with both");
    }
  }

  /** The sign of how one item stands to another, by the answers in both directions. */
  private int standing(int i, int j) {
    int forth = ask(i, j);
    int back = ask(j, i);
    lopsided |= forth != -back;
    return Integer.signum(forth - back);
  }

  private int ask(int i, int j) {
    calls++;
    return i == j ? 0 : Integer.signum(items.compare(i, j));
  }

  private Doubt doubt(String seen) {
    return new Doubt(
        "The order breaks "
            + (lopsided
                ? "antisymmetry: swapping the arguments does not flip the sign, and "
                : "transitivity, unless a key has changed during the sort: ")
            + seen
            + ".");
  }
}

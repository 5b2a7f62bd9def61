package org.dpqs.internal.object.plan;

/**
 * Looks for a contradiction in a user's comparator, with a small share of the comparisons that the
 * sort itself has made. A result can be wrong only if there is one.
 *
 * <pre>
 *   during the sort: two items that an insertion saw tie must stand alike to a third
 *                    -> finds a NaN or a null that ties with everything
 *   afterwards:      pairs at distances that halve from the whole length must be in order
 *                    -> finds overflow, cycles and anything gross
 *                    a pair that ties must stand alike to the first item beyond their ties
 *                    -> finds a tolerance
 * </pre>
 *
 * <p>It asks in both directions before it accuses, and goes by the difference of the two answers.
 * So a comparator that never returns 0, or never a positive number, passes wherever it sorts well.
 */
public final class Guard {
  private final Sequence items;

  /** The pairs get one comparison for so many of the sort, and the ties twice as many. */
  private final int share;

  private long spentOnPairs;
  private long spentOnTies;
  private long calls;

  /** Whether a pair has got two answers that are not each other's opposites. */
  private boolean lopsided;

  /** Set once a contradiction has turned out to be the JDK's own, which no user can mend. */
  private boolean excused;

  /** For a sort of so many items in all. A short one needs a larger share to find anything. */
  public Guard(Sequence items, int size) {
    this.items = items;
    this.share = Math.max(48, Math.min(128, size / 7));
  }

  void checkTie(int i, int j, int third) {
    if (spentOnTies * share <= 2 * items.work && !excused) {
      long before = calls;
      checkAlike(i, j, third);
      spentOnTies += calls - before;
    }
  }

  /** Checks a range that has just been sorted. */
  public void check(int from, int to) {
    int size = to - from;
    long before = calls;
    long limit = calls + Math.min(items.work / share - spentOnPairs, 2L * (int) Math.sqrt(size));
    int distance = size - 1;
    while (calls < limit && !excused) {
      long hash = Integer.toUnsignedLong((int) calls * 0x9E3779B9);
      int i = from + (int) ((hash * (size - distance)) >>> Integer.SIZE);
      checkPair(i, i + distance, to, limit);
      distance = distance >= 4 ? distance / 2 : size - 1 - size / 4;
    }
    spentOnPairs += calls - before;
  }

  private void checkPair(int i, int j, int to, long limit) {
    int answer = ask(j, i);
    int standing = answer < 0 ? standing(j, i) : answer;
    if (standing < 0) {
      accuse(i, j, j, "it put two elements in one order, and now says that they have the other");
    } else if (standing == 0 && j + 1 < to) {
      checkAlike(i, j, endOfTies(i, j, to, limit));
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
      accuse(i, j, third, "two elements tie, but a third one does not compare alike with both");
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
    return Integer.signum(items.compare(i, j));
  }

  /** The message names no element, since it may end up in a log. */
  private void accuse(int i, int j, int third, String seen) {
    excused = !items.callsUser(i, j) && !items.callsUser(i, third);
    if (!excused) {
      throw new IllegalArgumentException(
          "Comparison method violates its general contract! The order breaks "
              + (lopsided
                  ? "antisymmetry: swapping the arguments does not flip the sign, and "
                  : "transitivity, unless a key has changed during the sort: ")
              + seen
              + ". OrderCheck.find or -Ddpqs.check=true names such elements.");
    }
  }
}

package org.dpqs.internal.loading;

/**
 * The rule for all that is optional: a JVM loads, copies or warms a piece of machinery only once
 * plain sorting has spent about what that piece costs. A program that ends sooner never pays for
 * it, and one that goes on has at most paid double.
 *
 * <p>Work is counted in comparisons, n log2 n for a sort, of about 15 ns each. The sort that asks
 * counts too, so one that is long enough gets the piece at once.
 */
public final class Payback {
  private static boolean waived;

  /** Counted without synchronization: a lost update only delays the piece. */
  private int debt;

  /** For a piece that costs as much time as so many comparisons. */
  public Payback(int cost) {
    this.debt = cost;
  }

  /** About how many comparisons a sort of so many elements makes. */
  public static long work(int size) {
    return (long) size * (Integer.SIZE - Integer.numberOfLeadingZeros(size));
  }

  /** Counts some work, and says whether the piece may now be used. */
  public boolean isDue(long work) {
    if (debt > 0) {
      debt = waived ? 0 : (int) Math.max(0, debt - work);
    }
    return debt == 0;
  }

  /** Makes every piece due from now on, for a caller who asks for a warm library. */
  public static void waive() {
    waived = true;
  }
}

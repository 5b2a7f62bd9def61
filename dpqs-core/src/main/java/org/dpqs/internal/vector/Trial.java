package org.dpqs.internal.vector;

import java.time.Duration;
import org.dpqs.internal.vector.Gate.Choice;

/** Warms the vector engine, checks its results and times it against the scalar engine. */
final class Trial {
  /** Of the last 32 rounds. A few lucky or unlucky ones must not decide on a noisy machine. */
  private static final int WINS_NEEDED = 24;

  /** The two engines of one type, each with its own copy of an input. */
  interface Contestants {
    /** Deals a new input of random keys, which are of few values if {@code mask} has few bits. */
    void deal(int size, int mask);

    void sortScalar();

    void sortVector();

    boolean agree();
  }

  private Trial() {}

  /** One trial at a time, or they would compete for cores and for C2. */
  static synchronized Choice hold(Contestants contestants, Duration limit) {
    long start = System.nanoTime();
    int recentWins = 0; // One bit per round.
    for (int round = 0; System.nanoTime() - start < limit.toNanos(); round++) {
      // Odd sizes and duplicates take the rare branches, so that no caller meets one that is not
      // compiled. Only the last input is timed.
      if (speedUp(contestants, 20 + round % 500, -1) < 0
          || speedUp(contestants, 3_001, round % 8) < 0
          || speedUp(contestants, 3_001, Integer.MIN_VALUE | round % 8) < 0) {
        return wrong();
      }
      double speedUp = speedUp(contestants, 100_003, -1);
      if (speedUp < 0) {
        return wrong();
      }
      recentWins = recentWins << 1 | (speedUp > 1 ? 1 : 0);
      if (Integer.bitCount(recentWins) >= WINS_NEEDED) {
        return new Choice(true, false, "correct and faster than scalar in a trial");
      }
    }
    return Choice.scalar("the vector engine was not faster in a trial");
  }

  private static Choice wrong() {
    return Choice.scalar("the vector engine gave a wrong result in a trial");
  }

  /** Scalar time over vector time on one input, or -1 if their results differ. */
  private static double speedUp(Contestants contestants, int size, int mask) {
    contestants.deal(size, mask);
    long start = System.nanoTime();
    contestants.sortScalar();
    long middle = System.nanoTime();
    contestants.sortVector();
    long end = System.nanoTime();
    return contestants.agree() ? (double) (middle - start) / Math.max(1, end - middle) : -1;
  }
}

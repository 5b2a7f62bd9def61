package org.dpqs.internal.engine;

import java.time.Duration;
import org.dpqs.internal.engine.EngineSelector.Choice;

/** Warms the vector engine, checks its results and times it against the scalar engine. */
final class Trial {
  /** Of the last 32 rounds. A few lucky or unlucky ones must not decide on a noisy machine. */
  private static final int WINS_NEEDED = 24;

  /** Enough for C2 to finish the rare scalar paths, before vector code keeps it busy. */
  private static final int SCALAR_ROUNDS = 600;

  /** Per round, once warm: kernels with short loops need thousands of calls to be compiled. */
  private static final int TINY_SORTS = 800;

  private static final int SMALL = 3_001;
  private static final int LARGE = 100_003;
  private static final int ANY_KEY = -1;

  /** The two engines of one type, each with its own copy of an input. */
  interface Contestants {
    /** Deals a new input of random keys, which are of few values if {@code mask} has few bits. */
    void deal(int size, int mask);

    void sortScalar();

    void sortVector();

    boolean agree();
  }

  private final Contestants contestants;
  private boolean allAgreed = true;

  private Trial(Contestants contestants) {
    this.contestants = contestants;
  }

  /** One trial at a time, or they would compete for cores and for C2. */
  static synchronized Choice hold(Contestants contestants, Duration limit) {
    for (int round = 0; round < SCALAR_ROUNDS; round++) {
      contestants.deal(SMALL, oddKeys(round));
      contestants.sortScalar();
    }
    return new Trial(contestants).race(System.nanoTime() + limit.toNanos());
  }

  private Choice race(long deadline) {
    int recentWins = 0; // One bit per round.
    for (int round = 0; System.nanoTime() - deadline < 0; round++) {
      for (int i = recentWins == 0 ? 1 : TINY_SORTS; i > 0; i--) {
        speedUp(20 + (round * 37 + i * 11) % 700, oddKeys(round + i));
      }
      speedUp(SMALL, oddKeys(round));
      // Cold vector code makes garbage, so it gets no large input until it copes with a small one.
      boolean won = speedUp(SMALL, ANY_KEY) > 0.25 && speedUp(LARGE, ANY_KEY) > 1;
      if (!allAgreed) {
        return Choice.scalar("the vector engine gave a wrong result in a trial");
      }
      recentWins = (recentWins << 1) | (won ? 1 : 0);
      if (Integer.bitCount(recentWins) >= WINS_NEEDED) {
        return new Choice(true, false, "correct and faster than scalar in a trial");
      }
    }
    return Choice.scalar("the vector engine was not faster in a trial");
  }

  /**
   * Duplicates, clusters and least values take the rare branches, so callers find them compiled.
   */
  private static int oddKeys(int round) {
    return switch (round % 4) {
      case 0 -> (round / 4) % 8;
      case 1 -> Integer.MIN_VALUE | ((round / 4) % 8);
      case 2 -> 0x7C00_0FFF;
      default -> ANY_KEY;
    };
  }

  /** Sorts one input with both engines, and returns scalar time over vector time. */
  private double speedUp(int size, int mask) {
    contestants.deal(size, mask);
    long start = System.nanoTime();
    contestants.sortScalar();
    long middle = System.nanoTime();
    contestants.sortVector();
    long end = System.nanoTime();
    allAgreed &= contestants.agree();
    return (double) (middle - start) / (double) Math.max(1, end - middle);
  }
}

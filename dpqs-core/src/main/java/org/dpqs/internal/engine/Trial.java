package org.dpqs.internal.engine;

import java.time.Duration;
import org.dpqs.internal.engine.EngineSelector.Choice;

/** Warms the vector engine, checks its results and times it against the scalar engine. */
final class Trial {
  /** Of the last 32 rounds. A few lucky or unlucky ones must not decide on a noisy machine. */
  private static final int WINS_NEEDED = 24;

  /** Per round: kernels with short loops need thousands of calls to be compiled. */
  private static final int SHORT_SORTS = 200;

  /** A speed-up below this means vectors on the heap. */
  private static final double COLD = 0.25;

  private static final int SMALL = 3_001;
  private static final int LARGE = 100_003;
  private static final int ANY_KEY = -1;

  /** The two engines of one type, each with its own copy of an input. */
  interface Contestants {
    /**
     * Deals a new input: random keys with the bits of {@code mask}, on a slope of {@code trend}.
     */
    void deal(int size, int mask, int trend);

    void sortScalar();

    void sortVector();

    boolean agree();
  }

  private final Contestants contestants;
  private final long deadline;
  private boolean allAgreed = true;

  private Trial(Contestants contestants, long deadline) {
    this.contestants = contestants;
    this.deadline = deadline;
  }

  /** One trial at a time, or they would compete for cores and for C2. */
  static synchronized Choice hold(Contestants contestants, Duration limit) {
    return new Trial(contestants, System.nanoTime() + limit.toNanos()).race();
  }

  private Choice race() {
    int recentWins = 0; // One bit per round.
    for (int round = 0; System.nanoTime() - deadline < 0; round++) {
      // Cold vector code makes garbage, so it gets no large input until it copes with the rest.
      boolean won = isWarm(round) && speedUp(LARGE, ANY_KEY, 0) > 1;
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

  /** Runs every kernel and its rare branches, and says whether none of them is still slow. */
  private boolean isWarm(int round) {
    int slow = 0;
    for (int i = 0; i < SHORT_SORTS; i++) {
      int size = 17 + (round * 37 + i * 11) % (i % 4 == 0 ? 700 : 16 << (i % 4));
      slow += speedUp(size, i % 3 == 0 ? oddKeys(round + i) : ANY_KEY, 0) < COLD ? 1 : 0;
    }
    boolean warm = slow <= SHORT_SORTS / 50;
    for (int trend = -1; trend <= 1; trend++) {
      warm &= speedUp(SMALL + round % 64, trend == 0 ? oddKeys(round) : 0, trend) > COLD;
    }
    return speedUp(SMALL, ANY_KEY, 0) > COLD && warm;
  }

  /** Duplicates, clusters and least values. */
  private static int oddKeys(int round) {
    return switch (round % 4) {
      case 0 -> (round / 4) % 8;
      case 1 -> Integer.MIN_VALUE | ((round / 4) % 8);
      case 2 -> 0x7C00_0FFF;
      default -> 0x7FFF_0000 >> (round / 4) % 16;
    };
  }

  /** Sorts one input with both engines, and returns scalar time over vector time. */
  private double speedUp(int size, int mask, int trend) {
    if (System.nanoTime() - deadline >= 0) {
      return 0; // Without a compiler, one round can take longer than the whole trial may.
    }
    contestants.deal(size, mask, trend);
    long start = System.nanoTime();
    contestants.sortScalar();
    long middle = System.nanoTime();
    contestants.sortVector();
    long end = System.nanoTime();
    allAgreed &= contestants.agree();
    return (double) (middle - start) / (double) Math.max(1, end - middle);
  }
}

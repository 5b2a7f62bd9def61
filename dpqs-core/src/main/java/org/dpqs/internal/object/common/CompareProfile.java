package org.dpqs.internal.object.common;

import org.dpqs.internal.loading.Host;
import org.dpqs.internal.loading.Payback;

/**
 * Shows the JIT every outcome of the JDK's compare methods, before it compiles a partition.
 *
 * <p>It keeps one profile of each for the whole JVM, mostly from their first calls. If those never
 * tied, or were lopsided as on sorted input, it leaves a branch in every loop that inlines them,
 * which makes a sort take up to half as long again. Only code that is not yet optimized adds to a
 * profile, so this class is copied with the stable sort.
 */
public final class CompareProfile {
  /** About a millisecond, and more calls than a profile usually holds. */
  private static final int ROUNDS = 2_000;

  private static final int CALLS = 128;

  private static final Payback FIRST = new Payback(30_000);

  private static boolean balanced;

  private CompareProfile() {}

  /**
   * For a sort that has no copy of this class. It must come before the JIT has compiled that sort.
   */
  public static void balanceOnce(int size) {
    if (!balanced && !Host.PLAIN && FIRST.isDue(Payback.work(size))) {
      balanced = true;
      balance();
    }
  }

  public static void balance() {
    for (int round = 0; round < ROUNDS; round++) {
      compareSome();
    }
  }

  private static int compareSome() {
    int agreed = 0;
    for (int i = 0; i < CALLS; i++) {
      agreed += Long.compare(i & 3, 2) == Integer.compare(i & 3, 2) ? 1 : 0;
    }
    return agreed;
  }
}

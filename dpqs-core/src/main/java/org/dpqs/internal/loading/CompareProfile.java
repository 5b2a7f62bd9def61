package org.dpqs.internal.loading;

/**
 * Shows the JIT every outcome of the JDK's compare methods, before it compiles a new copy.
 *
 * <p>It keeps one profile of each for the whole JVM, mostly from their first calls. If those never
 * tied, or were lopsided as on sorted input, it leaves a branch in every loop that inlines them,
 * which makes a sort take up to half as long again. Only code that is not yet optimized adds to a
 * profile, so each copy has this class of its own.
 */
final class CompareProfile {
  /** About a millisecond, and more calls than a profile usually holds. */
  private static final int ROUNDS = 2_000;

  private static final int CALLS = 128;

  private CompareProfile() {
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

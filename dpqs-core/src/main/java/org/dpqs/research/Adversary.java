package org.dpqs.research;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/**
 * One game of the adversary after McIlroy's "A Killer Adversary for Quicksort". It is a comparator
 * on the indices 0 to n - 1 that fixes a key only when it must, and gives likely pivots the least
 * keys. Its answers are consistent. An opening is the keys that are fixed before the game begins.
 */
final class Adversary implements Comparator<Integer> {
  /** The cost of a short random input varies much, so several are tried, of this length in all. */
  private static final int RANDOM_KEYS = 20_000;

  private static final int MAX_RANDOM_GAMES = 32;

  private final int[] keys;

  /** Greater than any key that is fixed. */
  private final int undecided;

  /** How often each key has been compared. A pivot stands out by that. */
  private final int[] asked;

  private int nextKey;
  private long comparisons;

  private Adversary(int n) {
    undecided = n;
    keys = new int[n];
    asked = new int[n];
    Arrays.fill(keys, undecided);
  }

  /**
   * The games to play on n keys. With nothing fixed, the adversary is at its best against a
   * textbook sort, but tells a scan for runs that all is sorted. Least keys that are strewn over
   * the input stop that scan, and one partition removes them. Sorted input gives two pivots from
   * the ends both extremes, which doubles the comparisons. A sort that withstands all these still
   * does no better than on random input.
   */
  static List<Supplier<Adversary>> openings(int n) {
    List<Supplier<Adversary>> openings = new ArrayList<>();
    openings.add(() -> new Adversary(n));
    openings.add(() -> strewn(n, n / 32, n));
    openings.add(() -> strewn(n, n / 4, n));
    openings.add(() -> fixed(n, i -> i));
    openings.add(() -> fixed(n, i -> n - 1 - i));
    for (int game = 0; game <= Math.min(MAX_RANDOM_GAMES, RANDOM_KEYS / (n + 1)); game++) {
      long seed = game;
      openings.add(() -> strewn(n, n, seed));
    }
    return openings;
  }

  private static Adversary fixed(int n, IntUnaryOperator keyAt) {
    Adversary adversary = new Adversary(n);
    Arrays.setAll(adversary.keys, keyAt);
    return adversary;
  }

  /** Puts so many of the least keys at random places. */
  private static Adversary strewn(int n, int count, long seed) {
    Adversary adversary = new Adversary(n);
    SplittableRandom random = new SplittableRandom(seed);
    while (adversary.nextKey < count) {
      adversary.fix(random.nextInt(n));
    }
    return adversary;
  }

  private void fix(int index) {
    if (keys[index] == undecided) {
      keys[index] = nextKey++;
    }
  }

  @Override
  public synchronized int compare(Integer x, Integer y) {
    if (keys[x] == undecided && keys[y] == undecided) {
      fix(asked[x] > asked[y] ? x : y);
    }
    asked[x]++;
    asked[y]++;
    comparisons++;
    return Integer.compare(keys[x], keys[y]);
  }

  synchronized long comparisons() {
    return comparisons;
  }

  /**
   * Fixes the keys that are left. They fall, so that a sort which left two of them uncompared is
   * likely to be found out.
   */
  synchronized int[] finish() {
    for (int i = keys.length - 1; i >= 0; i--) {
      fix(i);
    }
    return keys;
  }
}

package org.dpqs.research;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.dpqs.CountingComparator;

/**
 * Counts the comparisons of any sort: over random permutations, over all of them, or on the keys
 * that an adversary finds.
 *
 * <pre>{@code
 * double mean = Experiment.of(Arrays::sort).random(1_000, 200, 1).mean();
 * }</pre>
 *
 * <p>The keys are 0 to n - 1. The sort is called on this thread, once for each input, and may use
 * other threads. If it leaves an input unsorted, an {@link IllegalStateException} says so. An
 * argument out of range is an {@link IllegalArgumentException}. Instances are immutable.
 *
 * @since 0.4.0
 */
public final class Experiment {
  /** 14! sorts take most of a day. */
  private static final int MAX_PERMUTED = 14;

  private static final int MAX_N = 1 << 30;

  private final BiConsumer<Integer[], Comparator<Integer>> sort;

  private Experiment(BiConsumer<Integer[], Comparator<Integer>> sort) {
    this.sort = sort;
  }

  /**
   * Makes a sort ready to be counted.
   *
   * @param sort sorts the array by the comparator, such as {@code Arrays::sort} or {@code
   *     ReferenceSort.COUNT::sort}
   * @return the experiment
   * @since 0.4.0
   */
  public static Experiment of(BiConsumer<Integer[], Comparator<Integer>> sort) {
    return new Experiment(Objects.requireNonNull(sort, "sort"));
  }

  /**
   * Sorts random permutations.
   *
   * @param n the number of keys, from 0 to 2^30
   * @param trials the number of permutations, from 1
   * @param seed the same seed gives every sort the same inputs
   * @return the counts, as a sample
   * @since 0.4.0
   */
  public Result random(int n, int trials, long seed) {
    check("n", n, 0, MAX_N);
    check("trials", trials, 1, Integer.MAX_VALUE);
    Result result = new Result(false);
    SplittableRandom seeds = new SplittableRandom(seed);
    Integer[] sorted = ascending(n);
    for (int trial = 0; trial < trials; trial++) {
      SplittableRandom random = new SplittableRandom(seeds.nextLong());
      List<Integer> keys = Arrays.asList(sorted.clone());
      for (int i = n - 1; i > 0; i--) {
        Collections.swap(keys, i, random.nextInt(i + 1));
      }
      result.add(count(keys));
    }
    return result;
  }

  /**
   * Sorts each of the n! permutations. Ten keys take seconds, and twelve take minutes.
   *
   * @param n the number of keys, from 0 to 14
   * @return the counts, with an exact mean
   * @since 0.4.0
   */
  public Result allPermutations(int n) {
    check("n", n, 0, MAX_PERMUTED);
    Result result = new Result(true);
    permute(Arrays.asList(ascending(n)), 0, result);
    return result;
  }

  /**
   * Plays McIlroy's adversary against the sort. A sort that uses no randomness makes the same
   * comparisons again on the keys that were found; for a plain quicksort, quadratically many.
   *
   * @param n the number of keys, from 0 to 2^30
   * @return a permutation of 0 to n - 1
   * @since 0.4.0
   */
  public int[] adversary(int n) {
    check("n", n, 0, MAX_N);
    Adversary adversary = new Adversary(n);
    Integer[] indices = ascending(n);
    sort.accept(indices, adversary);
    int[] keys = adversary.finish();
    Arrays.setAll(
        indices,
        i -> indices[i] == null || indices[i] < 0 || indices[i] >= n ? null : keys[indices[i]]);
    checkSorted(indices, IntStream.of(keys).boxed().toList());
    return keys;
  }

  private void permute(List<Integer> keys, int fixed, Result result) {
    if (fixed >= keys.size() - 1) {
      result.add(count(keys));
      return;
    }
    for (int i = fixed; i < keys.size(); i++) {
      Collections.swap(keys, fixed, i);
      permute(keys, fixed + 1, result);
      Collections.swap(keys, fixed, i);
    }
  }

  private long count(List<Integer> keys) {
    CountingComparator<Integer> counter = CountingComparator.natural();
    Integer[] a = keys.toArray(new Integer[0]);
    sort.accept(a, counter);
    checkSorted(a, keys);
    return counter.count();
  }

  private static void checkSorted(Integer[] a, List<Integer> input) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] == null || a[i] != i) {
        throw new IllegalStateException(
            "the sort does not sort "
                + (a.length <= 20 ? input : a.length + " keys")
                + ": it leaves "
                + a[i]
                + " where "
                + i
                + " belongs");
      }
    }
  }

  private static Integer[] ascending(int n) {
    return IntStream.range(0, n).boxed().toArray(Integer[]::new);
  }

  private static void check(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " = " + value + " is not from " + least + " to " + most);
    }
  }

  /**
   * The comparisons that a sort made on some inputs. It does not change once it is handed out.
   *
   * @since 0.4.0
   */
  public static final class Result {
    private final LongSummaryStatistics counts = new LongSummaryStatistics();
    private final boolean complete;
    private BigInteger squares = BigInteger.ZERO;

    private Result(boolean complete) {
      this.complete = complete;
    }

    private void add(long count) {
      counts.accept(count);
      squares = squares.add(BigInteger.valueOf(count).multiply(BigInteger.valueOf(count)));
    }

    /**
     * Counts the inputs.
     *
     * @return how many were sorted
     * @since 0.4.0
     */
    public long trials() {
      return counts.getCount();
    }

    /**
     * The best case that was met.
     *
     * @return the fewest comparisons
     * @since 0.4.0
     */
    public long min() {
      return counts.getMin();
    }

    /**
     * The worst case that was met.
     *
     * @return the most comparisons
     * @since 0.4.0
     */
    public long max() {
      return counts.getMax();
    }

    /**
     * The average.
     *
     * @return the comparisons for each input
     * @since 0.4.0
     */
    public double mean() {
      return counts.getAverage();
    }

    /**
     * How far the mean may lie from the true one.
     *
     * @return the standard error of the mean, which is 0 over all permutations
     * @since 0.4.0
     */
    public double standardError() {
      return complete ? 0 : Math.sqrt(variance() / (double) trials());
    }

    /**
     * The variance: exact over all permutations, and else the unbiased estimate.
     *
     * @return the variance of the comparisons, which is NaN for a single random trial
     * @since 0.4.0
     */
    public double variance() {
      BigInteger trials = BigInteger.valueOf(trials());
      BigInteger spread =
          squares.multiply(trials).subtract(BigInteger.valueOf(counts.getSum()).pow(2));
      return spread.doubleValue()
          / (double) trials()
          / (double) (complete ? trials() : trials() - 1);
    }

    @Override
    public String toString() {
      return "Result[trials=%s, mean=%s, standardError=%s, min=%s, max=%s]"
          .formatted(trials(), mean(), standardError(), min(), max());
    }
  }

  /**
   * The adversary after McIlroy's "A Killer Adversary for Quicksort": a comparator on the indices 0
   * to n - 1 that fixes a key only when it must, and gives likely pivots the least keys. Its
   * answers are consistent.
   */
  private static final class Adversary implements Comparator<Integer> {
    /** One key in so many is fixed from the start. */
    private static final int STREWN_SHARE = 4;

    private final int[] keys;

    /** Greater than any key that is fixed. */
    private final int undecided;

    /** How often each key has been compared. A pivot stands out by that. */
    private final int[] asked;

    private int nextKey;

    Adversary(int n) {
      undecided = n;
      keys = new int[n];
      asked = new int[n];
      Arrays.fill(keys, undecided);
      // Left to itself, it would tell a scan for runs that all is sorted. So the least keys are
      // strewn over the input beforehand. One partition removes them, and then the game is as
      // usual.
      SplittableRandom random = new SplittableRandom(n);
      while (nextKey < n / STREWN_SHARE) {
        int i = random.nextInt(n);
        keys[i] = keys[i] == undecided ? nextKey++ : keys[i];
      }
    }

    @Override
    public synchronized int compare(Integer x, Integer y) {
      if (keys[x] == undecided && keys[y] == undecided) {
        keys[asked[x] > asked[y] ? x : y] = nextKey++;
      }
      asked[x]++;
      asked[y]++;
      return Integer.compare(keys[x], keys[y]);
    }

    /**
     * Fixes the keys that are left. They fall, so that a sort which left two of them uncompared is
     * likely to be found out.
     */
    synchronized int[] finish() {
      for (int i = keys.length - 1; i >= 0; i--) {
        keys[i] = keys[i] == undecided ? nextKey++ : keys[i];
      }
      return keys;
    }
  }
}

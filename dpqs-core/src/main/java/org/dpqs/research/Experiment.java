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
import java.util.function.Supplier;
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
   * Plays McIlroy's adversary against the sort, in several games with different openings, and keeps
   * the keys that cost the most comparisons. Sorted and random input are among the openings. A sort
   * that uses no randomness makes the same comparisons again on those keys; for a plain quicksort,
   * quadratically many.
   *
   * @param n the number of keys, from 0 to 2^30
   * @return a permutation of 0 to n - 1
   * @since 0.4.0
   */
  public int[] adversary(int n) {
    check("n", n, 0, MAX_N);
    int[] hardest = {};
    long most = -1;
    for (Supplier<Adversary> opening : Adversary.openings(n)) {
      Adversary adversary = opening.get();
      int[] keys = play(adversary, n);
      if (adversary.comparisons() > most) {
        most = adversary.comparisons();
        hardest = keys;
      }
    }
    return hardest;
  }

  private int[] play(Adversary adversary, int n) {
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
}

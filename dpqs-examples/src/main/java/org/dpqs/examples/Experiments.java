package org.dpqs.examples;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.dpqs.patterns.Pattern;
import org.dpqs.research.ReferenceSort;

/** The paper's two experiments. Each uses all cores, and reports its progress in percent. */
final class Experiments {
  /** The comparisons of one algorithm on some inputs of n keys. */
  record Result(Algorithm algorithm, int n, long inputs, long total, double standardError) {
    double mean() {
      return (double) total / (double) inputs;
    }
  }

  private Experiments() {}

  /** Sorts every permutation of n keys, n being at least 2. The mean has no error. */
  static Result allPermutations(Algorithm algorithm, int n, IntConsumer progress) {
    int jobs = n * (n - 1); // One for each choice of the first two keys.
    long[] totals =
        inParallel(
            jobs,
            progress,
            job -> {
              int[] keys = IntStream.range(0, n).toArray();
              swap(keys, 0, job % n);
              swap(keys, 1, 1 + job / n);
              return permute(algorithm.sort(), keys, 2, new int[n]);
            });
    long inputs = IntStream.rangeClosed(1, n).asLongStream().reduce(1, (x, y) -> x * y);
    return new Result(algorithm, n, inputs, Arrays.stream(totals).sum(), 0);
  }

  /** Sorts random permutations, at least two. One seed gives every algorithm the same inputs. */
  static Result randomTrials(
      Algorithm algorithm, int n, int trials, long seed, IntConsumer progress) {
    long[] seeds = new SplittableRandom(seed + n).longs(trials).toArray();
    long[] counts =
        inParallel(
            trials,
            progress,
            trial ->
                algorithm.sort().sort(Pattern.PERMUTATION.ints(n, seeds[trial])).comparisons());
    long total = Arrays.stream(counts).sum();
    double mean = (double) total / trials;
    double squares = Arrays.stream(counts).mapToDouble(c -> Math.pow((double) c - mean, 2)).sum();
    return new Result(algorithm, n, trials, total, Math.sqrt(squares / (trials - 1) / trials));
  }

  private static long[] inParallel(int jobs, IntConsumer progress, IntToLongFunction job) {
    AtomicInteger done = new AtomicInteger();
    return IntStream.range(0, jobs)
        .parallel()
        .mapToLong(
            i -> {
              long result = job.applyAsLong(i);
              progress.accept((int) (100L * done.incrementAndGet() / jobs));
              return result;
            })
        .toArray();
  }

  private static long permute(ReferenceSort sort, int[] keys, int fixed, int[] copy) {
    if (fixed >= keys.length - 1) {
      System.arraycopy(keys, 0, copy, 0, keys.length);
      return sort.sort(copy).comparisons();
    }
    long total = 0;
    for (int i = fixed; i < keys.length; i++) {
      swap(keys, fixed, i);
      total += permute(sort, keys, fixed + 1, copy);
      swap(keys, fixed, i);
    }
    return total;
  }

  private static void swap(int[] a, int i, int j) {
    int x = a[i];
    a[i] = a[j];
    a[j] = x;
  }
}

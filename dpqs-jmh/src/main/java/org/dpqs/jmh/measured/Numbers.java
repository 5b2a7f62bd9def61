package org.dpqs.jmh.measured;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.dpqs.DualPivot;
import org.dpqs.Sorted;
import org.dpqs.jmh.model.Generator;
import org.dpqs.jmh.model.Input;
import org.dpqs.jmh.model.Job;
import org.dpqs.patterns.Shape;

/**
 * Arrays of primitives, against {@code Arrays.sort}. The calls are lambdas, since a method
 * reference would load its class before a first sort is timed.
 */
final class Numbers {
  static final Job<int[]> INTS =
      new Job<>(
          "int",
          Input.of(Shape::ints, int[]::clone),
          a -> DualPivot.sort(a),
          a -> Arrays.sort(a),
          Arrays::equals);

  static final Job<long[]> LONGS =
      new Job<>(
          "long",
          Input.of(Shape::longs, long[]::clone),
          a -> DualPivot.sort(a),
          a -> Arrays.sort(a),
          Arrays::equals);

  static final Job<double[]> DOUBLES = doubles(Shape::doubles);

  private Numbers() {}

  private static Job<double[]> doubles(Generator<double[]> values) {
    return new Job<>(
        "double",
        Input.of(values, double[]::clone),
        a -> DualPivot.sort(a),
        a -> Arrays.sort(a),
        Arrays::equals);
  }

  static Job<short[]> shorts() {
    return new Job<>(
        "short",
        Input.of(Shape::shorts, short[]::clone),
        a -> DualPivot.sort(a),
        a -> Arrays.sort(a),
        Arrays::equals);
  }

  /** Log-normal around 20, in whole cents: skewed, and with many ties. */
  static Job<double[]> prices() {
    return doubles(
        (shape, length, seed) -> {
          Random random = new Random(seed);
          double[] prices = new double[length];
          Arrays.setAll(prices, i -> Math.rint(100 * Math.exp(3 + random.nextGaussian())) / 100);
          return prices;
        });
  }

  static Job<?> longStream(String name, UnaryOperator<LongStream> then) {
    return Job.finding(
        name,
        LONGS.input(),
        a -> then.apply(Sorted.stream(Arrays.stream(a))).toArray(),
        a -> then.apply(Arrays.stream(a).sorted()).toArray(),
        (a, ours, rivals) -> Arrays.equals(ours, rivals));
  }

  static Job<int[]> inParallel() {
    ForkJoinPool pool = new ForkJoinPool(2);
    return INTS.by(
            "%s ints by `parallelSort`, in a pool of 2",
            a -> pool.submit(() -> DualPivot.parallelSort(a)).join())
        .against(a -> pool.submit(() -> Arrays.parallelSort(a)).join());
  }

  static Job<int[]> afterWarmUp() {
    return INTS.by(
        "`warmUp()`, and then %s ints",
        a -> {
          DualPivot.warmUp();
          DualPivot.sort(a);
        });
  }
}

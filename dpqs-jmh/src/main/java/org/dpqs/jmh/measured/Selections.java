package org.dpqs.jmh.measured;

import it.unimi.dsi.fastutil.ints.IntComparators;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dpqs.Selection;
import org.dpqs.Sorted;
import org.jspecify.annotations.Nullable;

/** The contestants that find some ranks, and are judged on those only. */
final class Selections {
  private static final int TOP = 10;
  private static final double[] FRACTIONS = {0.5, 0.9, 0.99};

  private Selections() {}

  static @Nullable Contestant of(String name, Data data) {
    return switch (name) {
      case "select" -> finding(Selections::median, Selections::select);
      case "commons-select" -> finding(Selections::median, Selections::commons);
      case "deciles" -> finding(Selections::deciles, Selections::select);
      case "commons-deciles" -> finding(Selections::deciles, Selections::commons);
      case "quantiles" -> quantiles(a -> Selection.quantiles(a, FRACTIONS));
      case "commons-quantiles" -> quantiles(Selections::commonsQuantiles);
      case "top-10" -> finding(Selections::top, (a, ranks) -> partialSort(a, data));
      case "heap-10" -> finding(Selections::top, (a, ranks) -> heap(a, data));
      case "least-10" ->
          finding(Selections::top, (a, ranks) -> collect(a, Sorted.least(TOP, data.order())));
      default -> null;
    };
  }

  private static Contestant finding(
      IntFunction<int[]> ranksOfSize, BiConsumer<Object, int[]> find) {
    return new Contestant(
        Contestant.each(a -> find.accept(a, ranksOfSize.apply(Array.getLength(a)))),
        (a, sorted) ->
            IntStream.of(ranksOfSize.apply(Array.getLength(a)))
                .allMatch(rank -> Array.get(a, rank).equals(Array.get(sorted, rank))));
  }

  /** Writes the quantiles over the first values, for the test. */
  private static Contestant quantiles(UnaryOperator<double[]> find) {
    return new Contestant(
        Contestant.each(a -> System.arraycopy(find.apply((double[]) a), 0, a, 0, FRACTIONS.length)),
        (a, sorted) -> {
          double[] exact = interpolate((double[]) sorted);
          return IntStream.range(0, exact.length)
              .allMatch(i -> Math.abs(((double[]) a)[i] - exact[i]) <= Math.abs(exact[i]) * 1e-12);
        });
  }

  private static double[] commonsQuantiles(double[] a) {
    double[] copy = a.clone();
    commons(
        copy,
        DoubleStream.of(FRACTIONS)
            .mapToInt(p -> (int) (p * (a.length - 1)))
            .flatMap(rank -> IntStream.of(rank, rank + 1))
            .toArray());
    return interpolate(copy);
  }

  private static double[] interpolate(double[] a) {
    return DoubleStream.of(FRACTIONS)
        .map(p -> p * (a.length - 1))
        .map(rank -> a[(int) rank] + (rank % 1) * (a[(int) rank + 1] - a[(int) rank]))
        .toArray();
  }

  private static int[] median(int size) {
    return new int[] {size / 2};
  }

  private static int[] deciles(int size) {
    return IntStream.range(1, 10).map(decile -> (int) ((long) size * decile / 10)).toArray();
  }

  private static int[] top(int size) {
    return IntStream.range(0, Math.min(size, TOP)).toArray();
  }

  private static void select(Object a, int[] ranks) {
    if (a instanceof int[] ints) {
      Selection.select(ints, ranks);
    } else {
      Selection.select((double[]) a, ranks);
    }
  }

  private static void commons(Object a, int[] ranks) {
    if (a instanceof int[] ints) {
      org.apache.commons.numbers.arrays.Selection.select(ints, ranks);
    } else {
      org.apache.commons.numbers.arrays.Selection.select((double[]) a, ranks);
    }
  }

  private static void partialSort(Object a, Data data) {
    if (a instanceof int[] ints) {
      Selection.partialSort(ints, TOP);
    } else {
      Selection.partialSort((Object[]) a, TOP, data.order());
    }
  }

  /** Writes the least elements over the first, which is less than a partial sort does. */
  private static void heap(Object a, Data data) {
    if (a instanceof int[] ints) {
      heap(ints);
    } else {
      heap((Object[]) a, Objects.requireNonNull(data.order()));
    }
  }

  private static void collect(Object a, Collector<Object, ?, List<Object>> least) {
    Object[] found = Arrays.stream((Object[]) a).collect(least).toArray();
    System.arraycopy(found, 0, a, 0, found.length);
  }

  private static void heap(int[] a) {
    IntHeapPriorityQueue heap =
        new IntHeapPriorityQueue(Arrays.copyOf(a, TOP), IntComparators.OPPOSITE_COMPARATOR);
    int bound = heap.firstInt();
    for (int i = TOP; i < a.length; i++) {
      if (a[i] < bound) {
        heap.dequeueInt();
        heap.enqueue(a[i]);
        bound = heap.firstInt();
      }
    }
    for (int i = TOP - 1; i >= 0; i--) {
      a[i] = heap.dequeueInt();
    }
  }

  private static void heap(Object[] a, Comparator<Object> c) {
    PriorityQueue<Object> heap = new PriorityQueue<>(c.reversed());
    heap.addAll(Arrays.asList(a).subList(0, TOP));
    for (int i = TOP; i < a.length; i++) {
      if (c.compare(a[i], heap.peek()) < 0) {
        heap.remove();
        heap.add(a[i]);
      }
    }
    for (int i = TOP - 1; i >= 0; i--) {
      a[i] = heap.remove();
    }
  }
}

package org.dpqs.jmh;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dpqs.CountQuicksort;
import org.dpqs.DualPivot;
import org.dpqs.KeySort;
import org.dpqs.Selection;
import org.jspecify.annotations.Nullable;

/** Work to time on a batch of arrays, and a test of its outcome on one against the sorted array. */
record Contestant(Consumer<Object[]> work, BiPredicate<Object, Object> isRight) {
  private static final ForkJoinPool TWO_THREADS = new ForkJoinPool(2);

  static Contestant of(String name, Data data) {
    return switch (name) {
      case "dpqs" -> dropIn(new DropIn(), data);
      case "arrays" -> dropIn(DropIn::jdk, data);
      case "released" -> dropIn(DropIn.released(), data);
      case "vqsort" -> sorting(Vqsort::sort);
      case "count-quicksort" ->
          sorting(byType(CountQuicksort::sort, CountQuicksort::sort, CountQuicksort::sort));
      case "fastutil-quick" ->
          sorting(byType(IntArrays::quickSort, LongArrays::quickSort, DoubleArrays::quickSort));
      case "fastutil-radix" ->
          sorting(byType(IntArrays::radixSort, LongArrays::radixSort, DoubleArrays::radixSort));
      case "parallel" -> sorting(a -> DualPivot.parallelSort((int[]) a));
      case "pooled-parallel" -> sorting(inPool(DualPivot::parallelSort));
      case "arrays-parallel" -> sorting(inPool(Arrays::parallelSort));
      case "by-long" -> sorting(a -> KeySort.byLong((Data.Row[]) a, Data.Row::key));
      case "select" ->
          new Contestant(
              each(a -> Selection.select((int[]) a, Array.getLength(a) / 2)),
              (a, sorted) -> median(a).equals(median(sorted)));
      case "argsort", "fastutil-quick-indirect", "fastutil-radix-indirect" -> ordering(name);
      default -> throw new IllegalArgumentException("unknown sort: " + name);
    };
  }

  private static Contestant sorting(Consumer<Object> sort) {
    return new Contestant(each(sort), Objects::deepEquals);
  }

  private static Contestant dropIn(
      BiConsumer<Object[], @Nullable Comparator<Object>> sort, Data data) {
    return new Contestant(batch -> sort.accept(batch, data.order()), Objects::deepEquals);
  }

  private static Consumer<Object[]> each(Consumer<Object> work) {
    return batch -> {
      for (Object a : batch) {
        work.accept(a);
      }
    };
  }

  private static Consumer<Object> byType(
      Consumer<int[]> ints, Consumer<long[]> longs, Consumer<double[]> doubles) {
    return a -> {
      if (a instanceof int[] array) {
        ints.accept(array);
      } else if (a instanceof long[] array) {
        longs.accept(array);
      } else {
        doubles.accept((double[]) a);
      }
    };
  }

  private static Consumer<Object> inPool(Consumer<int[]> sort) {
    return a -> TWO_THREADS.submit(() -> sort.accept((int[]) a)).join();
  }

  private static Object median(Object a) {
    return Array.get(a, Array.getLength(a) / 2);
  }

  /** Leaves the array alone, so the order of the last one is kept for the test. */
  private static Contestant ordering(String name) {
    int[][] last = new int[1][];
    return new Contestant(
        each(
            a ->
                last[0] =
                    name.equals("argsort") ? argsort(a) : indirect(a, name.contains("radix"))),
        (a, sorted) ->
            IntStream.range(0, Array.getLength(a))
                .allMatch(i -> Array.getDouble(a, last[0][i]) == Array.getDouble(sorted, i)));
  }

  private static int[] argsort(Object a) {
    return a instanceof int[] ints ? KeySort.argsort(ints) : KeySort.argsort((double[]) a);
  }

  private static int[] indirect(Object a, boolean radix) {
    int[] order = IntStream.range(0, Array.getLength(a)).toArray();
    if (a instanceof int[] ints && radix) {
      IntArrays.radixSortIndirect(order, ints, false);
    } else if (a instanceof int[] ints) {
      IntArrays.quickSortIndirect(order, ints);
    } else if (radix) {
      DoubleArrays.radixSortIndirect(order, (double[]) a, false);
    } else {
      DoubleArrays.quickSortIndirect(order, (double[]) a);
    }
    return order;
  }
}

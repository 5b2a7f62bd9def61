package org.dpqs.jmh.measured;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dpqs.CountQuicksort;
import org.dpqs.DualPivot;
import org.dpqs.KeySort;
import org.jspecify.annotations.Nullable;

/** Work to time on a batch of arrays, and a test of its outcome on one against the sorted array. */
public record Contestant(Consumer<Object[]> work, BiPredicate<Object, Object> isRight) {
  private static final ForkJoinPool TWO_THREADS = new ForkJoinPool(2);

  public static Contestant of(String name, Data data) {
    return switch (name) {
      case "dpqs" -> dropIn(new DropIn(), data);
      case "arrays" -> dropIn(DropIn::jdk, data);
      case "released" -> dropIn(DropIn.released(), data);
      case "vqsort" -> sorting(Vqsort::sort);
      case "keys" -> dropIn((batch, twin) -> new DropIn().accept(batch, data.keys()), data);
      case "count-quicksort" ->
          data.order() != null
              ? sorting(a -> CountQuicksort.sort((Object[]) a, data.order()))
              : sorting(byType(CountQuicksort::sort, CountQuicksort::sort, CountQuicksort::sort));
      case "fastutil-quick" ->
          data.order() != null
              ? sorting(a -> ObjectArrays.quickSort((Object[]) a, data.order()))
              : sorting(
                  byType(IntArrays::quickSort, LongArrays::quickSort, DoubleArrays::quickSort));
      case "fastutil-radix" ->
          sorting(byType(IntArrays::radixSort, LongArrays::radixSort, DoubleArrays::radixSort));
      case "by-comparator" ->
          sorting(
              byType(
                  a -> DualPivot.sort(a, Integer::compare),
                  a -> DualPivot.sort(a, Long::compare),
                  a -> DualPivot.sort(a, Double::compare)));
      case "fastutil-quick-by" ->
          sorting(
              byType(
                  a -> IntArrays.quickSort(a, Integer::compare),
                  a -> LongArrays.quickSort(a, Long::compare),
                  a -> DoubleArrays.quickSort(a, Double::compare)));
      case "fastutil-merge-by" ->
          sorting(
              byType(
                  a -> IntArrays.mergeSort(a, Integer::compare),
                  a -> LongArrays.mergeSort(a, Long::compare),
                  a -> DoubleArrays.mergeSort(a, Double::compare)));
      case "parallel" -> sorting(a -> DualPivot.parallelSort((int[]) a));
      case "pooled-parallel" -> sorting(inPool(DualPivot::parallelSort));
      case "arrays-parallel" -> sorting(inPool(Arrays::parallelSort));
      case "by-path" -> sorting(a -> KeySort.by((String[]) a, s -> Path.of(s)));
      case "arrays-by-path" ->
          sorting(a -> Arrays.sort((String[]) a, Comparator.comparing(s -> Path.of(s))));
      case "unsigned" ->
          new Contestant(each(a -> DualPivot.sortUnsigned((int[]) a)), Contestant::isUnsigned);
      case "distinct" -> sorting(a -> DualPivot.sortDistinct((long[]) a));
      case "by-long" -> sorting(a -> KeySort.byLong((Data.Row[]) a, Data.Row::key));
      default ->
          Optional.ofNullable(Selections.of(name, data))
              .or(() -> Optional.ofNullable(IndexSorts.of(name)))
              .or(() -> Optional.ofNullable(Texts.contestant(name)))
              .or(() -> Optional.ofNullable(Awkward.contestant(name)))
              .orElseThrow(() -> new IllegalArgumentException("unknown sort: " + name));
    };
  }

  private static boolean isUnsigned(Object a, Object sorted) {
    IntStream positive = IntStream.of((int[]) sorted).filter(x -> x >= 0);
    IntStream negative = IntStream.of((int[]) sorted).filter(x -> x < 0);
    return Arrays.equals((int[]) a, IntStream.concat(positive, negative).toArray());
  }

  private static Contestant sorting(Consumer<Object> sort) {
    return new Contestant(each(sort), Objects::deepEquals);
  }

  private static Contestant dropIn(
      BiConsumer<Object[], @Nullable Comparator<Object>> sort, Data data) {
    return new Contestant(batch -> sort.accept(batch, data.order()), Objects::deepEquals);
  }

  static Consumer<Object[]> each(Consumer<Object> work) {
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
}

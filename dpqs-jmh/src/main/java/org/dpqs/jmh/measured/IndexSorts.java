package org.dpqs.jmh.measured;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dpqs.KeySort;
import org.dpqs.RowOrder;
import org.dpqs.patterns.Pattern;
import org.jspecify.annotations.Nullable;

/** The contestants that leave an array alone and give its order as indices. */
final class IndexSorts {
  /** For the sorts by two keys, whose input is the first column. */
  private static int[] secondColumn = {};

  private IndexSorts() {}

  static @Nullable Contestant of(String name) {
    return switch (name) {
      case "argsort" -> ordering(IndexSorts::argsort);
      case "argsort-outlier" -> ordering(IndexSorts::argsortWithOutlier);
      case "rows" -> ordering(a -> RowOrder.ascending((int[]) a).indices());
      case "rows-2" ->
          ordering(a -> RowOrder.ascending((int[]) a).thenAscending(second(a)).indices());
      case "fastutil-quick-indirect" -> indirect(IndexSorts::quickSort);
      case "fastutil-radix-indirect" -> indirect(IndexSorts::radixSort);
      case "fastutil-quick-indirect-2" ->
          indirect(
              (order, a) -> IntArrays.quickSort(order, (i, j) -> compareRows((int[]) a, i, j)));
      case "fastutil-radix-indirect-2" ->
          indirect((order, a) -> IntArrays.radixSortIndirect(order, (int[]) a, second(a), false));
      default -> null;
    };
  }

  /** Keeps the order of each array of a batch for its test. */
  private static Contestant ordering(Function<Object, int[]> sort) {
    IdentityHashMap<Object, int[]> orders = new IdentityHashMap<>();
    return new Contestant(
        Contestant.each(a -> orders.put(a, sort.apply(a))),
        (a, sorted) -> isOrder(orders.remove(a), a));
  }

  private static boolean isOrder(int @Nullable [] order, Object a) {
    return order != null
        && IntStream.of(order).collect(BitSet::new, BitSet::set, BitSet::or).cardinality()
            == Array.getLength(a)
        && IntStream.range(1, order.length)
            .allMatch(i -> Array.getDouble(a, order[i - 1]) <= Array.getDouble(a, order[i]));
  }

  private static Contestant indirect(BiConsumer<int[], Object> sort) {
    return ordering(
        a -> {
          int[] order = new int[Array.getLength(a)];
          Arrays.setAll(order, i -> i);
          sort.accept(order, a);
          return order;
        });
  }

  private static int[] argsort(Object a) {
    if (a instanceof long[] longs) {
      return KeySort.argsort(longs);
    }
    return a instanceof int[] ints ? KeySort.argsort(ints) : KeySort.argsort((double[]) a);
  }

  private static int[] argsortWithOutlier(Object a) {
    long[] keys = (long[]) a;
    keys[keys.length / 2] = Long.MAX_VALUE;
    return KeySort.argsort(keys);
  }

  private static void quickSort(int[] order, Object a) {
    if (a instanceof int[] ints) {
      IntArrays.quickSortIndirect(order, ints);
    } else {
      DoubleArrays.quickSortIndirect(order, (double[]) a);
    }
  }

  private static void radixSort(int[] order, Object a) {
    if (a instanceof int[] ints) {
      IntArrays.radixSortIndirect(order, ints, false);
    } else {
      DoubleArrays.radixSortIndirect(order, (double[]) a, false);
    }
  }

  private static int compareRows(int[] first, int i, int j) {
    return first[i] != first[j]
        ? Integer.compare(first[i], first[j])
        : Integer.compare(second(first)[i], second(first)[j]);
  }

  private static int[] second(Object first) {
    int size = ((int[]) first).length;
    if (secondColumn.length != size) {
      secondColumn = Pattern.RANDOM.ints(size, -1);
    }
    return secondColumn;
  }
}

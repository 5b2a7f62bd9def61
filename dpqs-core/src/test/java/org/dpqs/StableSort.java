package org.dpqs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Each way into the stable sort, as a sort of an array by a comparator. */
enum StableSort {
  ARRAY,
  RANGE,
  LIST,
  LINKED_LIST,
  PARALLEL,
  LATER_KEY,
  BY,
  ARGSORT,
  INDICES,
  LONGS,
  ROWS,
  LISTED_ROWS,
  COLUMN,
  LATER_COLUMN,
  STREAM;

  <T> void sort(T[] a, Comparator<T> c) {
    int n = a.length;
    switch (this) {
      case ARRAY -> DualPivot.sort(a, c);
      case RANGE -> {
        T[] padded = Arrays.copyOf(a, n + 7);
        System.arraycopy(a, 0, padded, 5, n);
        try {
          DualPivot.sort(padded, 5, n + 5, c);
        } finally {
          System.arraycopy(padded, 5, a, 0, n);
        }
      }
      case LIST -> DualPivot.sort(Arrays.asList(a), c);
      case LINKED_LIST -> {
        @SuppressWarnings("JdkObsolete")
        List<T> list = new LinkedList<>(Arrays.asList(a));
        DualPivot.sort(list, c);
        list.toArray(a);
      }
      case PARALLEL -> DualPivot.parallelSort(a, c);
      case LATER_KEY -> DualPivot.sort(a, Comparator.<T>comparingInt(x -> 0).thenComparing(c));
      case BY -> KeySort.by(a, x -> x, c);
      case ARGSORT -> arrange(a, KeySort.argsort(a, c));
      case INDICES -> arrange(a, KeySort.argsort(n, (i, j) -> c.compare(a[i], a[j])));
      case LONGS -> {
        long[] rows = LongStream.range(0, n).toArray();
        DualPivot.sort(rows, (i, j) -> c.compare(a[(int) i], a[(int) j]));
        arrange(a, LongStream.of(rows).mapToInt(i -> (int) i).toArray());
      }
      case ROWS -> arrange(a, KeySort.argsort(n, RowComparator.comparing(i -> a[i], c)));
      case LISTED_ROWS -> {
        int[] rows = IntStream.range(1, n + 1).toArray();
        DualPivot.sort(rows, RowComparator.comparing(i -> a[i - 1], c));
        arrange(a, IntStream.of(rows).map(i -> i - 1).toArray());
      }
      case COLUMN -> RowOrder.ascending(a, c).apply(a);
      case LATER_COLUMN -> RowOrder.ascending(new int[n]).thenAscending(a, c).apply(a);
      case STREAM -> Sorted.stream(Stream.of(a), c).toList().toArray(a);
    }
  }

  static <T> void arrange(T[] a, int[] order) {
    T[] input = a.clone();
    Arrays.setAll(a, i -> input[order[i]]);
  }
}

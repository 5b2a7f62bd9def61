package org.dpqs;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Uses every kind of entry point, with enough work to reach threads and copied loops, and throws if
 * a result is wrong. It needs only the JDK, so that any class loader can run it.
 */
public final class EverySort implements Runnable {
  private static final int SIZE = 40_000;
  private static final int ROUNDS_TO_A_COPY = 18;

  @Override
  public void run() {
    long[] keys = new Random(1).longs(SIZE).toArray();
    long[] sorted = LongStream.of(keys).sorted().toArray();
    for (Consumer<long[]> sort :
        List.<Consumer<long[]>>of(
            DualPivot::sort,
            DualPivot::parallelSort,
            CountQuicksort::sort,
            a -> DualPivot.sort(a, Long::compare),
            a -> ColumnSort.by(a).carrying(new String[SIZE]).sort(),
            a -> Arrays.setAll(a, permuted(keys, TopK.least(keys, SIZE))),
            a ->
                Arrays.setAll(
                    a,
                    permuted(keys, KeySort.argsort(SIZE, RowComparator.comparing(i -> keys[i])))),
            a -> RowOrder.ascending(a).apply(a),
            a -> Selection.partialSort(a, SIZE))) {
      long[] a = keys.clone();
      sort.accept(a);
      check(Arrays.equals(sorted, a));
    }
    // One comparator of the JDK's own class, and one of a class beside this one.
    for (Comparator<Long> c :
        List.<Comparator<Long>>of(Comparator.comparingLong(x -> x), Long::compare)) {
      for (Consumer<Long[]> sort :
          List.<Consumer<Long[]>>of(
              DualPivot::sort,
              a -> DualPivot.sort(a, c),
              a -> DualPivot.parallelSort(a, c),
              a -> DualPivot.sort(a, KeyComparator.comparingLong(x -> x)),
              a -> CountQuicksort.sort(a, c),
              a -> Selection.partialSort(a, SIZE, c),
              a -> DualPivot.sort(Arrays.asList(a).subList(0, SIZE), c),
              a -> KeySort.byLong(Arrays.asList(a), x -> x))) {
        Long[] a = LongStream.of(keys).boxed().toArray(Long[]::new);
        sort.accept(a);
        check(Arrays.equals(sorted, Stream.of(a).mapToLong(x -> x).toArray()));
      }
    }
    Long[] many = LongStream.range(0, 1_000_000).boxed().toArray(Long[]::new);
    for (int round = 0; round < ROUNDS_TO_A_COPY; round++) {
      DualPivot.sort(many, (x, y) -> Long.compare(y, x));
    }
    check(many[0] == many.length - 1);
    Collections.shuffle(Arrays.asList(many).subList(0, SIZE), new Random(1));
    DualPivot.sort(many, Comparator.nullsLast(Comparator.comparing(x -> x)));
    check(many[7] == 7);
    long[] falling = LongStream.range(0, 300_000).map(x -> -x).toArray();
    for (int round = 0; round < ROUNDS_TO_A_COPY; round++) {
      DualPivot.sort(falling, Long::compare);
    }
    check(falling[falling.length - 1] == 0);
    String[] texts = LongStream.of(keys).mapToObj(Long::toString).toArray(String[]::new);
    List<String> first = Sorted.stream(Stream.of(texts)).limit(3).toList();
    check(first.equals(Stream.of(texts).collect(Sorted.least(3, String::compareTo))));
    DualPivot.sort(texts);
    check(first.equals(List.of(texts).subList(0, 3)));
    check(DualPivot.engineInfo().lines().count() == 4);
  }

  private static IntToLongFunction permuted(long[] keys, int[] order) {
    return i -> keys[order[i]];
  }

  private static void check(boolean right) {
    if (!right) {
      throw new AssertionError("wrong result");
    }
  }
}

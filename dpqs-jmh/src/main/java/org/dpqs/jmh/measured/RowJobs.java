package org.dpqs.jmh.measured;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dpqs.DualPivot;
import org.dpqs.KeySort;
import org.dpqs.PrimitiveComparator;
import org.dpqs.RowComparator;
import org.dpqs.TopK;
import org.dpqs.patterns.Pattern;

/** The jobs of {@code RowComparator} and {@code TopK}, whose result is a list of rows. */
final class RowJobs {
  private RowJobs() {}

  /**
   * The rival is not stable, so a row is right wherever it ties with the one that belongs there.
   */
  private static TableJob job(
      int size, int k, IntComparator order, Supplier<int[]> ours, Supplier<int[]> rival) {
    int[] expected = IntStream.range(0, size).toArray();
    IntArrays.mergeSort(expected, order);
    int[][] result = {{}};
    return new TableJob(
        () -> result[0] = new int[0],
        () -> result[0] = ours.get(),
        () -> result[0] = rival.get(),
        () ->
            IntStream.of(result[0]).collect(BitSet::new, BitSet::set, BitSet::or).cardinality()
                    == Math.min(k, size)
                && IntStream.range(0, result[0].length)
                    .allMatch(i -> order.compare(result[0][i], expected[i]) == 0));
  }

  static TableJob top(float[] scores, int k) {
    IntComparator bestFirst = (x, y) -> Float.compare(scores[y], scores[x]);
    return job(scores.length, k, bestFirst, () -> TopK.greatest(scores, k), () -> heap(scores, k));
  }

  private static int[] heap(float[] scores, int k) {
    IntHeapPriorityQueue heap =
        new IntHeapPriorityQueue(
            rows(Math.min(k, scores.length)), (x, y) -> Float.compare(scores[x], scores[y]));
    float bound = scores[heap.firstInt()];
    for (int row = k; row < scores.length; row++) {
      if (scores[row] > bound) {
        heap.dequeueInt();
        heap.enqueue(row);
        bound = scores[heap.firstInt()];
      }
    }
    return drain(heap);
  }

  /**
   * By a delay in whole minutes, longest first and a twentieth of them null; then by a number that
   * has a pattern.
   */
  static TableJob orderBy(Pattern pattern, int size, int limit, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] delay = new double[size];
    Arrays.setAll(delay, row -> Math.rint(30 * random.nextExponential()) - 10);
    BitSet missing = new BitSet();
    random.ints(size / 20, 0, size).forEach(missing::set);
    long[] id = pattern.longs(size, seed);
    RowComparator keys =
        RowComparator.comparingDouble(row -> delay[row])
            .reversed()
            .nullsLast(missing::get)
            .thenComparingLong(row -> id[row]);
    IntComparator byHand =
        (x, y) -> {
          boolean xIsNull = missing.get(x);
          if (xIsNull != missing.get(y)) {
            return xIsNull ? 1 : -1;
          }
          int order = xIsNull ? 0 : Double.compare(delay[y], delay[x]);
          return order != 0 ? order : Long.compare(id[x], id[y]);
        };
    return limit == size
        ? job(size, size, byHand, () -> KeySort.argsort(size, keys), () -> quickSort(size, byHand))
        : job(
            size,
            limit,
            byHand,
            () -> TopK.least(0, size, limit, keys),
            () -> heap(size, limit, byHand));
  }

  private static int[] heap(int size, int k, IntComparator order) {
    IntHeapPriorityQueue heap = new IntHeapPriorityQueue(rows(k), (x, y) -> order.compare(y, x));
    int bound = heap.firstInt();
    for (int row = k; row < size; row++) {
      if (order.compare(row, bound) < 0) {
        heap.dequeueInt();
        heap.enqueue(row);
        bound = heap.firstInt();
      }
    }
    return drain(heap);
  }

  /** The best k of each group of neighbouring rows, against the JDK's heap. */
  static TableJob best(long[] keys, int k, int group, boolean byKey) {
    PrimitiveComparator.OfInt order =
        byKey
            ? RowComparator.comparingLong(row -> keys[row])
            : (x, y) -> Long.compare(keys[x], keys[y]);
    int[][] found = new int[keys.length / group][];
    return new TableJob(
        () -> Arrays.fill(found, new int[0]),
        () -> Arrays.setAll(found, i -> TopK.least(i * group, (i + 1) * group, k, order)),
        () -> Arrays.setAll(found, i -> queue(keys, i * group, (i + 1) * group, k)),
        () ->
            IntStream.range(0, found.length)
                .allMatch(
                    i ->
                        Arrays.equals(
                            Arrays.stream(keys, i * group, (i + 1) * group)
                                .sorted()
                                .limit(k)
                                .toArray(),
                            IntStream.of(found[i]).mapToLong(row -> keys[row]).toArray())));
  }

  private static int[] queue(long[] keys, int from, int to, int k) {
    PriorityQueue<Integer> heap = new PriorityQueue<>(k, (x, y) -> Long.compare(keys[y], keys[x]));
    for (int row = from; row < to; row++) {
      if (heap.size() < k) {
        heap.add(row);
      } else if (heap.comparator().compare(row, heap.peek()) > 0) {
        heap.poll();
        heap.add(row);
      }
    }
    int[] rows = new int[heap.size()];
    for (int i = rows.length - 1; i >= 0; i--) {
      rows[i] = heap.poll();
    }
    return rows;
  }

  /** Shuffled names as UTF-8, one after another. It writes their offsets. */
  private static byte[] names(int[] offsets, long seed) {
    int size = offsets.length - 1;
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    int[] ranks = Pattern.PERMUTATION.ints(size, seed);
    for (int row = 0; row < size; row++) {
      buffer.writeBytes(Names.at(Names.LATIN, ranks[row], size).getBytes(UTF_8));
      offsets[row + 1] = buffer.size();
    }
    return buffer.toByteArray();
  }

  /** So many evenly spaced rows of the names in a direct buffer. */
  static TableJob buffer(int size, int chosen, long seed) {
    int[] offsets = new int[size + 1];
    byte[] names = names(offsets, seed);
    ByteBuffer data = ByteBuffer.allocateDirect(names.length).put(names);
    IntComparator byHand =
        (x, y) -> {
          int i = offsets[x];
          int j = offsets[y];
          for (; i < offsets[x + 1] && j < offsets[y + 1]; i++, j++) {
            int order = Byte.compareUnsigned(data.get(i), data.get(j));
            if (order != 0) {
              return order;
            }
          }
          return (offsets[x + 1] - i) - (offsets[y + 1] - j);
        };
    RowComparator order =
        RowComparator.comparingBytes(data, row -> offsets[row], row -> offsets[row + 1]);
    int[] input = IntStream.range(0, chosen).map(i -> i * (size / chosen)).toArray();
    int[] rows = input.clone();
    return new TableJob(
        () -> System.arraycopy(input, 0, rows, 0, chosen),
        () -> DualPivot.sort(rows, order),
        () -> IntArrays.quickSort(rows, byHand),
        () ->
            IntStream.range(1, chosen).allMatch(i -> byHand.compare(rows[i - 1], rows[i]) <= 0)
                && Arrays.equals(input, IntStream.of(rows).sorted().toArray()));
  }

  static TableJob slices(int size, long seed) {
    int[] offsets = new int[size + 1];
    byte[] data = names(offsets, seed);
    IntComparator byHand =
        (x, y) ->
            Arrays.compareUnsigned(
                data, offsets[x], offsets[x + 1], data, offsets[y], offsets[y + 1]);
    return job(
        size,
        size,
        byHand,
        () -> KeySort.argsort(size, RowComparator.comparingBytes(data, offsets)),
        () -> quickSort(size, byHand));
  }

  private static int[] quickSort(int size, IntComparator order) {
    int[] rows = rows(size);
    IntArrays.quickSort(rows, order);
    return rows;
  }

  private static int[] rows(int size) {
    int[] rows = new int[size];
    Arrays.setAll(rows, row -> row);
    return rows;
  }

  /** The rows of a heap that has the worst on top, best first. */
  private static int[] drain(IntHeapPriorityQueue heap) {
    int[] rows = new int[heap.size()];
    for (int i = rows.length - 1; i >= 0; i--) {
      rows[i] = heap.dequeueInt();
    }
    return rows;
  }
}

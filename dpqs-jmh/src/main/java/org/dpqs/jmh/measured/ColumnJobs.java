package org.dpqs.jmh.measured;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.dpqs.ColumnSort;
import org.dpqs.PrimitiveComparator;
import org.dpqs.RowComparator;
import org.dpqs.patterns.Pattern;

/**
 * The jobs of {@code ColumnSort}. A result must be in order, and hold the same rows as the input.
 */
final class ColumnJobs {
  private static final int MEAN_DEGREE = 20;
  private static final int RECORD = 40;

  private ColumnJobs() {}

  static TableJob pairs(Pattern pattern, int size, long seed) {
    long[] firstKeys = pattern.longs(size, seed);
    long[] firstValues = Pattern.RANDOM.longs(size, ~seed);
    long[] keys = firstKeys.clone();
    long[] values = firstValues.clone();
    IntToLongFunction row = i -> HashCommon.mix(keys[i]) + values[i];
    long rows = fingerprint(size, row);
    return new TableJob(
        () -> {
          System.arraycopy(firstKeys, 0, keys, 0, size);
          System.arraycopy(firstValues, 0, values, 0, size);
        },
        () -> ColumnSort.by(keys).carrying(values).sort(),
        () -> LongArrays.radixSort(keys, values),
        () -> all(size, i -> keys[i - 1] <= keys[i]) && fingerprint(size, row) == rows);
  }

  static TableJob edges(int size, long seed) {
    Graph graph = new Graph(size, seed);
    int[] source = graph.source;
    int[] target = graph.target;
    return new TableJob(
        graph::reset,
        () -> ColumnSort.by(source).thenBy(target).sort(),
        () -> IntArrays.radixSort(source, target),
        () -> all(size, i -> graph.edge(i - 1) <= graph.edge(i)) && graph.hasItsEdges());
  }

  static TableJob edgeRanges(int size, long seed) {
    Graph graph = new Graph(size, seed);
    int[] source = graph.source;
    int[] target = graph.target;
    SplittableRandom random = new SplittableRandom(seed);
    IntArrayList list = IntArrayList.of(0);
    for (int end = 0; end < size; list.add(end)) {
      end = Math.min(size, end + random.nextInt(MEAN_DEGREE / 2, 3 * MEAN_DEGREE / 2 + 1));
    }
    int[] ends = list.toIntArray();
    return new TableJob(
        graph::reset,
        () -> {
          ColumnSort sort = ColumnSort.by(target).carrying(source);
          for (int i = 1; i < ends.length; i++) {
            sort.sort(ends[i - 1], ends[i]);
          }
        },
        () -> {
          for (int i = 1; i < ends.length; i++) {
            IntArrays.quickSort(target, source, ends[i - 1], ends[i]);
          }
        },
        () ->
            all(size, i -> target[i - 1] <= target[i] || Arrays.binarySearch(ends, i) >= 0)
                && graph.hasItsEdges());
  }

  /** The rows of a sparse matrix, against an insertion sort of both arrays. */
  static TableJob sparse(int size, long seed) {
    SparseMatrix matrix = new SparseMatrix(size, seed);
    return new TableJob(
        matrix::reset, matrix::sortByColumnSort, matrix::sortByInsertion, matrix::isSorted);
  }

  /** Records of 40 bytes in a direct buffer, by an int of 1,000 values and then a long. */
  static TableJob records(int size, boolean byKeys, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ByteBuffer input = ByteBuffer.allocate(RECORD * size).order(ByteOrder.nativeOrder());
    for (int row = 0; row < size; row++) {
      input
          .putInt(RECORD * row, random.nextInt(1_000))
          .putLong(RECORD * row + 8, random.nextLong());
      input.putLong(RECORD * row + 32, row);
    }
    ByteBuffer data = ByteBuffer.allocateDirect(RECORD * size).order(ByteOrder.nativeOrder());
    ByHand byHand =
        (i, j) -> {
          int order = Integer.compare(data.getInt(RECORD * i), data.getInt(RECORD * j));
          return order != 0
              ? order
              : Long.compare(data.getLong(RECORD * i + 8), data.getLong(RECORD * j + 8));
        };
    PrimitiveComparator.OfInt order =
        byKeys
            ? RowComparator.comparingLong(row -> data.getInt(RECORD * row))
                .thenComparingLong(row -> data.getLong(RECORD * row + 8))
            : byHand;
    long rows = fingerprint(size, row -> input.getLong(RECORD * row + 8) + row);
    return new TableJob(
        () -> data.put(0, input.array()),
        () -> ColumnSort.sortRows(0, size, order, (i, j) -> swap(data, i, j)),
        () -> it.unimi.dsi.fastutil.Arrays.quickSort(0, size, byHand, (i, j) -> swap(data, i, j)),
        () ->
            all(size, i -> byHand.compare(i - 1, i) <= 0)
                && fingerprint(
                        size,
                        row -> data.getLong(RECORD * row + 8) + data.getLong(RECORD * row + 32))
                    == rows);
  }

  /** One lambda for both sorts. */
  private interface ByHand extends IntComparator, PrimitiveComparator.OfInt {
    @Override
    int compare(int i, int j);
  }

  private static void swap(ByteBuffer data, int i, int j) {
    for (int offset = 0; offset < RECORD; offset += Long.BYTES) {
      long x = data.getLong(RECORD * i + offset);
      data.putLong(RECORD * i + offset, data.getLong(RECORD * j + offset));
      data.putLong(RECORD * j + offset, x);
    }
  }

  /** Edges in random order, of which a tenth of the nodes has nearly half. */
  private static final class Graph {
    final int[] source;
    final int[] target;
    private final int[] firstSource;
    private final int[] firstTarget;
    private final long edges;

    Graph(int size, long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      int nodes = size / MEAN_DEGREE;
      firstSource = random.doubles(size).mapToInt(x -> (int) (x * x * x * nodes)).toArray();
      firstTarget = random.doubles(size).mapToInt(x -> (int) (x * x * x * nodes)).toArray();
      source = firstSource.clone();
      target = firstTarget.clone();
      edges = fingerprint(size, this::edge);
    }

    long edge(int i) {
      return (long) source[i] << Integer.SIZE | target[i];
    }

    void reset() {
      System.arraycopy(firstSource, 0, source, 0, source.length);
      System.arraycopy(firstTarget, 0, target, 0, target.length);
    }

    boolean hasItsEdges() {
      return fingerprint(source.length, this::edge) == edges;
    }
  }

  /** Whether a test holds for every row but the first. */
  private static boolean all(int size, IntPredicate test) {
    return IntStream.range(1, size).allMatch(test);
  }

  /** The same for the same rows in any order. */
  private static long fingerprint(int size, IntToLongFunction row) {
    return IntStream.range(0, size).mapToLong(row).map(HashCommon::murmurHash3).sum();
  }
}

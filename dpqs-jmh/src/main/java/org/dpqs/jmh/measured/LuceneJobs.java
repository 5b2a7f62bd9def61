package org.dpqs.jmh.measured;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.lucene.util.ByteBlockPool;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefHash;
import org.apache.lucene.util.IntroSelector;
import org.dpqs.ColumnSort;
import org.dpqs.KeySort;
import org.dpqs.RowComparator;
import org.dpqs.jmh.model.Input;
import org.dpqs.jmh.model.Job;
import org.dpqs.patterns.Pattern;

/** The jobs whose rival is in Lucene. */
final class LuceneJobs {
  /** A node of the tree with so few points is not split. */
  private static final int LEAF = 16;

  private LuceneJobs() {}

  /**
   * Distinct terms in a pool of blocks. Lucene's sort spoils its hash, so each call gets a new one.
   */
  static Job<?> terms() {
    return Job.finding(
        "`RowComparator` / Lucene's `BytesRefHash.sort`; %s terms",
        Input.of((shape, size, seed) -> terms(size, seed), Terms::new),
        Terms::sortByKeys,
        terms -> terms.hash.sort(),
        (terms, ours, rivals) -> Arrays.equals(ours, Arrays.copyOf(rivals, terms.hash.size())));
  }

  private static List<BytesRef> terms(int size, long seed) {
    List<BytesRef> terms = new ArrayList<>();
    for (int rank : Pattern.PERMUTATION.ints(size, seed)) {
      byte[] name = (Names.at(Names.LATIN, rank, size) + " " + rank % 100).getBytes(UTF_8);
      terms.add(new BytesRef(name, 0, Math.min(name.length, Terms.MAX_SHORT)));
    }
    return terms;
  }

  private static final class Terms {
    /** A term is stored behind one byte that holds its length, up to this one. */
    static final int MAX_SHORT = 127;

    private final ByteBlockPool pool = new ByteBlockPool(new ByteBlockPool.DirectAllocator());
    private final BytesRefHash hash = new BytesRefHash(pool);

    Terms(List<BytesRef> terms) {
      terms.forEach(hash::add);
    }

    private byte[] block(int id) {
      return pool.getBuffer(hash.byteStart(id) >> ByteBlockPool.BYTE_BLOCK_SHIFT);
    }

    private int start(int id) {
      return (hash.byteStart(id) & ByteBlockPool.BYTE_BLOCK_MASK) + 1;
    }

    int[] sortByKeys() {
      RowComparator order =
          RowComparator.comparingBytes(
              this::block, this::start, id -> start(id) + block(id)[start(id) - 1]);
      return KeySort.argsort(hash.size(), order);
    }
  }

  /** Splits points at their median, by one coordinate after another. */
  static Job<double[][]> tree() {
    return new Job<>(
        "`ColumnSort.select` / Lucene's `IntroSelector`; a k-d tree of %s points",
        Input.of(
            (shape, size, seed) ->
                LongStream.range(0, 3)
                    .mapToObj(axis -> Pattern.RANDOM.doubles(size, 3 * seed + axis))
                    .toList(),
            axes -> axes.stream().map(double[]::clone).toArray(double[][]::new)),
        LuceneJobs::splitByColumnSort,
        LuceneJobs::splitBySelector,
        (ours, rivals) ->
            fingerprint(ours) == fingerprint(rivals) && isTree(ours) && isTree(rivals));
  }

  private static void splitByColumnSort(double[][] points) {
    ColumnSort[] sorts = new ColumnSort[3];
    Arrays.setAll(
        sorts,
        axis ->
            ColumnSort.by(points[axis])
                .carrying(points[(axis + 1) % 3])
                .carrying(points[(axis + 2) % 3]));
    forEachNode(
        0, points[0].length, 0, (from, mid, to, axis) -> sorts[axis].select(from, to, mid - from));
  }

  private static void splitBySelector(double[][] points) {
    Selector[] selectors = new Selector[3];
    Arrays.setAll(selectors, axis -> new Selector(points, axis));
    forEachNode(
        0, points[0].length, 0, (from, mid, to, axis) -> selectors[axis].select(from, to, mid));
  }

  private interface Node {
    void split(int from, int mid, int to, int axis);
  }

  private static void forEachNode(int from, int to, int axis, Node node) {
    if (to - from > LEAF) {
      int mid = (from + to) >>> 1;
      node.split(from, mid, to, axis);
      forEachNode(from, mid, (axis + 1) % 3, node);
      forEachNode(mid + 1, to, (axis + 1) % 3, node);
    }
  }

  private static boolean isTree(double[][] points) {
    boolean[] right = {true};
    forEachNode(
        0,
        points[0].length,
        0,
        (from, mid, to, axis) ->
            right[0] &=
                IntStream.range(from, to)
                    .allMatch(
                        i -> (i - mid) * Double.compare(points[axis][i], points[axis][mid]) >= 0));
    return right[0];
  }

  /** The same for the same points in any order. */
  private static long fingerprint(double[][] points) {
    return IntStream.range(0, points[0].length)
        .mapToLong(i -> Double.hashCode(points[0][i] * points[1][i] + points[2][i]))
        .sum();
  }

  private static final class Selector extends IntroSelector {
    private final double[][] points;
    private final double[] key;
    private double pivot;

    Selector(double[][] points, int axis) {
      this.points = points;
      this.key = points[axis];
    }

    @Override
    protected void setPivot(int i) {
      pivot = key[i];
    }

    @Override
    protected int comparePivot(int j) {
      return Double.compare(pivot, key[j]);
    }

    @Override
    protected void swap(int i, int j) {
      for (double[] column : points) {
        double x = column[i];
        column[i] = column[j];
        column[j] = x;
      }
    }
  }
}

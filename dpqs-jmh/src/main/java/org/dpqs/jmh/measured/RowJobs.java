package org.dpqs.jmh.measured;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dpqs.KeySort;
import org.dpqs.PrimitiveComparator;
import org.dpqs.RowComparator;
import org.dpqs.RowOrder;
import org.dpqs.TopK;
import org.dpqs.jmh.model.Figures;
import org.dpqs.jmh.model.Input;
import org.dpqs.jmh.model.Job;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Shape;

/**
 * The jobs whose result is a list of rows. Their rivals compare by code that is written by hand.
 */
final class RowJobs {
  /** A delay in whole minutes, of which a twentieth are null, and a number that has a shape. */
  private static final class Flights {
    final double[] delay;
    final BitSet missing = new BitSet();
    final long[] id;

    Flights(Shape shape, int size, long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      delay = new double[size];
      Arrays.setAll(delay, row -> Math.rint(30 * random.nextExponential()) - 10);
      random.ints(size / 20, 0, size).forEach(missing::set);
      id = shape.longs(size, seed);
    }

    RowComparator keys() {
      return RowComparator.comparingDouble(row -> delay[row])
          .reversed()
          .nullsLast(missing::get)
          .thenComparingLong(row -> id[row]);
    }

    int compare(int x, int y) {
      boolean xIsNull = missing.get(x);
      if (xIsNull != missing.get(y)) {
        return xIsNull ? 1 : -1;
      }
      int order = xIsNull ? 0 : Double.compare(delay[y], delay[x]);
      return order != 0 ? order : Long.compare(id[x], id[y]);
    }
  }

  /** Finds the best rows of a range. */
  private interface Search {
    int[] best(int from, int to);
  }

  private RowJobs() {}

  static Job<?> orderBy() {
    return Job.finding(
        "`RowComparator` / `quickSort`; %s rows by two columns of few values, one with nulls",
        Input.shared(Flights::new),
        table -> KeySort.argsort(table.id.length, table.keys()),
        table -> quickSort(table.id.length, table::compare),
        (table, ours, rivals) -> tie(ours, rivals, table::compare));
  }

  static Job<?> orderByLimit(int k) {
    return Job.finding(
        "`TopK` / a heap; the first " + k + " of %s rows by two columns",
        Input.shared(Flights::new),
        table -> TopK.least(0, table.id.length, k, table.keys()),
        table -> heap(table, k),
        (table, ours, rivals) -> tie(ours, rivals, table::compare));
  }

  static Job<?> twoColumns() {
    return Job.finding(
        "`RowOrder` / `radixSortIndirect`; %s rows by two ints",
        Input.shared(
            (shape, n, seed) -> new int[][] {shape.ints(n, seed), Pattern.RANDOM.ints(n, ~seed)}),
        columns -> RowOrder.ascending(columns[0]).thenAscending(columns[1]).indices(),
        columns -> {
          int[] rows = rows(columns[0].length);
          IntArrays.radixSortIndirect(rows, columns[0], columns[1], false);
          return rows;
        },
        (columns, ours, rivals) ->
            Stream.of(columns)
                .allMatch(a -> tie(ours, rivals, (x, y) -> Integer.compare(a[x], a[y]))));
  }

  static Job<?> top(int k) {
    return Job.finding(
        "`TopK` / a heap; the best " + Figures.number(k) + " of %s floats",
        Input.shared(Shape::floats),
        scores -> TopK.greatest(scores, k),
        scores -> heap(scores, k),
        (scores, ours, rivals) -> tie(ours, rivals, (x, y) -> Float.compare(scores[x], scores[y])));
  }

  static Job<?> bestByLambda(int k, int group) {
    return best(k, group, "a lambda", keys -> (x, y) -> Long.compare(keys[x], keys[y]));
  }

  static Job<?> bestByKey(int k, int group) {
    return best(k, group, "a key", keys -> RowComparator.comparingLong(row -> keys[row]));
  }

  /** The best k of each group of neighbouring rows, against the JDK's heap. */
  private static Job<?> best(
      int k, int group, String how, Function<long[], PrimitiveComparator.OfInt> orderOf) {
    return Job.finding(
        "`TopK` / a `PriorityQueue`; the best " + k + " of every " + group + " rows, by " + how,
        Input.shared(Shape::longs),
        keys -> {
          PrimitiveComparator.OfInt order = orderOf.apply(keys);
          return eachGroup(keys.length, group, (from, to) -> TopK.least(from, to, k, order));
        },
        keys -> eachGroup(keys.length, group, (from, to) -> queue(keys, from, to, k)),
        (keys, ours, rivals) ->
            IntStream.range(0, ours.length)
                .allMatch(i -> tie(ours[i], rivals[i], (x, y) -> Long.compare(keys[x], keys[y]))));
  }

  private static int[][] eachGroup(int size, int group, Search search) {
    int[][] found = new int[size / group][];
    Arrays.setAll(found, i -> search.best(i * group, (i + 1) * group));
    return found;
  }

  /** The rivals are not stable, so a row is right wherever it ties with the rival's. */
  static boolean tie(int[] ours, int[] rivals, IntComparator order) {
    return new IntOpenHashSet(ours).size() == rivals.length
        && IntStream.range(0, ours.length).allMatch(i -> order.compare(ours[i], rivals[i]) == 0);
  }

  static int[] quickSort(int size, IntComparator order) {
    int[] rows = rows(size);
    IntArrays.quickSort(rows, order);
    return rows;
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

  private static int[] heap(Flights table, int k) {
    IntHeapPriorityQueue heap = new IntHeapPriorityQueue(rows(k), (x, y) -> table.compare(y, x));
    int bound = heap.firstInt();
    for (int row = k; row < table.id.length; row++) {
      if (table.compare(row, bound) < 0) {
        heap.dequeueInt();
        heap.enqueue(row);
        bound = heap.firstInt();
      }
    }
    return drain(heap);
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

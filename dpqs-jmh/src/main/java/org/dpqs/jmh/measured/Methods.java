package org.dpqs.jmh.measured;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dpqs.CountQuicksort;
import org.dpqs.DualPivot;
import org.dpqs.KeyComparator;
import org.dpqs.KeySort;
import org.dpqs.Selection;
import org.dpqs.Sorted;
import org.dpqs.jmh.measured.Records.Order;
import org.dpqs.jmh.measured.Records.Row;
import org.dpqs.jmh.model.Input;
import org.dpqs.jmh.model.Job;
import org.dpqs.patterns.Shape;

/** The methods beside {@code DualPivot.sort}, each against the best rival that we know. */
final class Methods {
  private static final double[] FRACTIONS = {0.5, 0.9, 0.99};

  private Methods() {}

  /** Neither sort is stable, so the keys must differ. */
  static Job<?> countQuicksort() {
    Comparator<Row> order = (x, y) -> Long.compare(x.key(), y.key());
    return Records.COMPARABLE
        .inArray(Row[]::new)
        .by(
            "`CountQuicksort` / fastutil's `quickSort`; %s records",
            a -> CountQuicksort.sort(a, order))
        .against(a -> ObjectArrays.quickSort(a, order));
  }

  static Job<?> byPath() {
    Function<String, Path> path = s -> Path.of(s);
    return Texts.PATHS
        .by("paths", Comparator.comparing(path))
        .inArray(String[]::new)
        .by("`KeySort.by` a `Path` that is made from each of %s strings", a -> KeySort.by(a, path));
  }

  static Job<?> keyComparator() {
    Comparator<Order> keys =
        KeyComparator.comparing(Order::customer).thenComparingLong(Order::cents);
    return Records.ORDERS
        .inArray(Order[]::new)
        .by("`KeyComparator`; %s records by a path and a number", a -> DualPivot.sort(a, keys));
  }

  static Job<?> intsByComparator() {
    return Numbers.INTS
        .by(
            "`PrimitiveComparator` / fastutil's `mergeSort`; %s ints",
            a -> DualPivot.sort(a, Integer::compare))
        .against(a -> IntArrays.mergeSort(a, Integer::compare));
  }

  static Job<?> doublesByComparator() {
    return Numbers.DOUBLES
        .by(
            "`PrimitiveComparator` / fastutil's `mergeSort`; %s doubles",
            a -> DualPivot.sort(a, Double::compare))
        .against(a -> DoubleArrays.mergeSort(a, Double::compare));
  }

  static Job<?> quantiles() {
    return Job.finding(
        "Three `quantiles` / Commons Numbers; %s doubles",
        Input.shared(Shape::doubles),
        a -> Selection.quantiles(a, FRACTIONS),
        Methods::quantilesByCommons,
        (a, ours, rivals) ->
            IntStream.range(0, FRACTIONS.length)
                .allMatch(i -> Math.abs(ours[i] - rivals[i]) <= Math.abs(rivals[i]) * 1e-12));
  }

  private static double[] quantilesByCommons(double[] values) {
    double[] a = values.clone();
    double[] ranks = DoubleStream.of(FRACTIONS).map(p -> p * (a.length - 1)).toArray();
    org.apache.commons.numbers.arrays.Selection.select(
        a,
        DoubleStream.of(ranks)
            .mapToInt(rank -> (int) rank)
            .flatMap(i -> IntStream.of(i, i + 1))
            .toArray());
    return DoubleStream.of(ranks)
        .map(rank -> a[(int) rank] + (rank % 1) * (a[(int) rank + 1] - a[(int) rank]))
        .toArray();
  }

  static Job<?> least(int k) {
    Comparator<? super Row> order = Records.BY_LAMBDA.order();
    return Job.finding(
        "`Sorted.least(" + k + ")` / a loop around a `PriorityQueue`; %s records",
        Records.BY_LAMBDA.inList().input(),
        rows -> rows.stream().collect(Sorted.<Row>least(k, order)),
        rows -> heap(rows, k, order),
        (rows, ours, rivals) -> ours.equals(rivals));
  }

  private static List<Row> heap(List<Row> rows, int k, Comparator<? super Row> order) {
    PriorityQueue<Row> heap = new PriorityQueue<>(order.reversed());
    heap.addAll(rows.subList(0, k));
    for (int i = k; i < rows.size(); i++) {
      if (order.compare(rows.get(i), heap.peek()) < 0) {
        heap.remove();
        heap.add(rows.get(i));
      }
    }
    return heap.stream().sorted(order).toList();
  }
}

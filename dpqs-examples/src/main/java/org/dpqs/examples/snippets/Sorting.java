package org.dpqs.examples.snippets;

import java.nio.file.Path;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.dpqs.DualPivot;
import org.dpqs.KeyComparator;
import org.dpqs.KeySort;
import org.dpqs.OrderCheck;
import org.dpqs.Orderings;
import org.dpqs.RowOrder;
import org.dpqs.Selection;
import org.dpqs.Sorted;

/** Everyday use of the library. */
public final class Sorting {
  record Order(String name, long cents) {}

  private Sorting() {}

  @SuppressWarnings({"UnusedVariable", "ComparisonContractViolated"})
  public static void main(String[] args) {
    int[] numbers = {5, 3, 9, 1};
    DualPivot.sort(numbers); // was: Arrays.sort(numbers);

    List<Order> orders = new ArrayList<>(List.of(new Order("b", 250), new Order("a", 990)));
    Comparator<Order> byName = Comparator.comparing(Order::name).thenComparingLong(Order::cents);
    DualPivot.sort(orders, byName); // was: orders.sort(byName);

    List<Order> firstTen = Sorted.stream(orders.stream(), byName).limit(10).toList();
    List<Order> copy = Sorted.copyOf(orders, byName);
    List<String> sortedNames = orders.stream().map(Order::name).collect(Sorted.toList());
    List<Order> leastTen = orders.stream().collect(Sorted.least(10, byName));

    KeySort.byLong(orders, Order::cents); // stable: equal amounts keep their order
    KeySort.by(orders, order -> Path.of(order.name()));

    double[] millis = {12.5, 3.1, 48.0, 7.7, 9.2};
    int[] fastestFirst = KeySort.argsort(millis); // fastestFirst = 1, 3, 4, 0, 2
    double[] p50p90 = Selection.quantiles(millis, 0.5, 0.9); // p50p90 = 9.2, 33.8
    double least = Selection.select(millis, 0); // least = 3.1

    int[] ids = {7, 3, 7, -1};
    DualPivot.sortUnsigned(ids); // ids = 3, 7, 7, -1
    int[] distinct = Arrays.copyOf(ids, DualPivot.sortDistinct(ids)); // distinct = -1, 3, 7

    List<String> files = new ArrayList<>(List.of("file10", "Äpfel", "file2"));
    DualPivot.sort(files, Collator.getInstance(Locale.GERMAN)); // files = Äpfel, file10, file2
    DualPivot.sort(files, Orderings.alphanumeric()); // files = file2, file10, Äpfel

    Comparator<Double> naive = (x, y) -> x < y ? -1 : x > y ? 1 : 0;
    OrderCheck.find(List.of(2.0, Double.NaN, 1.0), naive).ifPresent(System.out::println);

    DualPivot.sort(orders, KeyComparator.comparing(Order::name).thenComparingLong(Order::cents));

    Comparator<Order> byCents = Comparator.comparingLong(Order::cents);
    Comparator<Order> byLength = (x, y) -> x.name().length() - y.name().length();
    System.out.println(DualPivot.explain(byCents.thenComparing(byLength)));

    int[] day = {2, 1, 2};
    double[] price = {9.5, 3.0, 12.0};
    String[] names = {"b", "a", "c"};
    RowOrder.ascending(day).thenDescending(price).apply(price).apply(names); // names = a, c, b
    int[] rows = {0, 1, 2};
    DualPivot.sort(rows, (i, j) -> Double.compare(price[j], price[i])); // rows = 1, 2, 0
  }
}

package org.dpqs.examples.snippets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dpqs.DualPivot;
import org.dpqs.KeySort;
import org.dpqs.Selection;

/** Everyday use of the library. */
public final class Sorting {
  record Order(String customer, long cents) {}

  private Sorting() {}

  public static void main(String[] args) {
    int[] numbers = {5, 3, 9, 1};
    DualPivot.sort(numbers); // was: Arrays.sort(numbers);
    System.out.println(Arrays.toString(numbers));

    List<Order> orders = new ArrayList<>(List.of(new Order("b", 250), new Order("a", 990)));
    DualPivot.sort(orders, Comparator.comparing(Order::customer));
    KeySort.byLong(orders, Order::cents); // stable: equal amounts stay in customer order
    System.out.println(orders);

    double[] millis = {12.5, 3.1, 48.0, 7.7, 9.2};
    int[] fastestFirst = KeySort.argsort(millis); // 1, 3, 4, 0, 2
    double median = Selection.select(millis, millis.length / 2); // 9.2
    System.out.println(Arrays.toString(fastestFirst) + " " + median);
  }
}

package sorts;

import static java.util.Arrays.parallelSort;
import static java.util.Collections.sort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Calls the JDK's sorts in every way that the recipe must change. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    int[] ints = {5, 3, 9, 1};
    Arrays.sort(ints, 1, 4);
    double[] doubles = {2.5, -0.0, 0.0, -1};
    parallelSort(doubles);
    String[] words = {"pear", "Fig", "apple"};
    java.util.Arrays.parallelSort(words, String.CASE_INSENSITIVE_ORDER);
    System.out.println(Arrays.toString(ints) + Arrays.toString(doubles) + Arrays.toString(words));

    List<String> list = new ArrayList<>(List.of(words));
    Collections.sort(list, Comparator.comparing(String::length));
    System.out.println(list);
    sort(list);
    System.out.println(list);

    Consumer<int[]> ofInts = Arrays::sort;
    ofInts.accept(ints);
    BiConsumer<List<String>, Comparator<String>> ofList = Collections::sort;
    ofList.accept(list, Comparator.reverseOrder());
    System.out.println(Arrays.toString(ints) + list);
  }
}

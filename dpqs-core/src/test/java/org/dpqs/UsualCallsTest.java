package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The usual ways to call each generic method, with implicit lambdas. That these compile is half the
 * test.
 */
@Again.ObjectsOn25
class UsualCallsTest {
  private static final List<String> INPUT = List.of("ccc", "a", "bb");
  private static final List<String> SORTED = List.of("a", "bb", "ccc");

  private static void assertSorts(Consumer<String[]> sort) {
    String[] a = INPUT.toArray(String[]::new);
    sort.accept(a);
    assertEquals(SORTED, List.of(a));
  }

  @Test
  void streams() {
    assertEquals(SORTED, Sorted.stream(INPUT.stream().map(s -> s.trim())).toList());
    assertEquals(SORTED, Sorted.stream(INPUT.stream().flatMap(s -> Stream.of(s))).toList());
    assertEquals(
        SORTED,
        Sorted.stream(INPUT.stream().map(s -> s.trim()), Comparator.comparing(String::length))
            .toList());
    assertEquals(SORTED, Sorted.stream(INPUT.stream(), (x, y) -> x.length() - y.length()).toList());
    assertEquals(
        SORTED,
        Sorted.stream(INPUT.stream(), Comparator.comparing(s -> s.length()))
            .map(s -> s.trim())
            .toList());
    assertEquals(
        SORTED,
        Sorted.stream(INPUT.stream().map(s -> s.trim()), Comparator.<String>naturalOrder())
            .map(s -> s.trim())
            .toList());
    assertEquals(
        1, Sorted.stream(INPUT.stream().mapToInt(s -> s.length())).findFirst().orElseThrow());
    Stream<? extends CharSequence> some = INPUT.stream();
    assertEquals(SORTED, Sorted.stream(some, Comparator.comparingInt(s -> s.length())).toList());
  }

  @Test
  void copiesAndCollectors() {
    assertEquals(
        SORTED, Sorted.copyOf(INPUT.stream().map(s -> s.trim()).collect(Collectors.toSet())));
    assertEquals(SORTED, Sorted.copyOf(INPUT, Comparator.comparing(s -> s.length())));
    assertEquals(SORTED, INPUT.stream().map(s -> s.trim()).collect(Sorted.toList()));
    assertEquals(SORTED, INPUT.stream().collect(Sorted.toList((x, y) -> x.length() - y.length())));
    assertEquals(SORTED, INPUT.stream().map(s -> s.trim()).collect(Sorted.least(3)));
    assertEquals(
        SORTED, INPUT.stream().collect(Sorted.least(3, Comparator.comparing(s -> s.length()))));
    assertTrue(OrderCheck.find(INPUT, Comparator.comparing(s -> s.length())).isEmpty());
    assertTrue(OrderCheck.find(INPUT.stream().map(s -> s.trim()).toList()).isEmpty());
  }

  @Test
  void sorts() {
    assertSorts(a -> DualPivot.sort(a, Comparator.comparing(s -> s.length())));
    assertSorts(a -> DualPivot.sort(a, 0, 3, (x, y) -> x.length() - y.length()));
    assertSorts(a -> DualPivot.sort(Arrays.asList(a), KeyComparator.comparing(s -> s.length())));
    assertSorts(
        a ->
            DualPivot.sort(
                Arrays.asList(a),
                KeyComparator.comparingInt(String::length).thenComparing(s -> s.trim())));
    assertSorts(a -> DualPivot.parallelSort(a, Comparator.comparingInt(s -> s.length())));
    assertSorts(a -> CountQuicksort.sort(a, (x, y) -> x.length() - y.length()));
    assertSorts(a -> KeySort.by(a, s -> s.length()));
    assertSorts(
        a -> KeySort.by(Arrays.asList(a), s -> s.trim(), (x, y) -> x.length() - y.length()));
    assertSorts(a -> KeySort.byInt(a, s -> s.length()));
    assertSorts(a -> KeySort.byLong(Arrays.asList(a), s -> s.length()));
    assertSorts(a -> KeySort.byDouble(a, s -> s.length()));
    assertSorts(a -> Selection.partialSort(a, 3, Comparator.comparing(s -> s.length())));
    assertSorts(a -> assertEquals("bb", Selection.select(a, 1, (x, y) -> x.length() - y.length())));
    assertSorts(a -> RowOrder.ascending(a, Comparator.comparing(s -> s.length())).apply(a));
    assertArrayEquals(
        new int[] {1, 2, 0},
        KeySort.argsort(INPUT.toArray(String[]::new), (x, y) -> x.length() - y.length()));
  }
}

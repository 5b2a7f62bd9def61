package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The work of a sort by keys follows the disorder of its input, at every entry point. */
class DisorderTest {
  private final Random random = new Random(1);

  /** Sorts a list, checks it against the JDK, and returns how many bytes the sort allocated. */
  private static <T> long check(List<T> input, Comparator<? super T> c) {
    List<T> expected = new ArrayList<>(input);
    expected.sort(c);
    DualPivot.sort(new ArrayList<>(input), c); // This one loads the classes.
    List<T> actual = new ArrayList<>(input);
    long bytes = Threads.bytesAllocatedBy(() -> DualPivot.sort(actual, c));
    for (int i = 0; i < expected.size(); i++) {
      assertSame(expected.get(i), actual.get(i));
    }
    return bytes;
  }

  private String text(char first, int letters, int length) {
    StringBuilder text = new StringBuilder();
    random.ints(length, first, first + letters).forEach(text::appendCodePoint);
    return text.toString();
  }

  @Test
  void runsAreFoundAlsoWhereTheKeysAreMadeUpFront() {
    List<BiConsumer<Item[], Comparator<Item>>> sorts =
        List.of(
            (a, c) -> KeySort.by(a, x -> x, c),
            (a, c) -> KeySort.argsort(a, c),
            (a, c) -> RowOrder.ascending(a, c));
    for (Pattern pattern :
        List.of(Pattern.ONE_APPENDED, Pattern.SWAPPED, Pattern.ALL_LATE, Pattern.RUNS_4)) {
      CountingComparator<Item> theirs = CountingComparator.natural();
      Arrays.sort(Item.of(pattern, 40_000), theirs);
      for (BiConsumer<Item[], Comparator<Item>> sort : sorts) {
        CountingComparator<Item> ours = CountingComparator.natural();
        sort.accept(Item.of(pattern, 40_000), ours);
        long forTies = sort.equals(sorts.get(2)) ? 40_000 : 0;
        assertTrue(ours.count() <= 1.25 * theirs.count() + forTies, pattern + ": " + ours.count());
      }
    }
  }

  @Test
  void aFewElementsThatWereAppendedFindTheirPlaces() {
    for (int appended = 1; appended <= 12; appended++) {
      for (int values : new int[] {3, 1_000}) {
        List<Item> list = new ArrayList<>(List.of(Item.of(random.longs(100, 0, values).toArray())));
        list.subList(0, 100 - appended).sort(null);
        list.set(99, list.get(random.nextInt(100))); // One object stands there twice.
        check(list, null);
      }
    }
  }

  @Test
  void aTextThatRepeatsIsNotReadAgainAndAgain() {
    List<String> labels = Stream.generate(() -> "😀" + text('a', 26, 200)).limit(5).toList();
    List<String> copies =
        random
            .ints(5_000, 0, 5)
            .mapToObj(i -> String.valueOf(labels.get(i).toCharArray()))
            .toList();
    // The JDK's iterator copies each text that it is given, which would be 2 MB in all.
    long bytes = check(copies, Collator.getInstance(Locale.US));
    assertTrue(bytes < 700_000, bytes + " bytes");
  }

  @Test
  void longRulesAreParsedOnlyForALongList() {
    Collator korean = Collator.getInstance(Locale.KOREAN);
    for (int n : new int[] {32, 100, 300, 3_000}) {
      long bytes = check(Stream.generate(() -> text('가', 2_000, 30)).limit(n).toList(), korean);
      assertTrue(n > 300 || bytes < 3_500L * n, n + ": " + bytes + " bytes");
    }
  }

  @Test
  void keysThatAreTooLongToReadAreCompared() {
    Collator collator = Collator.getInstance(Locale.US);
    for (int odds : new int[] {1, 50}) {
      for (String tail : List.of("7", "0", "-", " ")) {
        List<String> names = new ArrayList<>();
        while (names.size() < 400) {
          int length = random.nextInt(odds) == 0 ? 40 + random.nextInt(400) : 1;
          names.add(text('a', 3, 3) + tail.repeat(length) + text('0', 60, 2));
        }
        check(names, Orderings.alphanumeric());
        collator.setStrength(Collator.PRIMARY);
        check(names, collator);
      }
    }
  }

  @Test
  void aChainOfThousandsOfKeysIsOpenedOnlyInPart() {
    ToIntFunction<String> length = String::length;
    List<String> texts =
        IntStream.of(Pattern.PERMUTATION.ints(200, 1)).mapToObj("x"::repeat).toList();
    for (Comparator<String> c :
        List.of(Comparator.comparingInt(length), KeyComparator.comparingInt(length))) {
      for (int i = 0; i < 14; i++) {
        c = c.thenComparing(c);
      }
      long bytes = check(texts, c);
      assertTrue(bytes < 100_000, bytes + " bytes");
      check(
          random.ints(120, 0, 3).mapToObj(i -> text('a', 26, i)).toList(),
          c.thenComparing(Comparator.reverseOrder()));
    }
  }

  @Test
  @Again.ObjectsOn25
  void aSubListOfAnArrayListGetsOurSort() {
    List<Item> list = new ArrayList<>(List.of(Item.of(Pattern.RANDOM, 5_000)));
    List<Item> expected = new ArrayList<>(list);
    expected.subList(1, 4_000).sort(null);
    int[] reads = {0};
    DualPivot.sort(
        list.subList(1, 4_000), KeyComparator.comparingLong(x -> ++reads[0] > 0 ? x.key() : 0));
    assertEquals(expected, list);
    assertTrue(reads[0] < 5_000, reads[0] + " reads");
    assertThrows(
        ConcurrentModificationException.class,
        () -> KeySort.byInt(list.subList(1, 40), x -> list.add(x) ? x.id() : 0));
  }

  @Test
  void columnsOfObjectsTakeNaturalOrder() {
    String[] names = {"b", "a", "b", "a"};
    Integer[] ages = {1, 2, 3, 4};
    assertArrayEquals(new int[] {1, 3, 0, 2}, KeySort.argsort(names));
    assertArrayEquals(
        new int[] {3, 1, 2, 0}, RowOrder.ascending(names).thenDescending(ages).indices());
    assertArrayEquals(
        new int[] {0, 2, 1, 3}, RowOrder.descending(names).thenAscending(ages).indices());
  }

  /** Sorts more than a ranking may take of its heap. */
  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      int n = Integer.parseInt(args[0]);
      Integer[] a = new Integer[n];
      Random random = new Random(1);
      Arrays.setAll(a, i -> random.nextInt(n));
      if (n < 1_000_000) {
        int[] expected =
            IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparing(i -> a[i]))
                .mapToInt(i -> i)
                .toArray();
        assertArrayEquals(expected, KeySort.argsort(a));
        assertArrayEquals(expected, KeySort.argsort(Stream.of(a).mapToLong(x -> x).toArray()));
      }
      long sum = Stream.of(a).mapToLong(x -> (long) x * x).sum();
      DualPivot.sort(a);
      assertTrue(IntStream.range(1, n).allMatch(i -> a[i - 1] <= a[i]));
      assertEquals(sum, Stream.of(a).mapToLong(x -> (long) x * x).sum());
      System.out.println("done");
    }
  }

  @Test
  void inASmallHeapSlicesAreSortedAndMerged() throws Exception {
    assertEquals(
        "done", ChildJvm.run(Child.class, "400000", "-Xmx31m", "-XX:+UseSerialGC").strip());
  }

  @Test
  @Tag("thorough")
  void fiveMillionIntegersNeedLittleMoreHeapThanWithTheJdk() throws Exception {
    assertEquals("done", ChildJvm.run(Child.class, "5000000", "-Xmx150m", "-XX:+UseG1GC").strip());
  }
}

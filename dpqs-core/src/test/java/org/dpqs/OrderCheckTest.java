package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dpqs.OrderCheck.Rule;
import org.dpqs.OrderCheck.Violation;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderCheckTest {
  private static final Comparator<Double> NAIVE = (x, y) -> x < y ? -1 : x > y ? 1 : 0;

  private final Random random = new Random(1);

  private static <T> void assertIsWitness(Violation<T> violation, Comparator<? super T> c) {
    List<T> w = violation.elements();
    int xy = c.compare(w.get(0), w.get(1));
    if (violation.rule() == Rule.ANTISYMMETRY) {
      assertEquals(2, w.size());
      assertNotEquals(Integer.signum(xy), -Integer.signum(c.compare(w.get(1), w.get(0))));
    } else {
      assertEquals(Rule.TRANSITIVITY, violation.rule());
      assertTrue(
          xy <= 0 && c.compare(w.get(1), w.get(2)) <= 0 && c.compare(w.get(0), w.get(2)) > 0);
    }
  }

  /** Ordinary elements with a few special ones among them. */
  private <T> void assertFinds(int n, Supplier<T> ordinary, List<T> special, Comparator<T> c) {
    List<T> elements = new ArrayList<>(special);
    Stream.generate(ordinary).limit(n - special.size()).forEach(elements::add);
    Collections.shuffle(elements, random);
    List<T> before = new ArrayList<>(elements);
    Violation<T> violation = OrderCheck.find(elements, c).orElseThrow();
    assertIsWitness(violation, c);
    assertEquals(violation.toString(), OrderCheck.find(elements, c).orElseThrow().toString());
    assertEquals(before, elements);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 2_000, 2_001, 7_000, 100_000})
  @SuppressWarnings("ComparisonContractViolated")
  void findsTheFaultsThatPeopleWrite(int n) {
    assertFinds(n, random::nextInt, List.of(), (x, y) -> x - y);
    assertFinds(
        n, () -> random.nextInt(1_000), List.of(-1_500_000_000, 1_500_000_000), (x, y) -> x - y);
    assertFinds(
        n, () -> 9 + 2.0 * random.nextInt(n), List.of(0.0, 0.6, 1.2), (x, y) -> (int) (x - y));
    assertFinds(n, random::nextDouble, List.of(Double.NaN), NAIVE);
    assertFinds(n, random::nextInt, List.of(), (x, y) -> x < y ? -1 : 1);
    assertFinds(n, random::nextInt, List.of(), (x, y) -> x < y ? -1 : 0);
    assertFinds(
        n,
        () -> n * random.nextDouble(),
        List.of(),
        (x, y) -> Math.abs(x - y) < 1 ? 0 : x.compareTo(y));
    assertFinds(
        n,
        random::nextInt,
        Collections.singletonList(null),
        (x, y) -> x == null || y == null ? 0 : x.compareTo(y));
    assertFinds(
        n,
        () -> Integer.toString(random.nextInt(1_000_000)),
        List.of("5x", "9", "10"),
        (x, y) ->
            x.endsWith("x") || y.endsWith("x")
                ? x.compareTo(y)
                : Integer.parseInt(x) - Integer.parseInt(y));
  }

  @Test
  void findsOneOddValueAmongThousands() {
    Comparator<String> c =
        (x, y) ->
            x.endsWith("a") || y.endsWith("a")
                ? x.compareTo(y)
                : Integer.parseInt(x) - Integer.parseInt(y);
    for (int n : new int[] {600, 10_000}) {
      int found = 0;
      for (int list = 0; list < 40; list++) {
        List<String> texts = new ArrayList<>();
        random.ints(n, 0, list % 2 == 0 ? n : 1_000_000).forEach(x -> texts.add("" + x));
        texts.set(random.nextInt(n), (100 + random.nextInt(800)) + "a");
        Optional<Violation<String>> violation = OrderCheck.find(texts, c);
        violation.ifPresent(witness -> assertIsWitness(witness, c));
        found += violation.isPresent() ? 1 : 0;
      }
      assertTrue(found >= (n <= 2_000 ? 40 : 38), found + " of " + n);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 100_000})
  void findsAKeyThatChanges(int n) {
    int[] keys = random.ints(n).toArray();
    int[] calls = {0};
    Comparator<Integer> c =
        (x, y) -> {
          keys[7] = ++calls[0] == 20 * n ? ~keys[7] : keys[7];
          return Integer.compare(keys[x], keys[y]);
        };
    Violation<Integer> violation =
        OrderCheck.find(IntStream.range(0, n).boxed().toList(), c).orElseThrow();
    assertEquals(Rule.REPEATABILITY, violation.rule());
    assertTrue(
        violation.elements().contains(7) && violation.toString().contains("but later"),
        violation::toString);
  }

  @Test
  void missesNoSingleWrongAnswerInAShortList() {
    for (int trial = 0; trial < 3_000; trial++) {
      int n = trial < 3 ? 2_000 : 1 + random.nextInt(7);
      int[] keys = random.ints(n, 0, n).toArray();
      int[][] answers = new int[n][n];
      Arrays.setAll(answers, x -> IntStream.range(0, n).map(y -> keys[x] - keys[y]).toArray());
      int i = random.nextInt(n);
      int j = random.nextInt(n);
      answers[i][j] = random.nextInt(3) - 1;
      answers[j][i] = trial % 4 == 3 ? answers[j][i] : -answers[i][j];
      boolean sound = Integer.signum(answers[i][j]) == -Integer.signum(answers[j][i]);
      for (int k = 0; k < n; k++) {
        for (int[] t :
            new int[][] {{i, j, k}, {i, k, j}, {j, i, k}, {j, k, i}, {k, i, j}, {k, j, i}}) {
          sound &= answers[t[0]][t[1]] > 0 || answers[t[1]][t[2]] > 0 || answers[t[0]][t[2]] <= 0;
        }
      }
      Comparator<Integer> c = (x, y) -> answers[x][y];
      Optional<Violation<Integer>> found =
          OrderCheck.find(IntStream.range(0, n).boxed().toList(), c);
      assertEquals(sound, found.isEmpty());
      found.ifPresent(violation -> assertIsWitness(violation, c));
    }
  }

  @Test
  void accusesNoSoundOrderAndKeepsToItsBudget() {
    for (Pattern pattern : Pattern.values()) {
      for (int n : new int[] {0, 1, 2, 99}) {
        CountingComparator<Item> c = CountingComparator.natural();
        assertEquals(Optional.empty(), OrderCheck.find(List.of(Item.of(pattern, n)), c));
      }
    }
    for (Pattern pattern : List.of(Pattern.RANDOM, Pattern.DISTINCT_16)) {
      for (int n : new int[] {1_500, 2_000, 2_001, 100_000}) {
        CountingComparator<Item> c = CountingComparator.natural();
        assertEquals(Optional.empty(), OrderCheck.find(List.of(Item.of(pattern, n)), c));
        assertTrue(c.count() <= Math.max(4_000_000, 80L * n), n + ": " + c.count());
      }
    }
    assertEquals(Optional.empty(), OrderCheck.find(Path.of("c/a/b")));
  }

  @Test
  void anExceptionReachesTheCaller() {
    assertThrows(NullPointerException.class, () -> OrderCheck.find(Arrays.asList("a", null)));
  }

  @Test
  void theTextShowsTheFault() {
    assertEquals(
        "The order breaks transitivity for x = 2.0, y = NaN, z = 1.0: compare(x, y) = 0 says that x ties with y, and compare(y, z) = 0 says that y ties with z. Then x cannot come after z, but compare(x, z) = 1 says that x comes after z.",
        OrderCheck.find(List.of(2.0, Double.NaN, 1.0), NAIVE).orElseThrow().toString());
  }

  @Test
  @SuppressWarnings("UnusedVariable")
  void theTextStaysShort() {
    Object mute =
        new Object() {
          @Override
          public String toString() {
            return "in " + this;
          }
        };
    for (Object x : List.of(mute, "😀\n".repeat(100_000), new int[100_000])) {
      String text = OrderCheck.find(List.of(x), (y, z) -> 1).orElseThrow().toString();
      assertTrue(
          text.length() < 400 && text.contains("tie with itself") && !text.contains("\n"), text);
    }
  }

  /** Prints how each sort ends on a broken order, and that a sound one sorts. */
  static final class Child {
    public static void main(String[] args) {
      List<Double> input = List.of(3.0, Double.NaN, 1.0, 2.0);
      Map<String, BiConsumer<Double[], Comparator<Double>>> sorts = new LinkedHashMap<>();
      sorts.put("array", DualPivot::sort);
      sorts.put("parallel", DualPivot::parallelSort);
      sorts.put("in place", CountQuicksort::sort);
      sorts.put("list", (a, c) -> DualPivot.sort(Arrays.asList(a), c));
      sorts.put(
          "own sort", (a, c) -> DualPivot.sort(Collections.synchronizedList(Arrays.asList(a)), c));
      sorts.put("by", (a, c) -> KeySort.by(a, x -> x, c));
      sorts.put("by own sort", (a, c) -> KeySort.by(new CopyOnWriteArrayList<>(a), x -> x, c));
      sorts.put("argsort", KeySort::argsort);
      sorts.put("rows", (a, c) -> RowOrder.ascending(new int[4]).thenDescending(a, c));
      sorts.put("copy", (a, c) -> Sorted.copyOf(List.of(a), c));
      sorts.put(
          "stream", (a, c) -> assertTrue(Sorted.stream(Stream.of(a), c).findFirst().isPresent()));
      sorts.put(
          "least", (a, c) -> assertEquals(2, Stream.of(a).collect(Sorted.least(2, c)).size()));
      sorts.put("indices", (a, c) -> KeySort.argsort(4, (i, j) -> c.compare(a[i], a[j])));
      sorts.put(
          "row keys",
          (a, c) -> DualPivot.sort(new int[] {0, 1, 2, 3}, RowComparator.comparing(i -> a[i], c)));
      sorts.put(
          "doubles",
          (a, c) -> DualPivot.sort(Stream.of(a).mapToDouble(x -> x).toArray(), c::compare));
      sorts.put("top", (a, c) -> TopK.least(0, 4, 2, (i, j) -> c.compare(a[i], a[j])));
      sorts.put("select", (a, c) -> Selection.select(a, 1, c));
      sorts.put("ranks", (a, c) -> Selection.select(a, new int[] {1}, c));
      sorts.put("partial", (a, c) -> Selection.partialSort(a, 2, c));
      sorts.forEach(
          (name, sort) -> {
            Double[] a = input.toArray(Double[]::new);
            try {
              sort.accept(a.clone(), Double::compare);
              sort.accept(a, NAIVE);
              System.out.println(name + " ends");
            } catch (RuntimeException e) {
              assertEquals(input, List.of(a));
              System.out.println(e);
            }
          });
    }
  }

  private static void assertEverySortSays(String text, String flag) throws Exception {
    String output = ChildJvm.run(Child.class, "", flag);
    assertEquals(19, output.lines().filter(line -> line.contains(text)).count(), output);
  }

  @Test
  void theFlagChecksEveryUseOfAComparator() throws Exception {
    assertEverySortSays(
        "IllegalArgumentException: Comparison method violates its general contract! The order breaks transitivity",
        "-Ddpqs.check=true");
    assertEverySortSays(" ends", "-Ddpqs.check=false");
    assertEverySortSays(
        "IllegalStateException: -Ddpqs.check=yes is unknown: use true or false",
        "-Ddpqs.check=yes");
  }
}

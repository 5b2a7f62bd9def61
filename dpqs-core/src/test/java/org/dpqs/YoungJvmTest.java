package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dpqs.internal.loading.ChildLoader;
import org.dpqs.internal.object.stable.Loops;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** That a call does the same however much its JVM has sorted. Each test starts one. */
@Again.JvmOn25
class YoungJvmTest {
  /** Enough calls on 3,000 elements to lengthen the chunks of a loop and to earn a copy. */
  private static final int CALLS = 1_000;

  /** The programs that the tests start. */
  static final class Child {
    private static long digest;

    private Child() {}

    public static void main(String[] args) {
      switch (args[0]) {
        case "repeat" -> System.out.println(repeat());
        case "full-stack" -> onAFullStack();
        case "natural" -> earnACopyInNaturalOrder();
        case "strings" -> {
          for (int i = 0; i < 3 * CALLS; i++) {
            sortAndCheck(1_000, Long::toString);
          }
        }
        case "million" -> {
          int[] a = Pattern.RANDOM.ints(1_000_000, 1);
          DualPivot.sort(a);
          assertTrue(IntStream.range(1, a.length).allMatch(i -> a[i - 1] <= a[i]));
        }
        case "short-ranges" -> {
          DualPivot.sort(Pattern.RANDOM.ints(3_000_000, 1));
          for (int i = 0; i < 120_000; i++) {
            System.out.print(i == 80_000 ? "many\n" : "");
            DualPivot.sort(Pattern.PERMUTATION.ints(50, i));
          }
        }
        case "lambda", "natural-strings", "chain" -> firstSort(args[0]);
        default -> {
          int n = Integer.parseInt(args[0]);
          List<Item> list = new ArrayList<>(Arrays.asList(Item.of(Pattern.RANDOM, n)));
          int[] ints = Pattern.RANDOM.ints(n, 1);
          DualPivot.sort(list, Item.BY_KEY);
          DualPivot.sort(ints);
          assertEquals(Arrays.asList(Item.stablySorted(Item.of(Pattern.RANDOM, n))), list);
          assertArrayEquals(IntStream.of(Pattern.RANDOM.ints(n, 1)).sorted().toArray(), ints);
        }
      }
      System.out.println("done");
    }

    private static void firstSort(String order) {
      List<Item> items = new ArrayList<>(Arrays.asList(Item.of(Pattern.RANDOM, 1_000)));
      switch (order) {
        case "lambda" -> DualPivot.sort(items, Item.BY_KEY);
        case "chain" ->
            DualPivot.sort(
                items,
                Comparator.comparing((Item x) -> x.key() % 125).thenComparingLong(Item::key));
        default -> sortAndCheck(1_000, Long::toHexString);
      }
    }

    private static void sortAndCheck(int n, LongFunction<Object> box) {
      Object[] a = LongStream.of(Pattern.RANDOM.longs(n, 1)).mapToObj(box).toArray();
      Object[] expected = a.clone();
      Arrays.sort(expected);
      DualPivot.sort(a);
      assertArrayEquals(expected, a);
    }

    private static long note(Item x) {
      digest = 31 * digest + x.id();
      return x.key();
    }

    /** The digest of every call of user code and of every result, which must never change. */
    private static long repeat() {
      Comparator<Item> own = (x, y) -> Long.compare(note(x), note(y));
      Comparator<Item> chain =
          Comparator.comparingLong((Item x) -> note(x) >> 56).thenComparing(own);
      Comparator<Item> keys = Comparator.comparingLong(Child::note);
      Item[] input = Item.of(Pattern.RANDOM, 3_000);
      Set<Long> digests = new HashSet<>();
      for (int call = 0; call < CALLS; call++) {
        digest = 0;
        for (Comparator<Item> c : List.of(own, chain, keys)) {
          List<Item> list = new ArrayList<>(Arrays.asList(input));
          DualPivot.sort(list, c);
          list.forEach(Child::note);
          Sorted.stream(Stream.of(input), c).limit(3).forEach(Child::note);
          note(Selection.select(input.clone(), 5, c));
        }
        digests.add(digest);
      }
      assertEquals(1, digests.size());
      Loops loops = Loops.COPIES.codeFor(own.getClass());
      assertTrue(loops.getClass().getClassLoader() instanceof ChildLoader, "no copy was made");
      return digest;
    }

    private static void earnACopyInNaturalOrder() {
      Item[] items = Item.of(Pattern.RANDOM, 3_000);

      DualPivot.sort(items.clone(), Item.BY_KEY);
      Loops shared = Loops.COPIES.codeFor(Item.class);
      for (int call = 0; call < 2 * CALLS; call++) {
        DualPivot.sort(items.clone());
      }
      Loops copy = Loops.COPIES.codeFor(Item.class);
      assertTrue(copy.getClass().getClassLoader() instanceof ChildLoader, "no copy was made");
      assertEquals(shared, Loops.COPIES.codeFor(Path.class));
    }

    /** Sorts at every depth near the end of the stack, and so sets late machinery up there. */
    private static void onAFullStack() {
      sortAndCheck(3_000, x -> x);
      Object[] input = LongStream.of(Pattern.RANDOM.longs(3_000, 1)).boxed().toArray();
      int[] sorts = {0};
      while (sorts[0] < 2 * CALLS) {
        descend(input, sorts, sorts[0] + 25);
      }
      for (int i = 0; i < CALLS; i++) {
        sortAndCheck(3_000, x -> x);
      }
    }

    @SuppressWarnings("InfiniteRecursion")
    private static void descend(Object[] input, int[] sorts, int enough) {
      try {
        descend(input, sorts, enough);
      } catch (StackOverflowError e) {
        // The end of the stack is reached; each frame above has a little more room.
      }
      if (sorts[0] < enough) {
        DualPivot.sort(input.clone());
        sorts[0]++;
      }
    }
  }

  @Test
  void aRepeatedCallMakesTheSameCallsAcrossEveryThreshold() throws Exception {
    String output = ChildJvm.run(Child.class, "repeat", "-Xlog:class+load");
    assertTrue(output.contains(".word.WordSort ") && output.contains("done"), "keys were read");
    assertFalse(output.contains(".LongDispatch "), "the key sort needs no plan of the primitives");
  }

  @Test
  void inNaturalOrderTheClassOfTheElementsEarnsTheCopy() throws Exception {
    assertEquals("done", ChildJvm.run(Child.class, "natural").strip());
  }

  @Test
  @Tag("thorough")
  void aFullStackBreaksNoClassForGood() throws Exception {
    assertTrue(ChildJvm.run(Child.class, "full-stack", "-Xss400k").contains("done"));
  }

  @Test
  void aBadEngineSettingNeverFailsASortOfObjects() throws Exception {
    assertEquals("done", ChildJvm.run(Child.class, "strings", "-Ddpqs.engine=vector").strip());
  }

  @ParameterizedTest
  @CsvSource({"20, 12", "20000, 33"})
  void aFirstSortLoadsNoOptionalMachinery(String length, int maxClasses) throws Exception {
    String output = ChildJvm.run(Child.class, length, "-Xlog:class+load");
    List<String> loaded =
        output.lines().filter(line -> line.contains(" org.dpqs.internal.")).toList();
    assertTrue(output.contains("done"));
    assertTrue(!loaded.isEmpty() && loaded.size() <= maxClasses, String.join("\n", loaded));
    assertFalse(
        loaded.stream().anyMatch(line -> line.matches(".*(WordSort|IntPlan|Kernels|Platform).*")),
        String.join("\n", loaded));
  }

  @Test
  void aLongFirstSortLoadsOnlyTheStepsThatItNeeds() throws Exception {
    String output = ChildJvm.run(Child.class, "million", "-Xlog:class+load");
    assertTrue(output.contains(".IntWidePass ") && output.contains("done"));
    for (String unused :
        List.of("Merge ", "Strays ", "FewValues ", "ByBucket ", "ByTable ", "Platform ")) {
      assertFalse(
          output.lines().anyMatch(line -> line.contains(" org.dpqs.") && line.contains(unused)),
          unused);
    }
  }

  @Test
  void theJvmIsAskedForNativeCodeOnlyAfterManyShortRanges() throws Exception {
    String output = ChildJvm.run(Child.class, "short-ranges", "-Xlog:class+load");
    assertFalse(output.substring(0, output.indexOf("many\n")).contains("java.lang.management"));
    assertEquals(
        DualPivot.engineInfo().contains("native code"),
        output.contains(" java.util.DualPivotQuicksort "));
  }

  @ParameterizedTest
  @CsvSource({"lambda, 24", "natural-strings, 46", "chain, 58"})
  void aFirstSortOfObjectsLoadsFewClasses(String order, int maxClasses) throws Exception {
    String output = ChildJvm.run(Child.class, order, "-Xlog:class+load");
    List<String> loaded =
        output.lines().filter(line -> line.contains(" org.dpqs.internal.")).toList();
    assertTrue(!loaded.isEmpty() && loaded.size() <= maxClasses, String.join("\n", loaded));
  }
}

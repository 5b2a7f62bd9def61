package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dpqs.patterns.Grid;
import org.dpqs.patterns.Pattern;
import org.dpqs.research.Experiment;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What every primitive sort promises, for every type: in a young JVM, and by the whole plan. */
@ParameterizedClass
@EnumSource
@Again.Vectors
class PrimitiveContractTest {
  private static final int[] CRAFTED = Experiment.of(CountQuicksort::sort).adversary(40_000);

  @Parameter PrimitiveType type;

  private final Random random = new Random(1);
  private List<PrimitiveSort> sorts;

  @BeforeEach
  void listSorts() {
    sorts = PrimitiveSort.of(type);
  }

  @Test
  void sortsEveryPattern() {
    for (Pattern pattern : Pattern.values()) {
      for (int n : new int[] {0, 1, 2, 7, 13, 17, 40, 64, 100, 1_000, 9_000, 70_001}) {
        checkAll(type.generate(pattern, n, n), pattern + " " + n);
      }
    }
  }

  @Test
  void sortsTheGridOfBentleyAndMcIlroy() {
    for (int n : new int[] {40, 700, 5_000}) {
      for (Grid shape : Grid.upTo(n)) {
        checkAll(type.generate(shape, n + 6, n), shape.label() + " " + n, 3, n + 3);
      }
    }
  }

  @Test
  void staysInsideItsRange() {
    for (int n = 0; n <= 1_100; n++) {
      int from = 1 + 2 * (n % 9);
      Pattern pattern = n % 4 == 0 ? Pattern.DISTINCT_16 : Pattern.RANDOM_BITS;
      checkAll(type.generate(pattern, from + n + 19, n), "length " + n, from, from + n);
    }
    for (Pattern pattern : Pattern.values()) {
      checkAll(type.generate(pattern, 40_000, 2), pattern.label(), 33, 39_981);
    }
  }

  @Test
  void keepsExtremeAndSpecialValues() {
    Object extremes = type.extremes();
    int count = Array.getLength(extremes);
    for (int n : new int[] {2, 3, 5, 11, 16, 31, 50, 200, 3_000, 40_000}) {
      checkAll(type.pick(extremes, random.ints(n, 0, count).toArray()), "mixed " + n);
      for (int i = 0; i < count; i++) {
        int pairEnd = Math.min(count, i + 2);
        checkAll(type.pick(extremes, random.ints(n, i, i + 1).toArray()), "only " + i);
        checkAll(type.pick(extremes, random.ints(n, i, pairEnd).toArray()), "pair " + i);
      }
      for (int i = 0; i < count; i++) {
        Object stray = type.generate(Pattern.ASCENDING, n, i);
        System.arraycopy(extremes, i, stray, random.nextInt(n), 1);
        checkAll(stray, "stray " + i + " in " + n);
      }
      Object sprinkled = type.generate(Pattern.ZIPF, n, 3);
      for (int i = 0; i < count; i++) {
        System.arraycopy(extremes, i, sprinkled, random.nextInt(n), 1);
      }
      checkAll(sprinkled, "outliers " + n);
    }
  }

  @Test
  void sortsKeysCraftedAgainstTheLeaf() {
    for (int n : new int[] {100, 30_000, 32_768, 65_535, 100_000}) { // Two are the largest leaves.
      check("one bucket each", random.longs(n, 0, 65_536));
      check("magnitudes", random.longs(n).map(x -> x >> random.nextInt(64)));
      check("int magnitudes", random.longs(n).map(x -> (int) x >> random.nextInt(32)));
      check("nested clusters", random.longs(n).map(x -> x & 0x7000_7000_7000_7007L));
      check("small clusters", random.longs(n).map(x -> x & 0x7FF0_000F));
      check("half crowded", random.longs(n).map(x -> x % 2 == 0 ? x : x & 0xFFFF));
    }
  }

  @Test
  void mergesRunsOfEveryShape() {
    for (int others = 1; others < 8; others++) {
      long[] a = new long[300 + 2 * others];
      Arrays.fill(a, 50);
      for (int i = 0; i < others; i++) {
        a[i] = random.nextInt(100);
        a[a.length - 1 - i] = random.nextInt(100);
      }
      check("equal keys with others at each end", Arrays.stream(a));
    }
    for (int trial = 0; trial < 40; trial++) {
      LongStream runs = LongStream.empty();
      for (int run = 2 + trial % 7; run > 0; run--) {
        int length = 1 + random.nextInt(1 << (trial % 4 == 0 ? 16 : random.nextInt(14)));
        long start = random.nextInt(1_000);
        long direction = random.nextBoolean() ? 1 : -1;
        LongStream keys = random.longs(length, 0, 1 + random.nextInt(1 << random.nextInt(21)));
        runs = LongStream.concat(runs, keys.sorted().map(x -> start + direction * x));
      }
      check("runs, trial " + trial, runs);
    }
  }

  @Test
  void needsLittleStack() {
    Object random = type.generate(Pattern.RANDOM, 300_000, 4);

    Object crafted = type.of(IntStream.of(CRAFTED).asLongStream().toArray());
    Object nested = type.of(this.random.longs(300_000).map(x -> x >> (x & 63)).toArray());
    Runnable checks =
        () -> {
          checkAll(random, "random");
          checkAll(crafted, "adversary");
          checkAll(nested, "magnitudes");
          for (Pattern pattern : List.of(Pattern.ASCENDING, Pattern.DESCENDING)) {
            checkAll(type.generate(pattern, 100_000, 1), pattern.label());
          }
        };
    checks.run(); // Loading classes needs stack.
    Threads.onSmallStack(checks);
  }

  @Test
  void sortsKeysCraftedAgainstThePivots() {
    check("adversary", IntStream.of(CRAFTED).asLongStream());
  }

  @Test
  void rejectsBadArgumentsAsArraysDoes() {
    sorts.forEach(this::checkBadArguments);
  }

  private void checkBadArguments(PrimitiveSort sort) {
    Object a = type.of(3, 2, 1);
    int[][] ranges = {{2, 1}, {-1, 2}, {0, 4}, {5, 4}, {-1, -2}, {4, 4}, {-1, 9}};
    for (int[] range : ranges) {
      var expected =
          assertThrows(RuntimeException.class, () -> type.call(Arrays.class, "sort", a, range));
      var actual = assertThrows(RuntimeException.class, () -> sort.run(a, range));
      assertEquals(expected.toString(), actual.toString());
    }
    assertThrows(NullPointerException.class, () -> sort.run(null));
    assertThrows(NullPointerException.class, () -> sort.run(null, 2, 1));
  }

  private void check(String what, LongStream keys) {
    checkAll(type.of(keys.toArray()), what);
  }

  private void checkAll(Object input, String what, int... range) {
    PrimitiveSort.checkAll(sorts, input, what, range);
  }
}

package org.dpqs.internal.object.stable;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.dpqs.CountRule;
import org.dpqs.internal.object.inplace.InPlacePartition;
import org.dpqs.internal.object.inplace.InPlaceQuicksort;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

class ObjectKernelsTest {
  private static Long[] boxed(long[] keys) {
    return Arrays.stream(keys).boxed().toArray(Long[]::new);
  }

  private static Positions<Long> positions(Long[] a, Comparator<Long> c) {
    return new Positions<>(a, 0, IntStream.range(0, a.length).toArray(), c);
  }

  private static Comparator<Long> logging(List<long[]> log) {
    return (x, pivot) -> {
      log.add(new long[] {x, pivot});
      return x.compareTo(pivot);
    };
  }

  @Test
  void theInPlacePartitionFollowsCountPerElement() {
    for (CountRule rule : CountRule.examples(2_000)) {
      List<long[]> log = new ArrayList<>();
      Long[] a = boxed(rule.keys());
      long split = InPlacePartition.between(a, 0, a.length, rule.p(), rule.q(), logging(log));
      rule.assertPartitioned(Arrays.stream(a).mapToLong(x -> x).toArray(), split);
      rule.assertFollowed(log, 1);
    }
  }

  @Test
  void theStablePartitionFollowsCountPerBlock() {
    for (CountRule rule : CountRule.examples(5_000)) {
      List<long[]> log = new ArrayList<>();
      Positions<Long> positions = positions(boxed(rule.keys()), logging(log));
      long split = new CountLoops<>(positions).between(0, 5_000, rule.p(), rule.q());
      rule.assertPartitioned(
          IntStream.of(positions.order).mapToLong(positions::element).toArray(), split);
      rule.assertFollowed(log, CountLoops.BLOCK);
    }
  }

  @Test
  void bothFallbacksSortAndTheStableOneKeepsTies() {
    for (Pattern pattern : Pattern.values()) {
      Long[] a = boxed(pattern.longs(1_001, 1));
      int[] expected =
          IntStream.range(0, a.length)
              .boxed()
              .sorted(Comparator.comparing(i -> a[i]))
              .mapToInt(i -> i)
              .toArray();
      int[] order = IntStream.range(0, a.length).toArray();
      new StableQuicksort<Long>(a, 0, order, Long::compare).sort(0, a.length, 0);
      assertArrayEquals(expected, order);

      Long[] sorted = IntStream.of(expected).mapToObj(i -> a[i]).toArray(Long[]::new);
      InPlaceQuicksort.sortRanks(a, 0, a.length, 0, a.length, Long::compare, 0);
      assertArrayEquals(sorted, a);
    }
  }

  @Test
  void aBusyComparatorClassGetsItsOwnSteps() {
    Long[] few = new Long[10];
    Long[] many = new Long[LoopsByComparator.ELEMENTS_BEFORE_COPY];
    Comparator<Long> first = (x, y) -> Long.compare(x, y);
    Comparator<Long> second = (x, y) -> Long.compare(y, x);
    assertFalse(LoopsByComparator.on(positions(few, first)).getClass().isHidden());
    Class<?> copy = LoopsByComparator.on(positions(many, first)).getClass();
    assertTrue(copy.isHidden());
    assertEquals(copy, LoopsByComparator.on(positions(few, first)).getClass());
    assertNotEquals(copy, LoopsByComparator.on(positions(many, second)).getClass());
  }

  /** Has no state, so that a test can make any number of classes out of it. */
  static final class Template implements Comparator<Long> {
    @Override
    public int compare(Long x, Long y) {
      return Long.compare(x, y);
    }
  }

  @SuppressWarnings("unchecked")
  private static Comparator<Long> ofANewClass() throws Exception {
    try (InputStream in = Template.class.getResourceAsStream("ObjectKernelsTest$Template.class")) {
      Class<?> type =
          MethodHandles.lookup().defineHiddenClass(in.readAllBytes(), true).lookupClass();
      return (Comparator<Long>) type.getDeclaredConstructor().newInstance();
    }
  }

  @Test
  void noNumberOfEarlierClassesKeepsABusyOneFromItsOwnLoops() throws Exception {
    Long[] few = new Long[10];
    Long[] many = new Long[LoopsByComparator.ELEMENTS_BEFORE_COPY];
    Comparator<Long> early = ofANewClass();
    WeakReference<?> copy =
        new WeakReference<>(LoopsByComparator.on(positions(many, early)).getClass());
    for (int i = 0; i <= LoopsByComparator.MAX_COPIES; i++) {
      assertFalse(LoopsByComparator.on(positions(few, ofANewClass())).getClass().isHidden());
    }
    System.gc();
    assertEquals(copy.get(), LoopsByComparator.on(positions(few, early)).getClass());
    for (int i = 0; i <= LoopsByComparator.MAX_COPIES; i++) {
      assertTrue(LoopsByComparator.on(positions(many, ofANewClass())).getClass().isHidden());
    }
    System.gc();
    assertFalse(LoopsByComparator.on(positions(few, early)).getClass().isHidden());
    assertTrue(LoopsByComparator.on(positions(many, early)).getClass().isHidden());
  }

  @Test
  void theRunStackHoldsRunsThatShrinkAsSlowlyAsTheRuleAllows() {
    int size = Integer.MAX_VALUE;
    Deque<Integer> depths = new ArrayDeque<>();
    // Each run takes half of what is left, so each boundary is one deeper and none is merged.
    for (int start = 0, mid = size / 2 + 1, end; mid < size; start = mid, mid = end) {
      end = mid + (size - mid + 1) / 2;
      int depth = RunStack.depth(start, mid, end, size);
      assertTrue(depths.isEmpty() || depth > depths.peek());
      assertTrue(depth < RunStack.CAPACITY);
      depths.push(depth);
    }
    assertEquals(30, depths.size());

    int n = 1 << 16;
    Long[] a = boxed(Pattern.RANDOM.longs(n, 1));
    Long[] expected = a.clone();
    Arrays.sort(expected);
    RunStack<Long> runs = new RunStack<>(a, 0, n, Long::compare);
    for (int start = 0, end; start < n; start = end) {
      end = start + (n - start + 1) / 2;
      Arrays.sort(a, start, end);
      runs.push(end);
    }
    runs.mergeAll();
    assertArrayEquals(expected, a);
  }
}

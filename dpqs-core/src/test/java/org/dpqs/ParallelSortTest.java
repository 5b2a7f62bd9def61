package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.util.concurrent.Uninterruptibles;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Again.Vectors
class ParallelSortTest {
  private static Set<String> signatures(Class<?> owner, String name) {
    return Arrays.stream(owner.getMethods())
        .filter(method -> method.getName().equals(name) && method.getParameterTypes()[0].isArray())
        .map(Method::toGenericString)
        .filter(signature -> !signature.contains("PrimitiveComparator"))
        .map(signature -> signature.replace(owner.getName(), ""))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sort", "parallelSort"})
  void hasTheSignaturesOfArrays(String name) {
    assertEquals(18, signatures(Arrays.class, name).size());
    assertEquals(signatures(Arrays.class, name), signatures(DualPivot.class, name));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8, 33})
  void sortsPrimitivesInAnyPool(int parallelism) {
    int n = Math.max(200_000, parallelism * 18_000); // Enough for every thread.
    Threads.inPool(
        parallelism,
        () -> {
          for (Pattern pattern : Pattern.values()) {
            PrimitiveType type =
                PrimitiveType.WIDE.get((pattern.label().length() + parallelism) % 4);
            new PrimitiveSort(DualPivot.class, "parallelSort", type)
                .check(type.generate(pattern, n, 1), pattern.label(), 5, n - 10);
          }
          // Too many values to tally, and one so frequent that it becomes both pivots.
          long[] keys = new Random(1).longs(600_000).map(x -> x % 5 == 0 ? x : 7).toArray();
          new PrimitiveSort(DualPivot.class, "parallelSort", PrimitiveType.LONG).check(keys, "");
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8, 33})
  void isStableInAnyPool(int parallelism) {
    for (Pattern pattern :
        List.of(Pattern.ALL_EQUAL, Pattern.DISTINCT_16, Pattern.ORGAN_PIPE, Pattern.ZIPF)) {
      for (int n : new int[] {16, 16_385, 150_000}) {
        Item[] a = Item.of(pattern, n);
        Item[] expected = Item.stablySorted(a);
        Threads.inPool(parallelism, () -> DualPivot.parallelSort(a, Item.BY_KEY));
        assertArrayEquals(expected, a);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8, 33})
  void throwsOnlyAfterAllTasksHaveStopped(int parallelism) {
    Item[] input = Item.of(Pattern.RANDOM, 150_000);
    for (int failAt : new int[] {1, 500_000, 2_000_000, 2_300_000}) {
      Item[] a = input.clone();
      AtomicInteger calls = new AtomicInteger();
      Error failure = new AssertionError("from the comparator");
      Comparator<Item> c =
          (x, y) -> {
            if (calls.incrementAndGet() == failAt) {
              throw failure;
            }
            return x.compareTo(y);
          };
      Threads.inPool(
          parallelism,
          () -> {
            assertSame(failure, assertThrows(Error.class, () -> DualPivot.parallelSort(a, c)));
            int callsAtReturn = calls.get();
            Item.assertNoneLost(input, a.clone());
            ForkJoinTask.helpQuiesce();
            assertEquals(callsAtReturn, calls.get());
          });
    }
  }

  /** Sorts with a comparator that waits until two threads have called it, and returns its pools. */
  static Set<Object> poolsOfTwoThreads() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Set<Object> pools = ConcurrentHashMap.newKeySet();
    CountDownLatch both = new CountDownLatch(2);
    DualPivot.parallelSort(
        Item.of(Pattern.RANDOM, 20_000),
        (x, y) -> {
          if (threads.add(Thread.currentThread())) {
            pools.add(ForkJoinTask.inForkJoinPool() ? ForkJoinTask.getPool() : "caller");
            both.countDown();
            assertTrue(Uninterruptibles.awaitUninterruptibly(both, Duration.ofMinutes(1)));
          }
          return x.compareTo(y);
        });
    return pools;
  }

  @Test
  void runsInTheCallersPool() {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1);

    Threads.inPool(2, () -> assertEquals(Set.of(ForkJoinTask.getPool()), poolsOfTwoThreads()));
  }

  @Test
  void manyThreadsMaySortAtOnce() {
    List<PrimitiveSort> sorts = PrimitiveSort.all();
    Threads.inPool(
        8,
        () ->
            IntStream.range(0, 4 * sorts.size())
                .parallel()
                .forEach(
                    i -> {
                      PrimitiveSort sort = sorts.get(i / 4);
                      sort.check(sort.type().generate(Pattern.GAUSSIAN, 50_000, i), "seed " + i);
                    }));
  }
}

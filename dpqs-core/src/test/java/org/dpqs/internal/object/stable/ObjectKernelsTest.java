package org.dpqs.internal.object.stable;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dpqs.CountRule;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.object.common.BinaryInsertion;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.patterns.Kind;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

class ObjectKernelsTest {
  private static Long[] boxed(long[] keys) {
    return Arrays.stream(keys).boxed().toArray(Long[]::new);
  }

  /** Returns how far the elements still lie from their places. */
  private static <T> int quicksort(T[] a, Comparator<T> c) {
    Loops loops = new ObjectLoops();
    return loops.quicksort(loops.sequence(a, a.length, c), a, 0, a.length, c);
  }

  @Test
  void thePartitionFollowsCountPerBlock() {
    for (CountRule rule : CountRule.examples(5_000)) {
      // The pivots stand at both ends, so that each meets the keys as either argument.
      long[] keys =
          LongStream.concat(
                  LongStream.of(rule.p()),
                  LongStream.concat(Arrays.stream(rule.keys()), LongStream.of(rule.q())))
              .toArray();
      List<long[]> log = new ArrayList<>();
      Comparator<Long> logging =
          (x, y) -> {
            log.add(x % 2 == 0 ? new long[] {x, y} : new long[] {y, x});
            return x.compareTo(y);
          };
      int[] order = IntStream.rangeClosed(1, 5_000).toArray();
      CountPartition partition =
          new CountPartition(
              boxed(keys), 0, (x, y) -> logging.compare((Long) x, (Long) y), order, new int[5_000]);
      partition.between(0, 5_000, 0, 5_001);
      long split = Split.of(partition.smallEnd, partition.largeStart);
      rule.assertPartitioned(IntStream.of(order).mapToLong(i -> keys[i]).toArray(), split);
      rule.assertFollowed(log, CountPartition.BLOCK);
    }
  }

  @Test
  void whatTheSampleMissesIsMergeSortedStably() {
    int n = 20_000;
    // Whichever positions it looks at first get the least keys, in an order that shows no locality.
    int[] keys = new int[n];
    int[] fixed = {0};
    Random random = new Random(1);
    Comparator<Integer> lazy =
        (x, y) -> {
          for (int position : new int[] {x, y}) {
            if (keys[position] == 0) {
              keys[position] =
                  ++fixed[0] <= n / 4 ? -1 - random.nextInt(1 << 30) : 1 + random.nextInt(500);
            }
          }
          return Integer.compare(keys[x], keys[y]);
        };
    Integer[] a = IntStream.range(0, n).boxed().toArray(Integer[]::new);
    assertEquals(0, quicksort(a, lazy));
    assertArrayEquals(IntStream.range(0, n).boxed().sorted(lazy).toArray(), a);
  }

  @Test
  void theSampleTellsOrderFromChance() {
    for (Pattern pattern :
        List.of(Pattern.RANDOM, Pattern.DISTINCT_2, Pattern.RANDOM_WALK, Pattern.JITTER)) {
      int distance = quicksort(boxed(pattern.longs(100_000, 1)), Long::compare);
      assertEquals(pattern.kind() == Kind.NEARLY_SORTED, distance > 0, pattern.label());
    }
  }

  @Test
  void aCopyHoldsEveryClassThatCompares() throws Exception {
    Path folder = Path.of(Loops.class.getResource("Loops.class").toURI()).getParent();
    Set<Class<?>> comparesNothing = Set.of(ObjectLoops.class, Locality.class);
    Set<String> names =
        new TreeSet<>(Set.of(Compare.class.getName(), BinaryInsertion.class.getName()));
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString().replace(".class", "");
        Class<?> type = Class.forName(getClass().getPackageName() + "." + name);
        if (!type.isInterface() && !comparesNothing.contains(type)) {
          names.add(type.getName());
        }
      }
    }
    assertEquals(names, Set.copyOf(Loops.COPIES.helpers()));
  }
}

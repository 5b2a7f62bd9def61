package org.dpqs.internal.object.inplace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dpqs.CountRule;
import org.dpqs.internal.object.stable.Loops;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

class InPlaceTest {
  private static Long[] boxed(long[] keys) {
    return Arrays.stream(keys).boxed().toArray(Long[]::new);
  }

  @Test
  void thePartitionFollowsCountPerBlock() {
    for (int n = 1; n < 3_000; n += n < 200 ? 1 : 499) {
      for (CountRule rule : CountRule.examples(n)) {
        List<long[]> log = new ArrayList<>();
        Comparator<Long> logging =
            (x, pivot) -> {
              log.add(new long[] {x, pivot});
              return x.compareTo(pivot);
            };
        Long[] a = boxed(rule.keys());
        long split = InPlacePartition.between(a, 0, n, rule.p(), rule.q(), logging);
        rule.assertPartitioned(Arrays.stream(a).mapToLong(x -> x).toArray(), split);
        rule.assertFollowed(log, InPlacePartition.BLOCK);
      }
    }
  }

  @Test
  void heapsortTakesOverInSortAndSelection() {
    for (Pattern pattern : Pattern.values()) {
      Long[] a = boxed(pattern.longs(1_001, 1));
      Long[] b = a.clone();
      Long[] expected = a.clone();
      Arrays.sort(expected, 1, 1_000);
      InPlaceQuicksort.sort(a, 1, 1_000, Long::compare, 0);
      InPlaceSelect.select(
          b, 1, 1_000, null, 500, 501, Long::compare, Loops.COPIES.codeFor(Void.class), 0);
      assertArrayEquals(expected, a);
      assertArrayEquals(expected, b);
    }
  }
}

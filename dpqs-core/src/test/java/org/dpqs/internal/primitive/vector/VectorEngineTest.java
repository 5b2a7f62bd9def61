package org.dpqs.internal.primitive.vector;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.Arrays;
import org.dpqs.CountRule;
import org.dpqs.DualPivot;
import org.dpqs.internal.engine.DoubleEngines;
import org.dpqs.internal.engine.FloatEngines;
import org.dpqs.internal.engine.IntEngines;
import org.dpqs.internal.engine.LongEngines;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The vector kernels alone. With the engine forced, these fail if it cannot load. */
@EnabledIfSystemProperty(named = "dpqs.engine", matches = "vector")
class VectorEngineTest {
  @Test
  void everyTypeRunsOnVectors() {
    assertEquals(4, DualPivot.engineInfo().lines().filter(l -> l.contains(": vector (")).count());
    assertInstanceOf(IntVectorEngine.class, IntEngines.engine(1_000));
    assertInstanceOf(LongVectorEngine.class, LongEngines.engine(1_000));
    assertInstanceOf(FloatVectorEngine.class, FloatEngines.engine(1_000));
    assertInstanceOf(DoubleVectorEngine.class, DoubleEngines.engine(1_000));
  }

  @Test
  void theLeafSortsEveryLengthBetweenGuards() {
    for (int n = 1; n <= IntVectorLeaf.LIMIT; n++) {
      int[] a = Pattern.RANDOM.ints(n + 34, n);
      int[] expected = a.clone();
      Arrays.sort(expected, 17, 17 + n);
      IntVectorLeaf.sort(a, 17, 17 + n, new int[IntVectorLeaf.LIMIT]);
      assertArrayEquals(expected, a);
    }
  }

  @Test
  void thePartitionFollowsTheCountOfItsFirstElements() {
    for (int n : new int[] {100, 1_000, 5_003}) {
      for (CountRule rule : CountRule.examples(n)) {
        long[] a = rule.keys().clone();
        long[] buffer = new long[LongVectorPartition.BLOCK];
        long balance =
            Arrays.stream(a, 0, LongVectorPartition.COUNTED)
                .map(x -> x < rule.p() ? 1 : x > rule.q() ? -1 : 0)
                .sum();
        rule.assertPartitioned(
            a, LongVectorPartition.partition(a, 0, n, rule.p(), rule.q(), buffer));
        if (n <= buffer.length) {
          // The last pass leaves in the buffer what it found above its pivot: large keys if that
          // was q, and so p came first.
          assertEquals(balance >= 0, buffer[0] > rule.q());
        }
      }
    }
  }
}

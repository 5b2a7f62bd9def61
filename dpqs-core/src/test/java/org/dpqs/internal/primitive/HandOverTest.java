package org.dpqs.internal.primitive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dpqs.internal.primitive.quicksort.DoubleSurvey;
import org.dpqs.internal.primitive.quicksort.IntEngine;
import org.dpqs.internal.primitive.quicksort.IntKernels;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

/** The ranges that the plan picks for the JDK's native code. */
class HandOverTest {
  private static final int N = 3_000;

  private final IntEngine engine = IntPlan.newEngine(new IntKernels());
  private int handedOver;

  /** How many of 100 inputs are handed over whole. */
  private int handedOverOf100(IntFunction<int[]> inputs) {
    handedOver = 0;
    for (int seed = 0; seed < 100; seed++) {
      int[] keys = inputs.apply(seed);
      int[] expected = IntStream.of(keys).sorted().toArray();
      engine
          .expect(N)
          .allowHandOver(
              (unused, a, from, to) -> {
                handedOver += to - from == N ? 1 : 0;
                Arrays.sort(a, from, to);
                return true;
              });
      engine.sort(keys, 0, N);
      assertArrayEquals(expected, keys);
    }
    return handedOver;
  }

  @Test
  void commonValuesAmongOthersAndClustersAreHandedOver() {
    for (Pattern pattern :
        List.of(Pattern.MOSTLY_THREE, Pattern.MOSTLY_ZERO, Pattern.MOSTLY_TWO, Pattern.CLUSTERS)) {
      assertTrue(handedOverOf100(seed -> pattern.ints(N, seed)) >= 80, pattern + ": " + handedOver);
    }
  }

  @Test
  void weKeepWhatWeSortFaster() {
    for (Pattern pattern :
        List.of(
            Pattern.RANDOM,
            Pattern.GAUSSIAN,
            Pattern.DISTINCT_2,
            Pattern.DISTINCT_5,
            Pattern.DISTINCT_1024,
            Pattern.LOG_NORMAL,
            Pattern.MAGNITUDES)) {
      assertTrue(handedOverOf100(seed -> pattern.ints(N, seed)) <= 15, pattern + ": " + handedOver);
    }
  }

  @Test
  void aSortedRangeIsNeverHandedOverHoweverManyTiesItHas() {
    assertEquals(
        0, handedOverOf100(seed -> IntStream.range(0, N).map(i -> i * seed / N).toArray()));
  }

  @Test
  void theNextSortMustAllowItAgain() {
    assertTrue(handedOverOf100(seed -> Pattern.MOSTLY_ZERO.ints(N, seed)) > 0);
    assertFalse(engine.expect(N).canHandOver());
  }

  @Test
  void doublesOfBothSignsAreNoClusters() {
    DoubleSurvey survey = new DoubleSurvey();
    long taken =
        IntStream.range(0, 100)
            .filter(seed -> survey.take(Pattern.RANDOM.doubles(N, seed), 0, N, true).hasClusters())
            .count();
    assertTrue(taken <= 5, taken + " of 100");
  }
}

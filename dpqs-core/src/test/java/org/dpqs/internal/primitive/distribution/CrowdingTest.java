package org.dpqs.internal.primitive.distribution;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

/** The sample that picks the ranges for the JDK's native code. */
class CrowdingTest {
  private static long crowdedOf100(Pattern pattern) {
    return IntStream.range(0, 100)
        .filter(seed -> IntCrowding.isIn(pattern.ints(3_000, seed), 0, 3_000))
        .count();
  }

  @Test
  void findsCommonValuesAndClusters() {
    for (Pattern pattern :
        List.of(Pattern.DISTINCT_5, Pattern.MOSTLY_ZERO, Pattern.MOSTLY_TWO, Pattern.CLUSTERS)) {
      assertTrue(crowdedOf100(pattern) >= 80, pattern + ": " + crowdedOf100(pattern));
    }
  }

  @Test
  void leavesUsWhatWeSortFaster() {
    for (Pattern pattern :
        List.of(
            Pattern.RANDOM,
            Pattern.GAUSSIAN,
            Pattern.DISTINCT_2,
            Pattern.DISTINCT_1024,
            Pattern.LOG_NORMAL,
            Pattern.MAGNITUDES,
            Pattern.ASCENDING_TIES)) {
      assertTrue(crowdedOf100(pattern) <= 15, pattern + ": " + crowdedOf100(pattern));
    }
  }
}

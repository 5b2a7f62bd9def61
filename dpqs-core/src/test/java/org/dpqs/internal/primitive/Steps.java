package org.dpqs.internal.primitive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongNetworks;
import org.dpqs.internal.primitive.quicksort.LongStep;

/** Runs one step by force, with guards around the range. */
public final class Steps {
  public static final int GUARD = 3;

  private Steps() {}

  public static LongEngine engine(int size) {
    return LongPlan.newEngine(new LongKernels()).expect(size);
  }

  public static boolean sorts(LongStep step, long[] keys) {
    return sorts(step, engine(keys.length), keys);
  }

  /** Whether the step sorted the keys. If it did not, it must still have kept them all. */
  public static boolean sorts(LongStep step, LongEngine engine, long[] keys) {
    long[] a = new Random(keys.length).longs(keys.length + 2 * GUARD).toArray();
    System.arraycopy(keys, 0, a, GUARD, keys.length);
    long[] expected = a.clone();
    Arrays.sort(expected, GUARD, a.length - GUARD);
    if (keys.length > LongNetworks.LIMIT) {
      engine.takeSurvey(a, GUARD, a.length - GUARD);
    }
    boolean sorted = step.trySort(engine, a, GUARD, a.length - GUARD);
    if (!sorted) {
      Arrays.sort(a, GUARD, a.length - GUARD);
    }
    assertArrayEquals(expected, a);
    return sorted;
  }
}

package org.dpqs.internal.primitive.distribution;

import java.util.Arrays;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongStep;

/** Sorts a range that holds no value but the least and the greatest probe, by counting them. */
@SuppressWarnings("cast") // One cast is needed for some of the types only.
public final class LongTwoValues implements LongStep {
  /** Stays in the L1 cache for the second count. */
  private static final int BLOCK = 2048;

  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int to) {
    long low = engine.survey.octile(0);
    long high = engine.survey.octile(7);
    int highs = 0;
    for (int start = from, end; start < to; start = end) {
      end = start + Math.min(BLOCK, to - start);
      int notLow = countOthers(a, start, end, low);
      if (notLow + countOthers(a, start, end, high) != end - start) {
        return false;
      }
      highs += notLow;
    }
    Arrays.fill(a, from, to - highs, low);
    Arrays.fill(a, to - highs, to, high);
    return true;
  }

  /** Computes in the width of an element, so that C2 can vectorize it. */
  private static int countOthers(long[] a, int from, int to, long value) {
    var others = LongElements.bits(0);
    for (int i = from; i < to; i++) {
      var difference = LongElements.bits(a[i]) ^ LongElements.bits(value);
      others += (difference | -difference) >>> (Long.SIZE - 1);
    }
    return (int) others;
  }
}

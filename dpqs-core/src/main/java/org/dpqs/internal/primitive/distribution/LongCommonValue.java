package org.dpqs.internal.primitive.distribution;

import java.util.Arrays;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;
import org.dpqs.internal.primitive.runs.LongMerge;

/** Splits off a value that fills much of a range, in one pass that is cheaper than a partition. */
@SuppressWarnings("cast") // One cast is needed for some of the types only.
final class LongCommonValue {
  /** Stays in the L1 cache for the second count. */
  private static final int BLOCK = 2048;

  private LongCommonValue() {}

  /** Sorts the range, or returns false with its elements perhaps rearranged. */
  static boolean trySort(LongEngine engine, long[] a, int from, int to, long value) {
    int othersEnd = engine.remove(a, from, to, value);
    Arrays.fill(a, othersEnd, to, value);
    if (Split.isBad(othersEnd - from, to - from)) {
      return false;
    }
    if (othersEnd > from && engine.ascendingEnd(a, from, othersEnd) < othersEnd) {
      LongQuicksort.sort(engine, a, from, othersEnd);
    }
    int place = LongMerge.firstAbove(a, from, othersEnd, value);
    int greater = othersEnd - place;
    System.arraycopy(a, place, a, to - greater, greater);
    Arrays.fill(a, place, Math.min(othersEnd, to - greater), value);
    return true;
  }

  /** Sorts the range if it holds no value but these two, and otherwise leaves it as it was. */
  static boolean trySortTwo(long[] a, int from, int to, long low, long high) {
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

package org.dpqs.internal.primitive.distribution;

import java.util.Arrays;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;
import org.dpqs.internal.primitive.runs.LongMerge;

/** Splits off a value that fills much of a range, in one pass that is cheaper than a partition. */
final class LongCommonValue {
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
}

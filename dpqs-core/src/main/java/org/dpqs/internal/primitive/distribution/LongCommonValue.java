package org.dpqs.internal.primitive.distribution;

import java.util.Arrays;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongStep;
import org.dpqs.internal.primitive.runs.LongMerge;

/** Splits off a value that fills much of a range, in one pass that is cheaper than a partition. */
public final class LongCommonValue implements LongStep {
  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int to) {
    long value = engine.survey.common;
    int othersEnd = remove(a, from, to, value);
    Arrays.fill(a, othersEnd, to, value);
    if (Split.isBad(othersEnd - from, to - from)) {
      return false;
    }
    engine.sort(a, from, othersEnd);
    int place = LongMerge.firstAbove(a, from, othersEnd, value);
    int greater = othersEnd - place;
    System.arraycopy(a, place, a, to - greater, greater);
    Arrays.fill(a, place, Math.min(othersEnd, to - greater), value);
    return true;
  }

  /** Closes up the elements that differ from a value, in their order, and returns their end. */
  private static int remove(long[] a, int from, int to, long value) {
    int end = from;
    for (int i = from; i < to; i++) {
      long x = a[i];
      a[end] = x;
      end += 1 - LongElements.same(x, value);
    }
    return end;
  }
}

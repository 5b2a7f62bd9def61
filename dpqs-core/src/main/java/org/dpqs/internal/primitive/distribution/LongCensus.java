package org.dpqs.internal.primitive.distribution;

import java.util.Arrays;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongSurvey;
import org.dpqs.internal.primitive.runs.LongMerge;

/** Up to eight values of a range, and how often each has come in the blocks that were taken. */
@SuppressWarnings("cast") // Some casts are needed for some of the types only.
final class LongCensus {
  static final int MAX_VALUES = 8;

  private static final int FILLED_BY_LOOP = 64;

  /** What is copied again and again stays in the L1 cache. */
  private static final int MAX_COPIED = 2048;

  private final long[] values = new long[MAX_VALUES];
  private final int[] counts = new int[MAX_VALUES];
  private final int[] inBlock = new int[MAX_VALUES];
  private int known;

  /** Begins with the values that a survey has seen more than once. */
  void begin(LongSurvey survey) {
    known = survey.copyRepeated(values);
    Arrays.fill(counts, 0);
  }

  int known() {
    return known;
  }

  /**
   * Counts a block of under 65,536 elements if it has no others, which it only reads for that. It
   * takes up further values until there are {@code most}.
   */
  boolean tryCount(long[] a, int from, int to, int most) {
    int missing = to - from;
    for (int i = 0; i < known; i += 2) {
      int others = countOthers(a, from, to, values[i], values[i + 1]);
      inBlock[i] = to - from - (char) others;
      inBlock[i + 1] = i + 1 < known ? to - from - (others >>> Character.SIZE) : 0;
      missing -= inBlock[i] + inBlock[i + 1];
    }
    for (int other = from; missing > 0; ) {
      if (known >= most) {
        return false;
      }
      other = nextOther(a, other);
      int count = to - other - (char) countOthers(a, other, to, a[other], a[other]);
      if (count < missing && (count == 1 || count * MAX_VALUES < missing)) {
        return false; // It is one of many rare values.
      }
      values[known] = a[other];
      inBlock[known++] = count;
      missing -= count;
    }
    for (int i = 0; i < known; i++) {
      counts[i] += inBlock[i];
    }
    return true;
  }

  /**
   * How many elements are not x, and in the upper half how many are not y. It computes in the width
   * of an element, so that C2 can vectorize it. On JDK 17, two values cost no more than one.
   */
  private static int countOthers(long[] a, int from, int to, long x, long y) {
    var others = LongElements.bits(0);
    for (int i = from; i < to; i++) {
      var fromX = LongElements.bits(a[i]) ^ LongElements.bits(x);
      var fromY = LongElements.bits(a[i]) ^ LongElements.bits(y);
      var notX = (fromX | -fromX) >>> (Long.SIZE - 1);
      var notY = (fromY | -fromY) >>> (Long.SIZE - 1);
      others += notX + (notY << Character.SIZE);
    }
    return (int) others;
  }

  /** The first element from an index on that is none of the values. There must be one. */
  private int nextOther(long[] a, int from) {
    for (int i = from; ; i++) {
      int matches = 0;
      for (int value = 0; value < known; value++) {
        matches += LongElements.same(a[i], values[value]);
      }
      if (matches == 0) {
        return i;
      }
    }
  }

  /**
   * Counts one of the values in a block and moves the other elements down to {@code at}, in their
   * order. Returns their end. Six are loaded before any is stored, which gains 1.7 times on the
   * hosts that {@link LongMoveByBucket} names; more would not fit the registers.
   */
  int remove(int index, long[] a, int from, int to, int at) {
    long value = values[index];
    int end = at;
    int i = from;
    for (; i < to - 5; i += 6) {
      long x0 = a[i];
      long x1 = a[i + 1];
      long x2 = a[i + 2];
      long x3 = a[i + 3];
      long x4 = a[i + 4];
      long x5 = a[i + 5];
      a[end] = x0;
      end -= LongElements.same(x0, value);
      a[end + 1] = x1;
      end -= LongElements.same(x1, value);
      a[end + 2] = x2;
      end -= LongElements.same(x2, value);
      a[end + 3] = x3;
      end -= LongElements.same(x3, value);
      a[end + 4] = x4;
      end -= LongElements.same(x4, value);
      a[end + 5] = x5;
      end -= LongElements.same(x5, value);
      end += 6;
    }
    for (; i < to; i++) {
      long x = a[i];
      a[end] = x;
      end += 1 - LongElements.same(x, value);
    }
    counts[index] += (to - from) - (end - at);
    return end;
  }

  /**
   * Writes the counted elements among the sorted others of [from, othersEnd), so that all end at
   * {@code to}. That uses the census up.
   */
  void writeBack(long[] a, int from, int othersEnd, int to) {
    for (; known > 0; known--) {
      int greatest = 0;
      for (int i = 1; i < known; i++) {
        greatest += (i - greatest) & -LongElements.less(values[greatest], values[i]);
      }
      int place = LongMerge.firstAbove(a, from, othersEnd, values[greatest]);
      int end = to - (othersEnd - place);
      System.arraycopy(a, place, a, end, othersEnd - place);
      othersEnd = place;
      to = end - counts[greatest];
      fill(a, to, end, values[greatest]);
      values[greatest] = values[known - 1];
      counts[greatest] = counts[known - 1];
    }
  }

  /** Inlined here, a loop over all of it took four times as long on some hosts. */
  private static void fill(long[] a, int from, int to, long value) {
    int filled = Math.min(to - from, FILLED_BY_LOOP);
    Arrays.fill(a, from, from + filled, value);
    while (filled < to - from) {
      int count = Math.min(Math.min(filled, MAX_COPIED), to - from - filled);
      System.arraycopy(a, from, a, from + filled, count);
      filled += count;
    }
  }
}

package org.dpqs.internal.primitive.distribution;

import java.util.Arrays;
import org.dpqs.internal.primitive.element.Jit;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;

/**
 * Insertion sort for thousands of elements. A counting pass first spreads them into one or two
 * buckets per element by their leading bits, so that few have far to travel.
 *
 * <p>Skewed keys crowd into few buckets. If one would take most of the range, the leaf declines; a
 * smaller crowd is handed back to the quicksort. So the work here is linear, and each nested sort
 * is a constant fraction smaller.
 *
 * <p>The protected steps are those that the vector engine does better.
 */
public class LongSpreadingLeaf {
  /** Bigger leaves save partition passes. 256 KiB fits an L2 cache, and an offset a char. */
  static final int LIMIT = Math.min(Character.MAX_VALUE, 256 * 1024 / Long.BYTES);

  /** Keeps the counts at 128 KiB; more measured no faster. */
  private static final int MAX_BUCKETS = 65_536;

  /** More buckets mean less insertion but a longer prefix sum. A shift may use only half. */
  private static final int MAX_BUCKETS_PER_ELEMENT = 2;

  /** An element that travels further is in a crowd. Lower gives up on cheap work too often. */
  private static final int MAX_TRAVEL = 12;

  // The result of findExtremes.
  private long least;
  private long greatest;

  private char[] counts = {};

  protected LongSpreadingLeaf() {}

  /**
   * Sorts the range, or returns false and leaves it as it was. Like the driver, too big to inline.
   */
  final boolean trySort(LongEngine engine, long[] a, int from, int to) {
    assert 2 <= to - from && to - from <= LIMIT : "offsets must fit a char";
    if (LongProbes.fewValues(a, from, to)) {
      return false;
    }
    findExtremes(a, from, to);
    long min = least;
    long max = greatest;
    if (min == max) {
      return true;
    }

    long[] buffer = engine.buffer();
    long scale = LongElements.scale(a, from, to, min, max, maxBuckets(to - from));
    boolean exact = LongElements.isExact(scale);
    int buckets = LongElements.bucket(max, min, scale) + 1;
    assert LongElements.bucket(min, min, scale) == 0 && buckets > 1;
    if (!exact && LongProbes.clustered(a, from, to, min, scale, buckets)) {
      return false;
    }
    if (counts.length < buckets) {
      counts = new char[maxBuckets(buffer.length)];
    }
    Arrays.fill(counts, 0, buckets, (char) 0);
    count(a, from, to, counts, min, scale);
    if (countsToOffsets(counts, buckets) > (to - from) / 3 && !exact) {
      return false;
    }
    spread(a, from, to, buffer, counts, min, scale);
    if (!exact) {
      orderNeighbours(a, from, to);
      for (int i = nextDescent(a, from + 1, to); i < to; i = nextDescent(a, i, to)) {
        boolean crowded = i - from > MAX_TRAVEL && a[i] < a[i - MAX_TRAVEL];
        i = crowded ? sortCrowd(engine, a, from, i, to, min, scale) : insert(a, from, i);
      }
    }
    return true;
  }

  private static int maxBuckets(int size) {
    return Math.min(MAX_BUCKETS, size * MAX_BUCKETS_PER_ELEMENT);
  }

  private void findExtremes(long[] a, int from, int to) {
    long min = a[from];
    long max = min;
    for (int i = from + 1; i < to; i++) {
      long x = a[i];
      if (Jit.FAST_MIN_MAX) {
        min = Math.min(min, x);
        max = Math.max(max, x);
      } else if (x < min) {
        min = x;
      } else if (x > max) {
        max = x;
      }
    }
    least = min;
    greatest = max;
  }

  private static void count(long[] a, int from, int to, char[] counts, long min, long scale) {
    for (int i = from; i < to; i++) {
      counts[LongElements.bucket(a[i], min, scale)]++;
    }
  }

  /** Returns the greatest count, rounded down to a power of two. */
  private static int countsToOffsets(char[] counts, int buckets) {
    int offset = 0;
    int allBits = 0;
    for (int bucket = 0; bucket < buckets; bucket++) {
      int count = counts[bucket];
      counts[bucket] = (char) offset;
      offset += count;
      allBits |= count;
    }
    return Integer.highestOneBit(allBits);
  }

  private static void spread(
      long[] a, int from, int to, long[] buffer, char[] offsets, long min, long scale) {
    for (int i = from; i < to; i++) {
      long x = a[i];
      buffer[offsets[LongElements.bucket(x, min, scale)]++] = x;
    }
    System.arraycopy(buffer, 0, a, from, to - from);
  }

  /** Most shared buckets hold two keys. Settling those here spares insertion its mispredictions. */
  protected void orderNeighbours(long[] a, int from, int to) {
    orderPairs(a, from, to);
    orderPairs(a, from + 1, to);
  }

  private static void orderPairs(long[] a, int from, int to) {
    for (int i = from; i < to - 1; i += 2) {
      long x = a[i];
      long y = a[i + 1];
      a[i] = LongElements.min(x, y);
      a[i + 1] = LongElements.max(x, y);
    }
  }

  /** The first index in the range whose element is below the one before it, or {@code to}. */
  protected int nextDescent(long[] a, int from, int to) {
    int i = from;
    while (i < to && a[i - 1] <= a[i]) {
      i++;
    }
    return i;
  }

  /** Moves the element at a descent back to its place, and returns the index after it. */
  private static int insert(long[] a, int from, int index) {
    long x = a[index];
    int slot = index;
    do {
      a[slot] = a[slot - 1];
    } while (--slot > from && x < a[slot - 1]);
    a[slot] = x;
    return index + 1;
  }

  /** Sorts the bucket around {@code index} and returns its end. */
  private static int sortCrowd(
      LongEngine engine, long[] a, int from, int index, int to, long min, long scale) {
    int bucket = LongElements.bucket(a[index], min, scale);
    int start = index;
    while (start > from && LongElements.bucket(a[start - 1], min, scale) == bucket) {
      start--;
    }
    int end = index;
    while (end < to && LongElements.bucket(a[end], min, scale) == bucket) {
      end++;
    }
    LongQuicksort.sort(engine, a, start, end);
    return end;
  }
}

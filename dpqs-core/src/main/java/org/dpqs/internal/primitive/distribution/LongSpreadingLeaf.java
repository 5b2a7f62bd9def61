package org.dpqs.internal.primitive.distribution;

import java.util.Arrays;
import org.dpqs.internal.primitive.element.Jit;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongNetworks;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;
import org.jspecify.annotations.Nullable;

/**
 * Insertion sort for thousands of elements. A counting pass first spreads them into one or two
 * buckets per element by their leading bits, so that few have far to travel.
 *
 * <p>Clustered keys crowd into few buckets. If one would take most of the range, the leaf declines;
 * a smaller crowd is handed back to the quicksort. So the work here is linear, and each nested sort
 * is a constant fraction smaller.
 *
 * <p>The protected steps are those that the vector engine does better.
 */
public class LongSpreadingLeaf {
  /** Two networks and a merge sort a smaller range faster. */
  static final int MIN_SIZE = 2 * LongNetworks.LIMIT + 1;

  /** Bigger leaves save partition passes. 256 KiB fits an L2 cache, and an offset a char. */
  static final int LIMIT = Math.min(Character.MAX_VALUE, 256 * 1024 / Long.BYTES);

  /** Keeps the counts at 128 KiB; more measured no faster. */
  private static final int MAX_BUCKETS = 65_536;

  /** A bucket of this many keys is sorted by itself. In a smaller one, insertion is cheaper. */
  private static final int CROWD = 8;

  // The result of findExtremes.
  protected long least;
  protected long greatest;

  private char[] counts = {};

  final int limit;
  private final int bucketsPerElement;

  /** More buckets mean less insertion but a longer prefix sum. A shift may use only half. */
  LongSpreadingLeaf() {
    this(LIMIT, 2);
  }

  /** A leaf for ranges of up to {@code limit}. */
  protected LongSpreadingLeaf(int limit, int bucketsPerElement) {
    this.limit = limit;
    this.bucketsPerElement = bucketsPerElement;
  }

  /**
   * Sorts the range, or returns false with it perhaps rearranged. A short range has no probes. Like
   * the driver, too big to inline.
   */
  final boolean trySort(
      LongEngine engine, @Nullable LongProbes probes, long[] a, int from, int to) {
    assert 2 <= to - from && to - from <= LIMIT : "offsets must fit a char";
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
    double knee = 0;
    if (probes != null && !exact) {
      knee = probes.knee(min, max, scale, buckets);
      if (knee > 0) {
        scale = LongBuckets.scale(min, max, knee, maxBuckets(to - from));
        buckets = LongBuckets.of(max, min, scale, knee) + 1;
      }
      if (probes.cluster(min, scale, knee, buckets)) {
        return false;
      }
    }
    if (counts.length < buckets) {
      counts = new char[maxBuckets(buffer.length)];
    }
    Arrays.fill(counts, 0, buckets, (char) 0);
    LongBuckets.count(a, from, to, counts, min, scale, knee);
    if (exact && buckets <= (to - from) / 2) {
      LongBuckets.writeCounted(a, from, to, counts, min);
      return true;
    }
    int fullest = LongBuckets.countsToOffsets(counts, buckets);
    if (!exact && fullest > Math.max(LongNetworks.LIMIT, (to - from) / 3)) {
      return false;
    }
    LongBuckets.spread(a, from, to, buffer, counts, min, scale, knee);
    if (exact) {
      System.arraycopy(buffer, 0, a, from, to - from);
      return true;
    }
    orderNeighbours(buffer, a, from, to);
    for (int i = nextDescent(a, from + 1, to); i < to; i = nextDescent(a, i, to)) {
      if (fullest >= CROWD && isInCrowd(a, from, i, to, min, scale, knee)) {
        if (probes == null) {
          return false; // So short a range is sorted faster whole than crowd by crowd.
        }
        i = sortCrowd(engine, a, from, i, to, min, scale, knee);
      } else {
        insert(a, from, i++);
      }
    }
    return true;
  }

  private int maxBuckets(int size) {
    return Math.min(MAX_BUCKETS, size * bucketsPerElement);
  }

  protected void findExtremes(long[] a, int from, int to) {
    // With both ends in, rising or falling keys seldom take a branch.
    long min = LongElements.min(a[from], a[to - 1]);
    long max = LongElements.max(a[from], a[to - 1]);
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

  /**
   * Copies the spread keys back, ordering the pairs at even places and then those at odd ones. Most
   * shared buckets hold two keys, so this spares insertion most of its mispredictions.
   */
  protected void orderNeighbours(long[] buffer, long[] a, int from, int to) {
    int size = to - from;
    long carried = buffer[0];
    for (int i = 1; i < size - 1; i += 2) {
      long x = buffer[i];
      long y = buffer[i + 1];
      long lesser = LongElements.min(x, y);
      a[from + i - 1] = LongElements.min(carried, lesser);
      a[from + i] = LongElements.max(carried, lesser);
      carried = LongElements.max(x, y);
    }
    a[to - 1] = buffer[size - 1];
    a[from + ((size - 1) & ~1)] = carried;
  }

  /** The first index in the range whose element is below the one before it, or {@code to}. */
  protected int nextDescent(long[] a, int from, int to) {
    int i = from;
    while (i < to && a[i - 1] <= a[i]) {
      i++;
    }
    return i;
  }

  /** Moves the element at a descent back. Shared with long moves, it would compile worse. */
  private static void insert(long[] a, int from, int index) {
    long x = a[index];
    int slot = index;
    do {
      a[slot] = a[slot - 1];
    } while (--slot > from && x < a[slot - 1]);
    a[slot] = x;
  }

  /** Whether the element at a descent has a long way back, or its bucket a long way to go. */
  private static boolean isInCrowd(
      long[] a, int from, int i, int to, long min, long scale, double knee) {
    return (i - from > CROWD && a[i] < a[i - CROWD])
        || (to - i > CROWD / 2
            && LongBuckets.of(a[i + CROWD / 2], min, scale, knee)
                == LongBuckets.of(a[i], min, scale, knee));
  }

  /** Sorts the bucket around {@code index} and returns its end. */
  private static int sortCrowd(
      LongEngine engine, long[] a, int from, int index, int to, long min, long scale, double knee) {
    int bucket = LongBuckets.of(a[index], min, scale, knee);
    int start = index;
    while (start > from && LongBuckets.of(a[start - 1], min, scale, knee) == bucket) {
      start--;
    }
    int end = index;
    while (end < to && LongBuckets.of(a[end], min, scale, knee) == bucket) {
      end++;
    }
    LongQuicksort.sort(engine, a, start, end);
    return end;
  }
}

package org.dpqs.internal.object.value;

import org.dpqs.internal.count.Sample;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.object.plan.LongSequence;

/**
 * The stable sort of values by a primitive comparator: a Count quicksort that stores each value in
 * both places where it might belong, and lets the comparison advance one of the two ends.
 *
 * <pre>
 *   a: | small |  free  | unseen |        spare: | medium |  free  | large, reversed |
 * </pre>
 */
public abstract class LongValueSort extends LongSequence {
  /**
   * Insertion is seldom mispredicted, but at 32 a thousand values take 15% more comparisons than at
   * 12.
   */
  private static final int CUTOFF = 20;

  private static final int BLOCK = 256;

  // These are made for the first quicksort.
  private long[] spare = {};
  private long[] undecided = spare;
  private int[] sample = {};

  // The partition at hand.
  private int small;
  private int medium;
  private int large;

  protected LongValueSort(long[] a) {
    super(a, a.length);
  }

  @Override
  protected int maxMerged() {
    return 0;
  }

  @Override
  protected int quicksort(int from, int to) {
    if (sample.length == 0) {
      spare = spare(a.length);
      undecided = new long[Math.min(BLOCK, a.length)];
      sample = new int[Sample.sizeForObjects(a.length)];
    }
    sort(from, to, Split.badSplitAllowance(to - from));
    return 0;
  }

  private void sort(int from, int to, int allowance) {
    int size = to - from;
    if (size <= CUTOFF || allowance == 0) {
      mergeSort(from, to);
      return;
    }
    work += size;
    int count = sortSample(from, size);
    int low = sample[Sample.lowPivotRank(count)];
    // A median that the sample holds twice is frequent: as both pivots, it is split off for good.
    int above = sample[Sample.lowPivotRank(count) + 1];
    boolean frequent = compare(low, above) == 0;
    if (frequent) {
      sawTie(low, above, sample[0]);
    }
    partition(from, to, low, frequent ? low : sample[Sample.highPivotRank(count)]);
    int mediumStart = small;
    int largeStart = small + medium;
    int mediumEnd = frequent ? mediumStart : largeStart;
    // Either all values are one, or the pivot ties with everything.
    for (int i = from; frequent && medium == size && i < from + CUTOFF - 2; i++) {
      sawTie(i, i + 1, i + 2);
    }
    // A value that ties with everything goes right at each split, until it is split off.
    if (frequent && to == a.length && medium < a.length) {
      int outside = mediumStart > 0 ? mediumStart - 1 : largeStart;
      int i = mediumStart + 1;
      while (i < largeStart && sawSplitOff(i, mediumStart, outside, a.length)) {
        i++;
      }
    }
    // A good split shrinks each part by an eighth, so even plain recursion is O(log n) deep.
    for (int part = 0; part < 3; part++) {
      int start = part == 0 ? from : part == 1 ? mediumStart : largeStart;
      int end = part == 0 ? mediumStart : part == 1 ? mediumEnd : to;
      sort(start, end, Split.isBad(end - start, size) ? allowance - 1 : allowance);
    }
  }

  /** Puts the indices of a sample in the order of their values, and returns how many there are. */
  private int sortSample(int from, int size) {
    int count = size < 64 ? 3 : Sample.sizeForObjects(size);
    for (int i = 0; i < count; i++) {
      int index = Sample.index(from, size / count, i);
      int slot = 0;
      for (int left = i; left > 0; ) {
        int less = less(a[index], a[sample[slot + (left >>> 1)]]);
        slot += ((left >>> 1) + 1) & (less - 1);
        left = (left - 1 + less) >>> 1;
      }
      System.arraycopy(sample, slot, sample, slot + 1, i - slot);
      sample[slot] = index;
    }
    return count;
  }

  /**
   * Partitions into values below p, from p to below q, and from q up; if the two are one, those
   * that tie with it are medium. The pivots are given by index, so that neither meets itself.
   */
  private void partition(int from, int to, int low, int high) {
    long p = a[low];
    long q = a[high];
    small = from;
    medium = 0;
    large = to - from - 1;
    for (int next = from, end; next < to; next = end) {
      end = next + 1;
      if (next == low) {
        spare[medium++] = p;
      } else if (next == high) {
        spare[large--] = q;
      } else {
        end =
            Math.min(
                next + Math.min(BLOCK, to - next),
                Math.min(low > next ? low : to, high > next ? high : to));
        if (small - from >= to - from - 1 - large) {
          medium =
              siftLarge(
                  undecided,
                  0,
                  siftSmall(a, next, end, p, undecided, 0),
                  q,
                  low == high,
                  spare,
                  medium);
        } else {
          medium =
              siftSmall(
                  undecided,
                  0,
                  siftLarge(a, next, end, q, low == high, undecided, 0),
                  p,
                  spare,
                  medium);
        }
      }
    }
    System.arraycopy(spare, 0, a, small, medium);
    for (int i = small + medium, source = to - from - 1; i < to; i++, source--) {
      a[i] = spare[source];
    }
  }

  // Each loop moves one end by the comparison and derives the other: a second use of the result
  // makes C2 keep the comparator's branch.

  /** Adds values below p to the small part, appends the others to rest and returns its end. */
  private int siftSmall(long[] list, int from, int to, long p, long[] rest, int restEnd) {
    long[] a = this.a;
    int end = small;
    int sum = end + restEnd - from;
    for (int i = from; i < to; i++) {
      long x = list[i];
      int less = less(x, p);
      a[end] = x;
      rest[sum + i - end] = x;
      end += less;
    }
    small = end;
    return sum + to - end;
  }

  /** The same for the large part: values from q up, or only those above it. */
  private int siftLarge(
      long[] list, int from, int to, long q, boolean above, long[] rest, int restEnd) {
    long[] spare = this.spare;
    int difference = restEnd - large - from;
    for (int i = from; i < to; i++) {
      long x = list[i];
      int stays = above ? 1 - less(q, x) : less(x, q);
      spare[restEnd - difference - i] = x;
      rest[restEnd] = x;
      restEnd += stays;
    }
    large = restEnd - difference - to;
    return restEnd;
  }

  /** The leaf, and the fallback: at most n log2 n comparisons, whatever the comparator says. */
  private void mergeSort(int from, int to) {
    if (to - from <= CUTOFF) {
      extendRun(from, from + 1, to);
      return;
    }
    int mid = (from + to) >>> 1;
    mergeSort(from, mid);
    mergeSort(mid, to);
    merge(from, mid, to);
  }

  /** 1 if x is less than y, else 0. */
  protected abstract int less(long x, long y);
}

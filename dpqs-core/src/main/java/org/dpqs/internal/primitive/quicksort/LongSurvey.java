package org.dpqs.internal.primitive.quicksort;

import org.dpqs.internal.primitive.element.LongElements;

/**
 * What a range looks like, for the plan to choose by: a sample, taken without a branch. No result
 * depends on it being right. Counting over the whole of a short range was surer, but cost random
 * input up to a quarter.
 */
public final class LongSurvey {
  /** In a shorter range, a wrong guess costs less than a sample does. */
  public static final int MIN_SAMPLED = 65;

  /** In a shorter range, a sample of 16 would cost too large a share of the sort. */
  private static final int MIN_LARGE_SAMPLE = 2048;

  private final long[] probes = new long[16];

  /** The end of the run that the range begins with. */
  public int runEnd;

  /** The commonest value that was seen. */
  public long common;

  private int size;
  private int commonCount;
  private int repeats;
  private int descents;
  private int ascents;

  /** Looks at three elements of a short range, and says whether two are equal. */
  public boolean glance(long[] a, int from, int to) {
    int quarter = (to - from) / 4;
    long x = a[from + quarter];
    long y = a[from + 2 * quarter + 1];
    long z = a[to - quarter];
    common = x == z ? x : y;
    return x == y || y == z || x == z;
  }

  /** Looks at 8 or 16 elements of a longer range, and at their neighbours. */
  public void sample(long[] a, int from, int to) {
    int count = to - from < MIN_LARGE_SAMPLE ? 8 : 16;
    int stride = (to - from - 1) / count;
    // An odd step, as an even one would meet the same phase of periodic input again and again.
    int step = (stride - 1) | 1;
    int falls = 0;
    int rises = 0;
    for (int i = 0, index = from + stride / 2; i < count; i++, index += step) {
      probes[i] = a[index];
      falls += LongElements.less(a[index + 1], a[index]);
      rises += LongElements.less(a[index], a[index + 1]);
    }
    LongNetworks.sort(probes, 0, count);
    int ties = 0;
    int best = 0; // The length of the longest row of ties, and below that its last index.
    for (int i = 1, row = 0; i < count; i++) {
      int same = LongElements.same(probes[i - 1], probes[i]);
      row = (row + 1) & -same;
      ties += same;
      best = Math.max(best, row << 4 | i);
    }
    size = count;

    descents = falls;
    ascents = rises;
    repeats = ties;
    common = probes[best & 15];
    commonCount = (best >> 4) + 1;
  }

  /** Whether the commonest value has at least so many eighths of the sample. */
  public boolean isCommon(int eighths) {
    return 8 * commonCount >= eighths * size;
  }

  public boolean hasTwoValues() {
    return repeats == size - 2;
  }

  public boolean hasFewValues() {
    return 4 * repeats >= size;
  }

  /** Whether at most one pair of neighbours in eight falls. */
  public boolean mostlyRises() {
    return 8 * descents <= size;
  }

  /** The same for pairs that rise, where clearly more fall. */
  public boolean mostlyFalls() {
    return 8 * ascents <= size && descents > 2 * ascents + 1;
  }

  /** The probe that so many eighths of the others lie below, from 0 to 7. */
  public long octile(int eighths) {
    return probes[eighths * (size - 1) / 7];
  }

  /** Whether a range of this size seems to have a bucket for every value. */
  public boolean isDense(int range) {
    var span = LongElements.ordinal(octile(7)) - LongElements.ordinal(octile(0));
    return 0 <= span && span < range;
  }
}

package org.dpqs.internal.primitive.quicksort;

import org.dpqs.internal.primitive.element.LongElements;

/**
 * What a range looks like, for the plan to choose by: a small sample. No result depends on it being
 * right. Counting over the whole of a short range was surer, but cost random input up to a quarter.
 */
public final class LongSurvey {
  /** In a shorter range, a wrong guess costs less than a sample does. */
  public static final int MIN_SAMPLED = 65;

  /** In a shorter range, a sample of 16 would cost too large a share of the sort. */
  private static final int MIN_LARGE_SAMPLE = 2048;

  /** From here, counting few values saves more than a second sample costs where there are many. */
  private static final int MIN_SECOND_SAMPLE = 512;

  /** Two keys are of one cluster if the gaps around theirs are this many times as wide. */
  private static final int GAP_RATIO = 512;

  /** What the values of a range seem to be. */
  public enum Kind {
    /** One value has five eighths of a short range, or nearly half of a long one. */
    DOMINATED,
    /** There may be no more than eight values. */
    FEW_VALUES,
    /** Values repeat, but there are more. */
    REPEATING,
    /** Integers that lie so close that each can have a counter. */
    DENSE,
    /** No one trait stands out. */
    MIXED
  }

  private final long[] probes = new long[16];

  /** The commonest value that was seen. */
  private long common;

  private int size;
  private int commonCount;
  private int repeats;
  private int descents;

  /**
   * Looks at 8 or 16 elements and their neighbours, or in a short range for a tie among three. A
   * few ties among 8 earn a closer look.
   */
  public LongSurvey take(long[] a, int from, int to, boolean closely) {
    if (to - from >= MIN_SAMPLED) {
      sample(a, from, to, closely || to - from >= MIN_LARGE_SAMPLE ? 16 : 8);
      boolean unclear = size == 8 && 0 < repeats && repeats < 5 && !isCommon(4);
      if (unclear && LongElements.SUMS_IN_VECTORS && to - from >= MIN_SECOND_SAMPLE) {
        sample(a, from, to, 16);
      }
      return this;
    }
    int quarter = (to - from) / 4;
    size = descents = 8;
    repeats = 0;
    common = a[a[from + quarter] == a[to - quarter] ? from + quarter : from + 2 * quarter + 1];
    commonCount = hasTie(a, from, to) ? 3 : 1;
    return this;
  }

  /** Whether two of three elements are equal. */
  public static boolean hasTie(long[] a, int from, int to) {
    int quarter = (to - from) / 4;
    long middle = a[from + 2 * quarter + 1];
    return a[from + quarter] == middle
        || middle == a[to - quarter]
        || a[from + quarter] == a[to - quarter];
  }

  private void sample(long[] a, int from, int to, int count) {
    int stride = (to - from - 1) / count;
    // An odd step, as an even one would meet the same phase of periodic input again and again.
    int step = (stride - 1) | 1;
    int falls = 0;
    for (int i = 0, index = from + stride / 2; i < count; i++, index += step) {
      probes[i] = a[index];
      falls += LongElements.less(a[index + 1], a[index]);
    }
    LongNetworks.sort(probes, 0, count);
    int ties = 0;
    for (int i = 1; i < count; i++) {
      ties += LongElements.same(probes[i - 1], probes[i]);
    }
    int best = 0; // The length of the longest row of ties, and below that its last index.
    for (int i = 1, row = 0; ties > 0 && i < count; i++) {
      row = (row + 1) & -LongElements.same(probes[i - 1], probes[i]);
      best = Math.max(best, row << 4 | i);
    }
    size = count;
    descents = falls;
    repeats = ties;
    common = probes[best & 15];
    commonCount = (best >> 4) + 1;
  }

  /** Whether the commonest value has at least so many eighths of the sample. */
  public boolean isCommon(int eighths) {
    return 8 * commonCount >= eighths * size;
  }

  /** Whether three of 8 probes are equal, or four of 16. */
  public boolean hasCommonValue() {
    return commonCount > size / 8 + 1;
  }

  /** The kind of the surveyed range, given its length and that of the longest leaf. */
  public Kind kind(int range, int maxLeaf) {
    if (isCommon(5) || commonCount >= 7) {
      return Kind.DOMINATED;
    }
    if (size - repeats <= (size == 16 ? 8 : 3)) {
      return Kind.FEW_VALUES;
    }
    var span = LongElements.ordinal(octile(7)) - LongElements.ordinal(octile(0));
    boolean repeating = 4 * repeats >= size || hasCommonValue();
    if (MIN_SAMPLED <= range && range <= maxLeaf && 0 <= span && span < range) {
      return repeating && range >= MIN_LARGE_SAMPLE ? Kind.MIXED : Kind.DENSE;
    }
    return repeating ? Kind.REPEATING : Kind.MIXED;
  }

  /** Whether 16 probes have six ties, as 16 values that are equally common would give them. */
  public boolean repeatsOften() {
    return repeats >= 6;
  }

  /** Writes the commonest value and the others that came twice, eight at most. Returns how many. */
  public int copyRepeated(long[] values) {
    values[0] = common;
    int count = 1;
    for (int i = 1; repeats > 0 && i < size && count < values.length; i++) {
      long x = probes[i];
      int copied = LongElements.same(x, common) | LongElements.same(x, values[count - 1]);
      values[count] = x;
      count += LongElements.same(x, probes[i - 1]) & ~copied;
    }
    return count;
  }

  /**
   * Whether two pairs of 16 probes are close but not equal. Close means beside the width of the
   * middle half, and also beside a gap next to theirs, which the crowded end of a heavy tail is
   * not.
   */
  public boolean hasClusters() {
    if (size < 16) {
      return false;
    }
    double limit = gap(size / 4, 3 * size / 4) / GAP_RATIO;
    int pairs = 0;
    for (int i = 1; i < size; i++) {
      double gap = gap(i - 1, i);
      if (gap < limit && gap > 0) {
        int before = Math.max(0, i - 2);
        int after = Math.min(size - 1, i + 1);
        // Ordinals alone would take the gap around zero for a wide one.
        boolean near = GAP_RATIO * distance(i - 1, i) < distance(before, after);
        pairs += near && GAP_RATIO * gap < gap(before, after) ? 1 : 0;
      }
    }
    return pairs >= 2;
  }

  /** Halves cannot overflow. */
  private double distance(int low, int high) {
    return probes[high] / 2.0 - probes[low] / 2.0;
  }

  /** The ordinals of floating-point values are spread evenly over the magnitudes. */
  private double gap(int low, int high) {
    return (double) LongElements.ordinal(probes[high]) - (double) LongElements.ordinal(probes[low]);
  }

  /** Whether at most one pair of neighbours in eight falls. */
  public boolean mostlyRises() {
    return 8 * descents <= size;
  }

  /** The probe that so many eighths of the others lie below, from 0 to 7. */
  public long octile(int eighths) {
    return probes[eighths * (size - 1) / 7];
  }

  /**
   * Whether each half of the probes covers a fair share of the span from min to max, and no two are
   * nearly equal. Among 16, one pair may be: that happens by chance, and costs a first sort 12 ms
   * for the loops of the other leaf. Halves cannot overflow.
   */
  public boolean isSmooth(long min, long max) {
    double lowerHalf = octile(4) / 2.0 - octile(0) / 2.0;
    double upperHalf = octile(7) / 2.0 - octile(3) / 2.0;
    double least = (max / 2.0 - min / 2.0) / 32;
    int close = 0;
    for (int i = 1; i < size; i++) {
      close += probes[i] / 2.0 - probes[i - 1] / 2.0 > lowerHalf / 8192 ? 0 : 1;
    }
    return lowerHalf > least && upperHalf > least && repeats == 0 && close < size / 8;
  }
}

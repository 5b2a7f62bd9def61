package org.dpqs.internal.primitive.quicksort;

import java.util.Arrays;
import org.dpqs.internal.count.Packed;
import org.jspecify.annotations.Nullable;

/**
 * What the steps of one sort share: the kernels, the plan, and scratch of at most 288 KiB of
 * elements and 192 KiB of counts. One thread uses it at a time.
 */
public final class LongEngine {
  /** The counters of a longer digit, with the places that they point to, outgrow the L1 cache. */
  public static final int MAX_DIGIT_BITS = 11;

  private static final int MAX_TALLIES = 1 << 13;

  public final LongKernels kernels;
  public final LongSurvey survey = new LongSurvey();
  public final long[] extremes = new long[2];

  /** The step that merges two runs, which the first merge puts here. */
  public @Nullable LongRunStep merge;

  private final LongStep quicksort = new LongQuicksort();
  private final LongStep whole;
  private final @Nullable LongStep leaves;

  /** Sorts by the JDK's native code, where this sort may use that. */
  private @Nullable LongStep handOver;

  private int capacity;
  private long[] buffer = {};
  private char[] counts = {};
  private final int[] @Nullable [] digitCounts = new int[2 * (MAX_DIGIT_BITS + 1)][];
  private int[] tallies = {};

  /** How many more elements steps may pass over in vain. */
  private @Packed long credit;

  /** An engine with no plan, which only compares and may serve many threads. */
  public LongEngine(LongKernels kernels) {
    this(kernels, new LongQuicksort(), null);
  }

  /** The plan is a step for whole ranges, and one that may spare a part its partition. */
  public LongEngine(LongKernels kernels, LongStep whole, @Nullable LongStep leaves) {
    this.kernels = kernels;
    this.whole = whole;
    this.leaves = leaves;
  }

  /** Makes it ready for one sort of up to {@code size}. Scratch is made on first use. */
  public LongEngine expect(int size) {
    capacity = Math.min(size, LongKernels.MAX_SPREAD);
    credit = 4L * size;
    handOver = null;
    return this;
  }

  /** Lets the plan hand ranges of this sort over, which must be short enough for that. */
  public void allowHandOver(LongStep step) {
    handOver = step;
  }

  public boolean canHandOver() {
    return handOver != null;
  }

  public boolean handOver(long[] a, int from, int to) {
    return run(handOver, a, from, to);
  }

  /** Surveys a range. Telling clusters apart, for the hand-over, takes the larger sample. */
  public LongSurvey takeSurvey(long[] a, int from, int to) {
    return survey.take(a, from, to, canHandOver());
  }

  /** Sorts ordinary values by the whole plan. */
  public void sort(long[] a, int from, int to) {
    run(whole, a, from, to);
  }

  /** The same without looking for order. */
  public void sortUnordered(long[] a, int from, int to) {
    run(quicksort, a, from, to);
  }

  boolean tryLeaf(long[] a, int from, int to) {
    if (to - from <= kernels.maxSmall) {
      kernels.sortSmall(a, from, to);
      return true;
    }
    return leaves != null && run(leaves, a, from, to);
  }

  /**
   * Every step is called here. The JIT inlines no call that sees so many classes, so it compiles
   * each step once and by itself.
   */
  public boolean run(LongStep step, long[] a, int from, int to) {
    return step.trySort(this, a, from, to);
  }

  /**
   * Runs a step that may fail after a pass over the range, if there is credit for that. So all
   * failures together cost at most four passes over the input, and half a pass for each partition.
   */
  public boolean risk(LongStep step, long[] a, int from, int to) {
    return credit >= to - from && settle(run(step, a, from, to), to - from);
  }

  /** The same two calls for a step that takes the end of the first run. */
  public boolean run(LongRunStep step, long[] a, int from, int runEnd, int to) {
    return step.trySort(this, a, from, runEnd, to);
  }

  public boolean risk(LongRunStep step, long[] a, int from, int runEnd, int to) {
    return credit >= to - from && settle(run(step, a, from, runEnd, to), to - from);
  }

  private boolean settle(boolean sorted, int size) {
    credit -= sorted ? 0 : Math.min(credit, size);
    return sorted;
  }

  /** A partition has left a part of this size. */
  public void earn(int size) {
    credit += size / 2;
  }

  public int maxSpread() {
    return Math.min(capacity, kernels.maxSpread);
  }

  public long[] buffer() {
    if (buffer.length < capacity) {
      buffer = new long[capacity];
    }
    return buffer;
  }

  /** Counters for buckets, of which the first {@code used} are zero. */
  public char[] counts(int used, int most) {
    counts = counts.length < used ? new char[most] : counts;
    Arrays.fill(counts, 0, used, (char) 0);
    return counts;
  }

  /** Counters, all zero, for each value of the low digit (0) or of the high one (1). */
  public int[] digitCounts(int digit, int bits) {
    int index = 2 * bits + digit;
    if (digitCounts[index] == null) {
      digitCounts[index] = new int[1 << bits];
    }
    clear(digitCounts[index], 1 << bits);
    return digitCounts[index];
  }

  /** Counters for values, of which the first {@code used} are zero. */
  public int[] tallies(int used) {
    tallies = tallies.length < used ? new int[Math.min(MAX_TALLIES, capacity / 4)] : tallies;
    clear(tallies, used);
    return tallies;
  }

  /** By copying, which is fast at once: a loop would cost a first sort 1.5 ms. */
  private static void clear(int[] counts, int used) {
    int cleared = Math.min(used, 16);
    Arrays.fill(counts, 0, cleared, 0);
    for (; cleared < used; cleared *= 2) {
      System.arraycopy(counts, 0, counts, cleared, Math.min(cleared, used - cleared));
    }
  }
}

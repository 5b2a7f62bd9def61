package org.dpqs.internal.object.plan;

import org.dpqs.internal.count.Sample;
import org.jspecify.annotations.Nullable;

/**
 * What one sort works on, and the loops that the plan can ask for. The items are objects in their
 * array, primitive values, or row numbers whose data stays where it is. A sequence chooses nothing.
 */
public abstract class Sequence {
  /**
   * The scratch for a slice, and the buffer of the merges, take about so much for each item. The
   * key sort takes more only where the heap has room.
   */
  private static final int BYTES_PER_ITEM = 20;

  /** However small the heap is, or however many sorts share it, a slice may be so long. */
  public static final int MIN_SLICE = 4096;

  /**
   * The longest slice whose scratch fits a twelfth of the heap's limit. The limit is rounded down,
   * since some collectors report a little more or less as they go.
   */
  public static final int MAX_SLICE =
      maxSlice(Long.highestOneBit(Runtime.getRuntime().maxMemory()));

  private static final int TREND_PROBES = 6;
  private static final int PAIR_PROBES = 12;
  private static final int TIE_PROBES = 7;

  /** The most items that are sorted at once. Sorts that run side by side each take a part. */
  public int maxSlice = MAX_SLICE;

  /** The keys of the order, or null if it shows none. */
  public @Nullable Keys keys;

  /** Null in a short sort, where the JDK's reports nothing either. */
  private final @Nullable Guard guard;

  /** How many comparisons the loops have made, at least. It pays for the guard and earns a copy. */
  public long work;

  /** The items may be only a part of the whole sort, whose size says how it is guarded. */
  protected Sequence(int sizeOfSort) {
    this.guard = sizeOfSort < RunPlan.SMALL ? null : new Guard(this, sizeOfSort);
  }

  private static int maxSlice(long heap) {
    return (int) Math.max(4 * MIN_SLICE, Math.min(Integer.MAX_VALUE, heap / 12 / BYTES_PER_ITEM));
  }

  /** Compares the items at two indices. */
  public abstract int compare(int i, int j);

  /** Makes the run at the start of a range ascend, and returns its end. */
  public abstract int makeRun(int from, int to);

  /** Inserts the items of [next, to) into the run [from, next). */
  protected abstract void extendRun(int from, int next, int to);

  /** Merges the runs [from, mid) and [mid, to). */
  public abstract void merge(int from, int mid, int to);

  /**
   * The longest stretch that is sorted faster by insertion and merges than by the quicksort. At 0,
   * even merging runs that are there is slower.
   */
  protected int maxMerged() {
    return 128;
  }

  /** Whether some evenly spaced items rise or fall, as they do in one random range of 360. */
  public final boolean hasTrend(int from, int to) {
    int stride = (to - from) / TREND_PROBES;
    int balance = 0;
    for (int steps = 1; steps < TREND_PROBES; steps++) {
      int i = from + stride / 2 + steps * stride;
      balance += Integer.signum(compare(i, i - stride));
      if (Math.abs(balance) != steps) {
        return false;
      }
    }
    return true;
  }

  /** Whether some pairs that lie a distance apart never fall, or never rise. */
  final boolean isOrderedAt(int distance, int from, int to) {
    int stride = (to - from - distance) / PAIR_PROBES;
    int direction = 0;
    for (int probe = 0; probe < PAIR_PROBES; probe++) {
      int i = Sample.index(from, stride, probe);
      int sign = Integer.signum(compare(i + distance, i));
      if (sign * direction < 0) {
        return false;
      }
      direction += sign;
    }
    return true;
  }

  /** Whether any two of a few items tie. */
  final boolean repeats(int from, int to) {
    int stride = (to - from) / TIE_PROBES;
    for (int i = 1; i < TIE_PROBES; i++) {
      for (int j = 0; j < i; j++) {
        if (compare(Sample.index(from, stride, i), Sample.index(from, stride, j)) == 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells the guard that an insertion has seen two items tie, and names a third one near them. */
  public final void sawTie(int i, int j, int third) {
    if (guard != null && third != j) {
      guard.checkTie(i, j, third);
    }
  }

  /**
   * Tells the guard of an item that a partition has split off with its pivot, and names one that it
   * has not, in a quicksort of so many. It returns whether the guard wants another.
   */
  public final boolean sawSplitOff(int item, int pivot, int outside, int size) {
    return guard != null && guard.checkSplitOff(item, pivot, outside, size);
  }

  /** Has the guard check a range that has just been sorted. */
  final void check(int from, int to) {
    if (guard != null) {
      guard.check(from, to);
    }
  }

  // The other methods serve a range that has not been merged with anything yet.

  /**
   * Sorts a range, unless its disorder turns out to be only local. It returns about how far the
   * items still lie from their places, which is 0 once they are sorted. Without a quicksort it
   * claims that they are near, so that they are merged.
   */
  protected int quicksort(int from, int to) {
    return 1;
  }

  /** Makes a range ready to be cut into pieces, at places that may lie within a run. */
  protected void prepareToCut(int from, int to) {}

  /** Puts the items from an index on into an order that was found on their offsets from there. */
  public void rearrange(int from, int[] order) {
    throw new UnsupportedOperationException("these items are sorted where they stand");
  }
}

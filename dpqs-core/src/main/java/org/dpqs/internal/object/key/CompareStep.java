package org.dpqs.internal.object.key;

import java.util.Comparator;
import java.util.function.IntFunction;
import org.dpqs.internal.object.letters.KnownOrders;
import org.dpqs.internal.object.stable.BusyLoops;
import org.dpqs.internal.object.stable.Loops;
import org.jspecify.annotations.Nullable;

/** Refines by comparing keys, which is right for any order and any class of key. */
final class CompareStep implements Step, Comparator<@Nullable Object> {
  /** A group this small has each key read once and held, and is sorted by insertion. */
  static final int MAX_HELD = 32;

  private final Ranking ranking;
  private final Key.OfObject key;

  /** A collator may take as long to find two strings equal as it takes to read them. */
  private final boolean skipsEqualStrings;

  private final boolean keepsTies;
  private final @Nullable Object[] held = new Object[MAX_HELD];
  private final int[] offsets = new int[MAX_HELD];

  CompareStep(Ranking ranking, Key.OfObject key, boolean keepsTies) {
    this.ranking = ranking;
    this.key = key;
    this.skipsEqualStrings = KnownOrders.isCollator(key.order());
    this.keepsTies = keepsTies;
  }

  @Override
  public void refine(int from, int to) {
    if (to - from <= MAX_HELD) {
      insert(from, to);
    } else if (!tieWhileAscending(from, to)) {
      quicksort(from, to);
    }
  }

  @Override
  public int compare(@Nullable Object x, @Nullable Object y) {
    boolean equal = skipsEqualStrings && x instanceof String s && s.equals(y);
    return equal ? 0 : key.compareValues(x, y);
  }

  /** Reads the keys of a small range into a buffer, which is good until the next call. */
  @Nullable Object[] hold(int from, int to) {
    for (int i = from; i < to; i++) {
      held[i - from] = keyAt(i);
    }
    return held;
  }

  private @Nullable Object keyAt(int index) {
    return key.read(ranking.row(index));
  }

  /**
   * A binary insertion that learns of each tie on the way, since a key lands just behind its equal.
   * It tries the last key first: most small groups are of equal keys, and then take one comparison
   * for each. The shared insertion takes up to five, and one more to find the ties.
   */
  private void insert(int from, int to) {
    @Nullable Object[] keys = hold(from, to);
    int tied = 0; // One bit for each key that has met its equal.
    offsets[0] = 0;
    for (int i = 1; i < to - from; i++) {
      int low = 0;
      for (int high = i, probe = i - 1; low < high; probe = (low + high) >>> 1) {
        int sign = compare(keys[i], keys[offsets[probe]]);
        if (sign < 0) {
          high = probe;
        } else {
          low = probe + 1;
          tied |= sign == 0 ? 1 << i : 0;
        }
      }
      for (int slot = i; slot > low; slot--) {
        offsets[slot] = offsets[slot - 1];
      }
      offsets[low] = i;
    }
    int tiedPlaces = 0;
    for (int i = 1; keepsTies && i < to - from; i++) {
      tiedPlaces |= (tied >>> offsets[i] & 1) << i;
    }
    ranking.rearrange(from, to, offsets);
    for (; tiedPlaces != 0; tiedPlaces &= tiedPlaces - 1) {
      ranking.setTie(from + Integer.numberOfTrailingZeros(tiedPlaces), true);
    }
  }

  /** Marks the ties of a group for as long as it is in order, and says whether all of it is. */
  private boolean tieWhileAscending(int from, int to) {
    Object previous = keyAt(from);
    for (int i = from + 1; i < to; i++) {
      Object next = keyAt(i);
      int sign = compare(next, previous);
      if (sign < 0) {
        return false;
      }
      ranking.setTie(i, sign == 0);
      previous = next;
    }
    return true;
  }

  private void quicksort(int from, int to) {
    int size = to - from;
    IntFunction<@Nullable Object> keys = offset -> keyAt(from + offset);
    Comparator<@Nullable Object> order = skipsEqualStrings || key.descending() ? this : key.order();
    Loops loops = BusyLoops.of(order, size);
    Loops.Quicksort sort;
    if (key.stored()) { // An array of them is read faster, and can be fetched ahead.
      @Nullable Object[] all = new Object[size];
      for (int i = 0; i < size; i++) {
        all[i] = keys.apply(i);
      }
      sort = loops.quicksort(all, 0, size, order);
    } else {
      sort = loops.quicksort(keys, size, order);
    }
    ranking.rearrange(from, to, sort.finish());
    for (int i = from + 1; keepsTies && i < to; i++) {
      ranking.setTie(i, compare(keyAt(i), keyAt(i - 1)) == 0);
    }
  }
}

package org.dpqs.internal.object.key;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.dpqs.internal.engine.LongDispatch;
import org.dpqs.internal.object.common.Permutation;
import org.jspecify.annotations.Nullable;

/**
 * The stable order of some positions by the keys so far, which a further key can refine where they
 * tie. Keys carry their position in their low bits, so sorting them as plain longs is stable and
 * tells where each came from.
 *
 * <pre>
 *   | ties with the one before: 1 bit | key: 32 bits or more | position |
 * </pre>
 */
public final class Ranking {
  static final long TIED = Long.MIN_VALUE;

  /** Sorts a group of entries that tie, and marks those that still do. */
  interface Step {
    void sort(int from, int to);
  }

  final long[] entries;
  final int tagBits;

  /** Whether a step must mark its ties, which only a further step needs. */
  boolean marksTies;

  /** The entries are not yet written: all positions tie, in ascending order. */
  boolean blank;

  Ranking(long[] entries, boolean blank) {
    this.entries = entries;
    this.tagBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(entries.length, 1) - 1);
    this.blank = blank;
  }

  /** Positions that all tie. */
  public Ranking(int size) {
    this(new long[size], true);
  }

  public Ranking copy() {
    return new Ranking(entries.clone(), blank);
  }

  public int size() {
    return entries.length;
  }

  /** The order, after at least one step. */
  public Permutation permutation() {
    return Permutation.of(entries, (1 << tagBits) - 1);
  }

  /** Refines by a number, which may be asked for twice. A {@code last} step forgets the ties. */
  public Ranking byNumber(IntToLongFunction key, boolean descending, boolean last) {
    return refine(new NumberSort(this, key, descending)::sort, last);
  }

  Ranking refine(Step step, boolean last) {
    marksTies = !last;
    if (!blank) {
      forEachGroup(0, entries.length, step);
    } else if (entries.length > 1) {
      step.sort(0, entries.length);
    }
    return this;
  }

  /** Visits each group of entries in a range that are marked as tied. */
  void forEachGroup(int from, int to, Step step) {
    for (int i = from + 1; i < to; i++) {
      if (entries[i] < 0) {
        int start = i - 1;
        while (i < to && entries[i] < 0) {
          i++;
        }
        step.sort(start, i);
      }
    }
  }

  /** Splits a group in two, those that pass a test first, and returns where the others begin. */
  int split(int from, int to, IntPredicate test) {
    int[] others = {};
    int count = 0;
    for (int i = from; i < to; i++) {
      int position = position(i);
      others =
          count < others.length
              ? others
              : Arrays.copyOf(others, Math.min(to - from, 2 * count + 16));
      others[count] = position;
      entries[i - count] = TIED | position;
      count += test.test(position) ? 0 : 1;
    }
    for (int i = 0; i < count; i++) {
      entries[to - count + i] = (i == 0 ? 0 : TIED) | others[i];
    }
    entries[from] &= ~TIED;
    return to - count;
  }

  void writeBlank() {
    for (int i = 1; blank && i < entries.length; i++) {
      entries[i] = TIED | i;
    }
    blank = false;
  }

  int position(int index) {
    return (int) entries[index] & ((1 << tagBits) - 1);
  }

  int keyBits() {
    return Long.SIZE - 1 - tagBits;
  }

  /** Sorts entries that were just written, and hands each group of equal keys to a further step. */
  void sort(int from, int to, @Nullable Step further) {
    LongDispatch.sort(entries, from, to);
    if (further == null) {
      for (int i = to - 1; marksTies && i > from; i--) {
        entries[i] |= (((entries[i] ^ entries[i - 1]) >>> tagBits) - 1) & TIED;
      }
      return;
    }
    for (int i = nextTie(from + 1, to); i < to; i = nextTie(i + 1, to)) {
      int start = i - 1;
      while (i < to && (entries[i] ^ entries[start]) >>> tagBits == 0) {
        i++;
      }
      further.sort(start, i);
    }
  }

  private int nextTie(int from, int to) {
    int i = from;
    while (i < to && (entries[i] ^ entries[i - 1]) >>> tagBits != 0) {
      i++;
    }
    return i;
  }

  /** Marks a group as tied for good. */
  void markTies(int from, int to) {
    for (int i = from + 1; marksTies && i < to; i++) {
      entries[i] |= TIED;
    }
  }
}

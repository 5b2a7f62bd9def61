package org.dpqs.internal.primitive.distribution;

import static org.dpqs.internal.primitive.distribution.LongTally.slot;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongLoop;

/**
 * Counts the elements that are in the table of a {@link LongTally}, and closes up the others. No
 * branch depends on which they are.
 */
class LongCountValues extends LongLoop {
  long[] values = {};
  int[] counts = {};
  @Packed long hash;
  int slotBits;
  private int kept;

  /** Returns the end of the others. */
  final int count(
      long[] a, int from, int to, long[] values, int[] counts, @Packed long hash, int slotBits) {
    this.values = values;
    this.counts = counts;
    this.hash = hash;
    this.slotBits = slotBits;
    kept = from;
    int fours = from + ((to - from) & 3);
    for (int i = from; i < fours; i++) {
      take(a, a[i], slot(a[i], hash, slotBits));
    }
    over(a, fours, to);
    return kept;
  }

  final void take(long[] a, long x, int slot) {
    int found = LongElements.same(values[slot], x);
    counts[slot] += found;
    a[kept] = x;
    kept += 1 - found;
  }

  @Override
  protected int run(long[] a, int from, int to) {
    long[] values = this.values;
    int[] counts = this.counts;
    @Packed long hash = this.hash;
    int slotBits = this.slotBits;
    int end = kept;
    for (int i = from; i < to; i++) {
      long x = a[i];
      int slot = slot(x, hash, slotBits);
      int found = LongElements.same(values[slot], x);
      counts[slot] += found;
      a[end] = x;
      end += 1 - found;
    }
    kept = end;
    return to;
  }

  /**
   * The same where nearly all are in the table. Looking up four at a time gains three times on
   * hosts that let no load pass a store whose address is unknown.
   */
  static final class ByFours extends LongCountValues {
    @Override
    protected int run(long[] a, int from, int to) {
      long[] values = this.values;
      int[] counts = this.counts;
      @Packed long hash = this.hash;
      int slotBits = this.slotBits;
      for (int i = from; i < to; i += 4) {
        long x0 = a[i];
        long x1 = a[i + 1];
        long x2 = a[i + 2];
        long x3 = a[i + 3];
        int slot0 = slot(x0, hash, slotBits);
        int slot1 = slot(x1, hash, slotBits);
        int slot2 = slot(x2, hash, slotBits);
        int slot3 = slot(x3, hash, slotBits);
        if (values[slot0] == x0
            && values[slot1] == x1
            && values[slot2] == x2
            && values[slot3] == x3) {
          counts[slot0]++;
          counts[slot1]++;
          counts[slot2]++;
          counts[slot3]++;
        } else {
          take(a, x0, slot0);
          take(a, x1, slot1);
          take(a, x2, slot2);
          take(a, x3, slot3);
        }
      }
      return to;
    }
  }
}

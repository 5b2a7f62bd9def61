package org.dpqs.internal.object.stable;

import java.util.Arrays;
import java.util.Comparator;
import org.dpqs.internal.object.common.BinaryInsertion;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.plan.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * Extends a run by binary insertion, to at most 64 elements if more than a few are added. While
 * elements keep landing beside the one before, it looks there first. It moves positions, which need
 * no write barrier: random lists of 32 to 300 take a tenth less time than with {@link
 * BinaryInsertion}.
 */
final class ChunkInsertion implements Step {
  /** It stops looking beside the last element once so many in a row have landed elsewhere. */
  private static final int MAX_TRUST = 3;

  private static final int MOVE_UNIT = 32;

  private final Sequence items;
  private final @Nullable Object[] a;
  private final @Nullable Comparator<@Nullable Object> c;
  private int next;

  ChunkInsertion(Sequence items, @Nullable Object[] a, @Nullable Comparator<@Nullable Object> c) {
    this.items = items;
    this.a = a;
    this.c = c;
  }

  /** Inserts the elements of [next, to) into the run [from, next). */
  void extend(int from, int next, int to) {
    this.next = next;
    Step.call(this, from, to);
  }

  @Override
  public void run(int from, int to) {
    if (to - next <= 2) {
      BinaryInsertion.extend(a, from, next, to, c);
      return;
    }
    @Nullable Object[] originals = Arrays.copyOfRange(a, from, to);
    byte[] order = findOrder(originals, next - from, from);
    for (int i = 0; i < originals.length; i++) {
      if (order[i] != i) {
        a[from + i] = originals[order[i]];
      }
    }
  }

  /** The positions of a chunk in their order. So many at its start are sorted already. */
  private byte[] findOrder(@Nullable Object[] chunk, int sorted, int from) {
    Comparator<@Nullable Object> c = this.c;
    byte[] order = new byte[2 * chunk.length + MOVE_UNIT];
    for (int i = 0; i < sorted; i++) {
      order[i] = (byte) i;
    }
    int trust = sorted > 3 ? 2 : 0;
    int last = sorted - 1;
    for (int i = sorted; i < chunk.length; i++) {
      Object x = chunk[i];
      int slot = 0;
      int left = i;
      int comparisons = 0;
      do { // Only these probes tell a tie apart, which may cost a branch.
        int step = trust > 0 ? Math.max(0, Math.min(left - 1, last - slot)) : left >>> 1;
        int sign = Compare.compare(c, x, chunk[order[slot + step]]);
        if (sign == 0) {
          items.sawTie(from + i, from + order[slot + step], from + order[0]);
        }
        int after = ~sign >> 31;
        slot += (step + 1) & after;
        left = step + ((left - 2 * step - 1) & after);
      } while (++comparisons < 2 && trust > 0 && left > 0);
      for (; left > 0; comparisons++) {
        int less = Compare.less(c, x, chunk[order[slot + (left >>> 1)]]);
        slot += ((left >>> 1) + 1) & (less - 1);
        left = (left - 1 + less) >>> 1;
      }
      // Moves more than it must: a length that depended on the slot would be mispredicted.
      System.arraycopy(order, slot, order, slot + 1, (i + MOVE_UNIT - 1) & -MOVE_UNIT);
      order[slot] = (byte) i;
      if (i > 3) {
        boolean pays =
            trust > 0
                ? 1 << comparisons <= i
                : slot == last || slot == last + 1 || (slot == i && i - last <= 3);
        // A miss wastes two comparisons, and a hit saves about as many.
        trust = pays ? Math.min(MAX_TRUST, trust + 1) : Math.max(-1, trust - 1);
      }
      last = slot;
      items.work += comparisons;
    }
    return order;
  }
}

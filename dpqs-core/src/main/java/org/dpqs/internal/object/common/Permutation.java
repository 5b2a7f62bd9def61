package org.dpqs.internal.object.common;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Puts objects into an order that was worked out on their positions. */
public final class Permutation implements Step {
  /**
   * Elements go through a small, young array. Stored one by one into a big, old one, each would pay
   * for a memory fence in G1's write barrier, and the cache misses could not overlap.
   */
  private static final int CHUNK = 256;

  /** So many neighbours that stay neighbours are moved faster as a block. */
  private static final int MIN_BLOCK = 8;

  private final int[] order;
  private final @Nullable Object[] a;

  private Permutation(int[] order, @Nullable Object[] a) {
    this.order = order;
    this.a = a;
  }

  /** Moves the element at {@code from + order[i]} to {@code from + i}. */
  public static void apply(int[] order, @Nullable Object[] a, int from) {
    Step.call(new Permutation(order, a), from, from + order.length);
  }

  @Override
  public void run(int from, int to) {
    int first = blockEnd(order, 0, 0, order.length);
    int end = order.length;
    while (end > first && order[end - 1] == end - 1) {
      end--;
    }
    if (first == end) {
      return;
    }
    @Nullable Object[] originals = Arrays.copyOfRange(a, from + first, from + end);
    @Nullable Object[] chunk = ObjectRanges.newArray(a, Math.min(end - first, CHUNK));
    int done = first;
    while (done < end) {
      int count;
      if (startsBlock(order, done, end) || startsBlock(order, done + 1, end)) {
        count = blockEnd(order, done, order[done], end) - done;
        System.arraycopy(originals, order[done] - first, a, from + done, count);
      } else {
        count = Math.min(CHUNK, end - done);
        gather(originals, -first, order, done, count, chunk);
        System.arraycopy(chunk, 0, a, from + done, count);
      }
      done += count;
    }
  }

  /** Whether the positions from a place on seem to follow each other, as in nearly sorted input. */
  private static boolean startsBlock(int[] order, int place, int end) {
    return end - place > MIN_BLOCK && order[place + MIN_BLOCK] - order[place] == MIN_BLOCK;
  }

  /** How far the places from one on have the positions that count up from {@code position}. */
  private static int blockEnd(int[] order, int place, int position, int end) {
    int i = place;
    while (i < end && order[i] - i == position - place) {
      i++;
    }
    return i;
  }

  private static <T extends @Nullable Object> void gather(
      T[] originals, int base, int[] order, int start, int count, T[] chunk) {
    if (originals.length > 16 * CHUNK) {
      // Each store checks its element's class. Fetching those first is up to 1.6 times as fast.
      ObjectRanges.prefetch(originals, base, order, start, start + count);
    }
    for (int i = 0; i < count; i++) {
      chunk[i] = originals[base + order[start + i]];
    }
  }
}

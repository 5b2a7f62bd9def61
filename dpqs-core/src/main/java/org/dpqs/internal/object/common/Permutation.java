package org.dpqs.internal.object.common;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An order that was worked out on positions: for each place, the position that belongs there. */
public final class Permutation {
  /**
   * Elements go through a small, young array. Stored one by one into a big, old one, each would pay
   * for a memory fence in G1's write barrier, and the cache misses could not overlap.
   */
  private static final int CHUNK = 256;

  private final int @Nullable [] order;
  private final long[] tagged;
  private final int mask;
  private final int size;

  /** See {@link ObjectRanges#touch}. */
  int prefetched;

  private Permutation(int @Nullable [] order, long[] tagged, int mask, int size) {
    this.order = order;
    this.tagged = tagged;
    this.mask = mask;
    this.size = size;
  }

  public static Permutation of(int[] order) {
    return new Permutation(order, new long[0], 0, order.length);
  }

  /** The positions are the bits of each entry that {@code mask} has. */
  public static Permutation of(long[] tagged, int mask) {
    return new Permutation(null, tagged, mask, tagged.length);
  }

  public int source(int place) {
    return order != null ? order[place] : (int) tagged[place] & mask;
  }

  public int[] toArray() {
    int[] positions = new int[size];
    for (int i = 0; i < size; i++) {
      positions[i] = source(i);
    }
    return positions;
  }

  /** Moves the element at {@code from + source(i)} to {@code from + i}. */
  public <T extends @Nullable Object> void apply(T[] a, int from) {
    int first = 0;
    while (first < size && source(first) == first) {
      first++;
    }
    int end = size;
    while (end > first && source(end - 1) == end - 1) {
      end--;
    }
    if (first == end) {
      return;
    }
    T[] originals = Arrays.copyOfRange(a, from + first, from + end);
    T[] chunk = ObjectRanges.newArray(a, Math.min(end - first, CHUNK));
    for (int done = first, count; done < end; done += count) {
      count = Math.min(CHUNK, end - done);
      gather(originals, first, done, count, chunk);
      System.arraycopy(chunk, 0, a, from + done, count);
    }
  }

  private <T extends @Nullable Object> void gather(
      T[] originals, int first, int start, int count, T[] chunk) {
    if (originals.length > 16 * CHUNK) {
      // Each store checks its element's class; a tighter loop overlaps more misses: up to 1.6.
      int found = 0;
      for (int i = 0; i < count; i++) {
        found += ObjectRanges.touch(originals[source(start + i) - first]);
      }
      prefetched += found;
    }
    for (int i = 0; i < count; i++) {
      chunk[i] = originals[source(start + i) - first];
    }
  }
}

package org.dpqs.internal.object.common;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An order that was worked out on positions: for each place, the position that belongs there. */
public abstract class Permutation {
  /**
   * Elements go through a small, young array. Stored one by one into a big, old one, each would pay
   * for a memory fence in G1's write barrier, and the cache misses could not overlap.
   */
  private static final int CHUNK = 256;

  /** So many neighbours that stay neighbours are moved faster as a block. */
  private static final int MIN_BLOCK = 8;

  private final int size;

  /** See {@link ObjectRanges#touch}. */
  int prefetched;

  protected Permutation(int size) {
    this.size = size;
  }

  public static Permutation of(int[] order) {
    return new Permutation(order.length) {
      @Override
      public int source(int place) {
        return order[place];
      }
    };
  }

  /** The position that belongs at a place. */
  public abstract int source(int place);

  public final int[] toArray() {
    int[] positions = new int[size];
    for (int i = 0; i < size; i++) {
      positions[i] = source(i);
    }
    return positions;
  }

  /**
   * Moves the element at {@code from + source(i)} to {@code from + i}. Returns whether any moved.
   */
  public final <T extends @Nullable Object> boolean apply(T[] a, int from) {
    int first = blockEnd(0, 0, size);
    int end = size;
    while (end > first && source(end - 1) == end - 1) {
      end--;
    }
    if (first == end) {
      return false;
    }
    T[] originals = Arrays.copyOfRange(a, from + first, from + end);
    T[] chunk = ObjectRanges.newArray(a, Math.min(end - first, CHUNK));
    for (int done = first, count; done < end; done += count) {
      if (startsBlock(done, end) || startsBlock(done + 1, end)) {
        count = blockEnd(done, source(done), end) - done;
        System.arraycopy(originals, source(done) - first, a, from + done, count);
      } else {
        count = Math.min(CHUNK, end - done);
        gather(originals, first, done, count, chunk);
        System.arraycopy(chunk, 0, a, from + done, count);
      }
    }
    return true;
  }

  /** Whether the positions from a place on seem to follow each other, as in nearly sorted input. */
  private boolean startsBlock(int place, int end) {
    return end - place > MIN_BLOCK && source(place + MIN_BLOCK) - source(place) == MIN_BLOCK;
  }

  /** How far the places from one on have the positions that count up from {@code position}. */
  private int blockEnd(int place, int position, int end) {
    int i = place;
    while (i < end && source(i) - i == position - place) {
      i++;
    }
    return i;
  }

  private <T extends @Nullable Object> void gather(
      T[] originals, int first, int start, int count, T[] chunk) {
    if (originals.length > 16 * CHUNK) {
      // Each store checks its element's class. A tighter loop overlaps more of the cache misses,
      // which is up to 1.6 times as fast.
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

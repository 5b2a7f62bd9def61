package org.dpqs.internal.object.common;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Puts objects into an order that was worked out on their positions. */
public final class Gather<T extends @Nullable Object> {
  /**
   * Elements go through a small, young array. Stored one by one into a big, old one, each would pay
   * for a memory fence in G1's write barrier, and the cache misses could not overlap.
   */
  private static final int CHUNK = 512;

  private final T[] a;
  private final T[] originals;
  private final T[] chunk;

  /** See {@link ObjectRanges#touch}. */
  int prefetched;

  /** Ready for ranges of {@code a} of up to {@code size} elements. */
  public Gather(T[] a, int size) {
    this.a = a;
    this.originals = ObjectRanges.newArray(a, size);
    this.chunk = ObjectRanges.newArray(a, Math.min(size, CHUNK));
  }

  /** Moves the element at {@code from + source(i)} to {@code from + i}. */
  public void permute(int from, int size, IntUnaryOperator source) {
    System.arraycopy(a, from, originals, 0, size);
    for (int done = 0, count; done < size; done += count) {
      count = Math.min(CHUNK, size - done);
      if (size > CHUNK) {
        int found =
            0; // Each store checks its element's class; a tighter loop overlaps more misses.
        for (int i = 0; i < count; i++) {
          found += ObjectRanges.touch(originals[source.applyAsInt(done + i)]);
        }
        prefetched += found;
      }
      for (int i = 0; i < count; i++) {
        chunk[i] = originals[source.applyAsInt(done + i)];
      }
      System.arraycopy(chunk, 0, a, from + done, count);
    }
  }
}

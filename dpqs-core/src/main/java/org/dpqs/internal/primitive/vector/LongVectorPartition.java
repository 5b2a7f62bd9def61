package org.dpqs.internal.primitive.vector;

import java.lang.invoke.MethodHandle;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.dpqs.internal.count.Packed;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.primitive.element.LongElements;

/**
 * The Count partition on vectors. Count is decided once, from the first elements of the range: the
 * whole range meets one pivot, and what that leaves undecided meets the other.
 */
final class LongVectorPartition {
  /** The block and its buffer share the L1 cache. */
  static final int BLOCK = 2048;

  /** How many elements decide which pivot comes first. */
  static final int COUNTED = 32;

  private static final VectorSpecies<Long> SPECIES = VectorSpecies.of(long.class, VectorApi.SHAPE);
  private static final int LANES = SPECIES.length();
  private static final MethodHandle COMPRESS = VectorApi.compress(LongVector.class);

  private LongVectorPartition() {}

  /** Partitions a range of at least {@link #COUNTED} elements. */
  static @Packed long partition(long[] a, int from, int to, long p, long q, long[] buffer) {
    long belowP = LongElements.predecessor(p);
    if (belowP > p) { // Nothing is below the least value.
      return Split.of(from, split(a, from, to, q, buffer));
    }
    if (smallMinusLarge(a, from, p, q) >= 0) {
      int mediumStart = split(a, from, to, belowP, buffer);
      return Split.of(mediumStart, split(a, mediumStart, to, q, buffer));
    }
    int largeStart = split(a, from, to, q, buffer);
    return Split.of(split(a, from, largeStart, belowP, buffer), largeStart);
  }

  private static int smallMinusLarge(long[] a, int from, long p, long q) {
    int balance = 0;
    for (int i = 0; i < COUNTED; i += LANES) {
      LongVector v = LongVector.fromArray(SPECIES, a, from + i);
      balance += v.lt(p).trueCount() - v.compare(VectorOperators.GT, q).trueCount();
    }
    return balance;
  }

  /**
   * Moves the elements above the pivot to the right and returns where they start. Each block leaves
   * a gap as big as what it buffered; those trade places with the last unseen elements.
   *
   * <pre>
   *   | at most pivot | gap | unseen | above pivot |
   *                   ^              ^
   *                  left          right
   * </pre>
   */
  private static int split(long[] a, int from, int to, long pivot, long[] buffer) {
    int left = from;
    int right = to;
    while (left < right) {
      int blockEnd = left + Math.min(BLOCK, right - left);
      left = sift(a, left, blockEnd, pivot, buffer);
      int buffered = blockEnd - left;
      int moved = Math.min(buffered, right - blockEnd);
      System.arraycopy(a, right - moved, a, left, moved);
      right -= buffered;
      System.arraycopy(buffer, 0, a, right, buffered);
    }
    return left;
  }

  /** Sends elements above the pivot to the buffer, closes up the rest and returns their end. */
  private static int sift(long[] a, int from, int to, long pivot, long[] buffer) {
    int kept = from;
    int i = from;
    try {
      for (int last = to - LANES; i <= last; i += LANES) {
        LongVector v = LongVector.fromArray(SPECIES, a, i);
        VectorMask<Long> keep = v.compare(VectorOperators.LE, pivot);
        ((LongVector) COMPRESS.invokeExact(v, keep.not())).intoArray(buffer, i - kept);
        ((LongVector) COMPRESS.invokeExact(v, keep)).intoArray(a, kept);
        kept += keep.trueCount();
      }
    } catch (Throwable e) {
      throw VectorApi.rethrow(e);
    }
    for (; i < to; i++) {
      long x = a[i];
      buffer[i - kept] = x;
      a[kept] = x;
      kept += 1 - LongElements.less(pivot, x);
    }
    return kept;
  }
}

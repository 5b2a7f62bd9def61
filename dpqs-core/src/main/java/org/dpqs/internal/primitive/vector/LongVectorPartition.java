package org.dpqs.internal.primitive.vector;

import static org.dpqs.internal.primitive.vector.LongLanes.LANES;
import static org.dpqs.internal.primitive.vector.LongLanes.REVERSE;
import static org.dpqs.internal.primitive.vector.LongLanes.SPECIES;

import java.lang.invoke.MethodHandle;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.dpqs.internal.count.Packed;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.primitive.element.LongElements;

/**
 * The Count partition on vectors. Count is decided once, from the first elements of the range: the
 * whole range meets one pivot, and what that leaves undecided meets the other.
 */
final class LongVectorPartition {
  /** How many elements decide which pivot comes first. */
  static final int COUNTED = 32;

  /** Each change of the side that is read may be mispredicted; a longer block needs more stash. */
  static final int BLOCK = 16 * LANES;

  static final int STASH = 2 * BLOCK + LANES;

  /** A table has a row for each mask, which 16 lanes would make too many. */
  private static final boolean BY_TABLE = LANES <= 8;

  private static final int[] TABLE = BY_TABLE ? VectorApi.partitionTable(LANES) : new int[0];
  private static final MethodHandle COMPRESS = VectorApi.compress(LongVector.class);

  private LongVectorPartition() {}

  /** Partitions a range of at least {@link #COUNTED} elements. */
  static @Packed long partition(long[] a, int from, int to, long p, long q, long[] stash) {
    long belowP = LongElements.predecessor(p);
    if (belowP > p) { // Nothing is below the least value.
      return Split.of(from, split(a, from, to, q, stash));
    }
    if (meetsLowPivotFirst(a, from, p, q)) {
      int mediumStart = split(a, from, to, belowP, stash);
      return Split.of(mediumStart, split(a, mediumStart, to, q, stash));
    }
    int largeStart = split(a, from, to, q, stash);
    return Split.of(split(a, from, largeStart, belowP, stash), largeStart);
  }

  private static boolean meetsLowPivotFirst(long[] a, int from, long p, long q) {
    int balance = 0;
    for (int i = 0; i < COUNTED; i += LANES) {
      LongVector v = LongVector.fromArray(SPECIES, a, from + i);
      balance += v.lt(p).trueCount() - v.compare(VectorOperators.GT, q).trueCount();
    }
    return balance >= 0;
  }

  /**
   * Moves the elements above the pivot to the right and returns where they start. Stashing two
   * blocks opens two gaps, and the next block is read beside the smaller one. So there is always
   * room to store a whole vector into both.
   *
   * <pre>
   *   | at most pivot | gap | unseen | gap | above pivot |
   *                   ^     ^        ^     ^
   *                 left  unseen  unseenEnd right
   * </pre>
   */
  private static int split(long[] a, int from, int to, long pivot, long[] stash) {
    int odd = (to - from) % LANES;
    int stashed = Math.min(to - from, 2 * BLOCK + odd);
    System.arraycopy(a, from, stash, 0, stashed);
    int left = from;
    int unseen = from + stashed;
    int unseenEnd = to;
    while (unseen < unseenEnd) {
      int right = left + stashed + (unseenEnd - unseen);
      int count = Math.min(BLOCK, unseenEnd - unseen);
      boolean readLeft = unseen - left <= right - unseenEnd;
      left =
          sift(
              a,
              readLeft ? unseen : unseenEnd - LANES,
              readLeft ? LANES : -LANES,
              count,
              a,
              left,
              right,
              pivot);
      unseen += readLeft ? count : 0;
      unseenEnd -= readLeft ? 0 : count;
    }
    for (int i = 0; i < odd; i++) {
      long x = stash[--stashed];
      a[left] = x;
      a[left + stashed] = x;
      left += 1 - LongElements.less(pivot, x);
    }
    return sift(stash, 0, LANES, stashed, a, left, left + stashed, pivot);
  }

  /** Orders each vector by side, stores it into both gaps, and returns the new {@code left}. */
  private static int sift(
      long[] source, int at, int step, int count, long[] a, int left, int right, long pivot) {
    // Both ends move by a vector's length between them, so one variable follows both.
    for (int span = right - left - LANES, stop = span - count; span > stop; span -= LANES) {
      LongVector v = LongVector.fromArray(SPECIES, source, at);
      VectorMask<Long> high = v.compare(VectorOperators.GT, pivot);
      int bits = (int) high.toLong();
      LongVector ordered;
      if (BY_TABLE) {
        IntVector order =
            IntVector.fromArray(VectorApi.WORDS, TABLE, bits * VectorApi.WORDS.length());
        ordered = (LongVector) order.selectFrom(v.reinterpretAsInts()).reinterpretShape(SPECIES, 0);
      } else {
        try { // Each compress leaves zeros where the other has its keys.
          LongVector low = (LongVector) COMPRESS.invokeExact(v, high.not());
          ordered = low.add(((LongVector) COMPRESS.invokeExact(v, high)).rearrange(REVERSE));
        } catch (Throwable e) {
          throw VectorApi.rethrow(e);
        }
      }
      ordered.intoArray(a, left);
      ordered.intoArray(a, left + span);
      left += LANES - Integer.bitCount(bits);
      at += step;
    }
    return left;
  }
}

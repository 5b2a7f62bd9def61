package org.dpqs.internal.primitive.vector;

import static org.dpqs.internal.primitive.vector.LongLanes.LANES;
import static org.dpqs.internal.primitive.vector.LongLanes.REVERSE;
import static org.dpqs.internal.primitive.vector.LongLanes.SPECIES;
import static org.dpqs.internal.primitive.vector.VectorApi.WORDS;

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

  /**
   * The elements that are loaded and ordered before any of them is stored. Many hosts let no load
   * pass a store whose address is unknown. There a pass is 2.3 to 3 times as fast as with one
   * vector at a time, and elsewhere 1.3 times. Eight vectors at a time are slower than four.
   */
  private static final int ROUND = 4 * LANES;

  /** Each change of the side that is read may be mispredicted; 4 KiB were prefetched worse. */
  static final int BLOCK = 1024 / Long.BYTES;

  static final int STASH = 2 * BLOCK + 2 * ROUND;

  /** A table has a row for each mask, which 16 lanes would make too many. */
  private static final boolean BY_TABLE = LANES <= 8;

  /** Cutting a mask to these bits spares the bounds check of its row. */
  private static final int MASKS = (1 << LANES) - 1;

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
    if (pivot == Long.MAX_VALUE) {
      return to;
    }
    int stashed = Math.min(to - from, 2 * BLOCK + (to - from) % ROUND);
    System.arraycopy(a, from, stash, 0, stashed);
    int left = from;
    int unseen = from + stashed;
    int unseenEnd = to;
    while (unseen < unseenEnd) {
      int right = left + stashed + (unseenEnd - unseen);
      int count = Math.min(BLOCK, unseenEnd - unseen);
      boolean readLeft = unseen - left <= right - unseenEnd;
      int at = readLeft ? unseen : unseenEnd - ROUND;
      left = sift(a, at, readLeft ? ROUND : -ROUND, count, a, left, right, pivot);
      unseen += readLeft ? count : 0;
      unseenEnd -= readLeft ? 0 : count;
    }
    return stashed < ROUND
        ? siftSingly(stash, stashed, a, left, pivot)
        : siftStash(stash, stashed, a, left, pivot);
  }

  /**
   * Fills the gap that is left. The odd elements go first, made up to a round with the greatest
   * value. That padding lands in what remains of the gap, where the whole rounds overwrite it.
   */
  private static int siftStash(long[] stash, int count, long[] a, int left, long pivot) {
    int whole = count - count % ROUND;
    LongVector padding = LongVector.broadcast(SPECIES, Long.MAX_VALUE);
    for (int i = 0; i < ROUND; i += LANES) {
      padding.intoArray(stash, count + i);
    }
    int rest = sift(stash, whole, ROUND, ROUND, a, left, left + count, pivot);
    return sift(stash, 0, ROUND, whole, a, rest, rest + whole, pivot);
  }

  private static int siftSingly(long[] stash, int count, long[] a, int left, long pivot) {
    for (int i = count - 1; i >= 0; i--) {
      long x = stash[i];
      a[left] = x;
      a[left + i] = x;
      left += 1 - LongElements.less(pivot, x);
    }
    return left;
  }

  /**
   * Orders each vector by side, stores it into both gaps, and returns the new {@code left}. The
   * lanes above the pivot end up in reverse. All is written out, since a vector that crosses a call
   * may be put on the heap.
   */
  private static int sift(
      long[] source, int at, int step, int count, long[] a, int left, int right, long pivot) {
    // Both ends move by a vector's length between them, so one variable follows both.
    for (int span = right - left - LANES, stop = span - count; span > stop; span -= ROUND) {
      LongVector v0 = LongVector.fromArray(SPECIES, source, at);
      LongVector v1 = LongVector.fromArray(SPECIES, source, at + LANES);
      LongVector v2 = LongVector.fromArray(SPECIES, source, at + 2 * LANES);
      LongVector v3 = LongVector.fromArray(SPECIES, source, at + 3 * LANES);
      VectorMask<Long> high0 = v0.compare(VectorOperators.GT, pivot);
      VectorMask<Long> high1 = v1.compare(VectorOperators.GT, pivot);
      VectorMask<Long> high2 = v2.compare(VectorOperators.GT, pivot);
      VectorMask<Long> high3 = v3.compare(VectorOperators.GT, pivot);
      int bits0 = (int) high0.toLong();
      int bits1 = (int) high1.toLong();
      int bits2 = (int) high2.toLong();
      int bits3 = (int) high3.toLong();
      if (BY_TABLE) {
        IntVector order0 = IntVector.fromArray(WORDS, TABLE, (bits0 & MASKS) * WORDS.length());
        IntVector order1 = IntVector.fromArray(WORDS, TABLE, (bits1 & MASKS) * WORDS.length());
        IntVector order2 = IntVector.fromArray(WORDS, TABLE, (bits2 & MASKS) * WORDS.length());
        IntVector order3 = IntVector.fromArray(WORDS, TABLE, (bits3 & MASKS) * WORDS.length());
        v0 = (LongVector) order0.selectFrom(v0.reinterpretAsInts()).reinterpretShape(SPECIES, 0);
        v1 = (LongVector) order1.selectFrom(v1.reinterpretAsInts()).reinterpretShape(SPECIES, 0);
        v2 = (LongVector) order2.selectFrom(v2.reinterpretAsInts()).reinterpretShape(SPECIES, 0);
        v3 = (LongVector) order3.selectFrom(v3.reinterpretAsInts()).reinterpretShape(SPECIES, 0);
      } else {
        try { // Each compress leaves zeros where the other has its keys.
          LongVector above0 = ((LongVector) COMPRESS.invokeExact(v0, high0)).rearrange(REVERSE);
          LongVector above1 = ((LongVector) COMPRESS.invokeExact(v1, high1)).rearrange(REVERSE);
          LongVector above2 = ((LongVector) COMPRESS.invokeExact(v2, high2)).rearrange(REVERSE);
          LongVector above3 = ((LongVector) COMPRESS.invokeExact(v3, high3)).rearrange(REVERSE);
          v0 = above0.add((LongVector) COMPRESS.invokeExact(v0, high0.not()));
          v1 = above1.add((LongVector) COMPRESS.invokeExact(v1, high1.not()));
          v2 = above2.add((LongVector) COMPRESS.invokeExact(v2, high2.not()));
          v3 = above3.add((LongVector) COMPRESS.invokeExact(v3, high3.not()));
        } catch (Throwable e) {
          throw VectorApi.rethrow(e);
        }
      }
      v0.intoArray(a, left);
      v0.intoArray(a, left + span);
      left += LANES - Integer.bitCount(bits0);
      v1.intoArray(a, left);
      v1.intoArray(a, left + span - LANES);
      left += LANES - Integer.bitCount(bits1);
      v2.intoArray(a, left);
      v2.intoArray(a, left + span - 2 * LANES);
      left += LANES - Integer.bitCount(bits2);
      v3.intoArray(a, left);
      v3.intoArray(a, left + span - 3 * LANES);
      left += LANES - Integer.bitCount(bits3);
      at += step;
    }
    return left;
  }
}

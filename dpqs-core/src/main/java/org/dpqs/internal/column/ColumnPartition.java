package org.dpqs.internal.column;

import org.dpqs.internal.count.Sample;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.engine.LongDispatch;
import org.dpqs.internal.primitive.quicksort.LongPartition;
import org.dpqs.internal.primitive.quicksort.LongPivots;

/**
 * One Count partition of a {@link Table}, with the layout and the rule of {@link LongPartition}.
 * For each block it first lists the rows that must move, without a branch. Every column then makes
 * those swaps.
 *
 * <pre>
 *   |       met q first      |        |       met p first      |
 *   | small | medium | large | unseen | small | medium | large |
 *           ^        ^       ^        ^       ^        ^
 *     leftMedium leftLarge  left    right rightMedium rightLarge
 * </pre>
 */
final class ColumnPartition {
  /** The list of a block and its part of a few columns fit an L1 cache. */
  static final int BLOCK = 512;

  private static final int SAMPLE = 63;

  private final Table table;
  private final Column.Key key;
  private final int from;
  private final int to;
  private final long[] keys;
  private final int[] rows;

  /** The least and the greatest medium key. */
  private final long p;

  private final long q;

  /** Its pivots suit a sort. */
  static ColumnPartition toSort(Table table, Column.Key key, int from, int to, Scratch scratch) {
    long[] sample = sortedSample(key, from, to, SAMPLE, scratch);
    long p = LongPivots.low(sample, 0, SAMPLE);
    return new ColumnPartition(
        table, key, from, to, scratch, p, LongPivots.high(sample, 0, SAMPLE));
  }

  /** Its pivots are likely to hold an index closely between them, or are one if that is asked. */
  static ColumnPartition toSelect(
      Table table, Column.Key key, int from, int to, Scratch scratch, int index, boolean onePivot) {
    int count = Math.min(BLOCK, (int) (1.5 * Math.sqrt(to - from)));
    long[] sample = sortedSample(key, from, to, count, scratch);
    int rank = (int) ((long) (index - from) * count / (to - from));
    int margin = onePivot ? 0 : (int) (0.7 * Math.sqrt(count));
    long p = sample[Math.max(0, rank - margin)];
    return new ColumnPartition(
        table, key, from, to, scratch, p, sample[Math.min(count - 1, rank + margin)]);
  }

  private ColumnPartition(
      Table table, Column.Key key, int from, int to, Scratch scratch, long p, long q) {
    this.table = table;
    this.key = key;
    this.from = from;
    this.to = to;
    this.keys = scratch.keys;
    this.rows = scratch.rows;
    this.p = p;
    this.q = q;
  }

  private static long[] sortedSample(Column.Key key, int from, int to, int count, Scratch scratch) {
    for (int i = 0; i < count; i++) {
      scratch.keys[i] = key.read(Sample.index(from, (to - from) / count, i));
    }
    LongDispatch.sortInPlace(scratch.keys, 0, count);
    return scratch.keys;
  }

  boolean hasOneMediumValue() {
    return p == q;
  }

  /** Partitions the range, and returns a {@link Split}. */
  long run() {
    int left = from;
    int leftMedium = from;
    int leftLarge = from;
    int right = to;
    int rightMedium = to;
    int rightLarge = to;
    while (left < right) {
      int block = Math.min(BLOCK, right - left);
      int small = (leftMedium - from) + (rightMedium - right);
      int large = (left - leftLarge) + (to - rightLarge);
      if (small >= large) {
        int undecided = moveRight(right - block, right, rightMedium, p);
        rightLarge =
            q == Long.MAX_VALUE ? to : moveRight(undecided, rightMedium, rightLarge, q + 1);
        rightMedium = undecided;
        right -= block;
      } else {
        int undecidedEnd = moveLeft(left, left + block, leftLarge, q + 1);
        leftMedium = moveLeft(leftLarge, undecidedEnd, leftMedium, p);
        leftLarge = undecidedEnd;
        left += block;
      }
    }
    return LongPartition.join(
        keys,
        Split.of(leftMedium, leftLarge),
        left,
        Split.of(rightMedium, rightLarge),
        (unused, i, j, length) -> table.swap(i, j, 1, length));
  }

  /**
   * Moves the rows of a block whose keys are {@code least} or more to just before a boundary on its
   * right. It returns the new boundary.
   */
  private int moveRight(int start, int end, int boundary, long least) {
    return boundary - swapListed(key.listFrom(least, start, end, rows), boundary - 1, -1);
  }

  /** The mirror image, for keys below a limit and a boundary on the left. */
  private int moveLeft(int start, int end, int boundary, long limit) {
    return boundary + swapListed(key.listBelow(limit, start, end, rows), boundary, 1);
  }

  private int swapListed(int count, int target, int step) {
    for (Column column : table.columns) {
      column.swapListed(rows, count, target, step);
    }
    return count;
  }
}

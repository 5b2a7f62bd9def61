package org.dpqs.internal.object.key;

import java.util.Comparator;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.plan.IntSequence;
import org.dpqs.internal.object.plan.RunPlan;
import org.dpqs.internal.object.stable.Loops;
import org.jspecify.annotations.Nullable;

/**
 * Rows whose data must stay where it is, so that their offsets are sorted instead. They compare by
 * their objects in a column, or else by a key that is read each time.
 *
 * <p>A range that has not been merged holds the offsets from its first index to its last, in some
 * order. So the key sort and the quicksort can take those offsets as they first stood.
 */
public final class OffsetSequence extends IntSequence {

  private @Nullable Object @Nullable [] column;
  private @Nullable Comparator<@Nullable Object> c;

  private @Nullable Rows rows;
  private @Nullable Key key;

  /** The position of the row at each offset; or null if that is the offset itself. */
  private int @Nullable [] positions;

  /** The indices of an array. A null comparator means natural order. */
  @SuppressWarnings("unchecked") // The comparator only ever meets these objects.
  public OffsetSequence(@Nullable Object[] column, @Nullable Comparator<?> c, int sizeOfSort) {
    super(new int[column.length], sizeOfSort);
    this.column = column;
    this.c = (Comparator<@Nullable Object>) c;
    prepareToCut(0, a.length);
  }

  /** All of some rows, or those at listed positions. */
  public OffsetSequence(Rows rows, int @Nullable [] positions, Key key) {
    super(new int[positions == null ? rows.size() : positions.length], rows.size());
    this.rows = rows;
    this.positions = positions;
    this.key = key;
    prepareToCut(0, a.length);
  }

  /** Sorts the first offsets, which are known to ascend up to {@code runEnd}, and returns all. */
  public int[] sort(int runEnd, int count) {
    RunPlan.sort(this, 0, runEnd, count);
    return a;
  }

  boolean holdsObjects() {
    return column != null;
  }

  /** Puts another row at an offset: its object if there is a column, and else its position. */
  void set(int offset, int position, @Nullable Object object) {
    a[offset] = offset;
    if (column != null) {
      column[offset] = object;
    } else {
      positions[offset] = position;
    }
  }

  private int position(int offset) {
    return positions == null ? offset : positions[offset];
  }

  @Override
  protected int compareValues(int x, int y) {
    if (column != null) {
      return Compare.compare(c, column[x], column[y]);
    }
    return rows.compare(key, position(x), position(y));
  }

  /** The quicksort needs its objects in an array. */
  @Override
  protected int quicksort(int from, int to) {
    if (column == null) {
      return super.quicksort(from, to);
    }
    prepareToCut(from, to);
    Class<?> callee = Compare.callee(column, from, to, c);
    long before = work;
    int distance = Loops.COPIES.codeFor(callee).quicksort(this, column, from, to, c);
    Loops.COPIES.addWork(callee, work - before);
    if (distance > 0) {
      makeRun(from, to); // The plan has seen the first run, which may have been reversed.
    }
    return distance;
  }

  /** A run that was reversed across a cut would leave each piece with offsets of the other. */
  @Override
  protected void prepareToCut(int from, int to) {
    for (int i = from; i < to; i++) {
      a[i] = i;
    }
  }

  @Override
  public void rearrange(int from, int[] order) {
    for (int i = 0; i < order.length; i++) {
      a[from + i] = from + order[i];
    }
  }
}

package org.dpqs.internal.object.key;

import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;
import org.jspecify.annotations.Nullable;

/**
 * The key sort. Every sort by keys enters here, whether its rows are the elements of an array, the
 * rows of some columns or the arguments of a user's function.
 *
 * <pre>
 *   for each key of the order:
 *     for each group that still ties:
 *       run the step for that key on the group
 * </pre>
 *
 * <p>So a later key is read only for rows that tie. Nothing but the {@link Ranking} is written, so
 * a key that throws does no harm. One that moves is a {@code Doubt}, as the {@link Witnesses} find.
 */
public final class RowSort implements Step {
  /**
   * A key costs a pass over all rows, however few of them still tie, and an order inside a key
   * costs stack. So what lies beyond this many is only compared, together as one key.
   */
  private static final int MAX_STEPS = 32;

  private final Ranking ranking;
  private final Rows rows;
  private final Order order;
  private final boolean keepsTies;

  /** How many steps this order may take. */
  private final int room;

  /** The step for each key, which is made when the sort gets that far. */
  private final @Nullable Step[] steps;

  /** For each step that reads a key ahead. */
  private final @Nullable Witnesses[] witnesses;

  /** The sort by the whole order, of which this may be the part inside one key. */
  private final RowSort whole;

  /** In the whole sort, the witnesses of all its keys. */
  private @Nullable Witnesses allWitnesses;

  /** Unless it {@code keepsTies}, the last key is spared the work of marking them. */
  private RowSort(
      Ranking ranking,
      Rows rows,
      Order order,
      boolean keepsTies,
      int room,
      @Nullable RowSort outer) {
    this.ranking = ranking;
    this.rows = rows;
    this.order = order;
    this.keepsTies = keepsTies;
    this.room = room;
    this.steps = new Step[Math.min(room, order.size())];
    this.witnesses = new Witnesses[steps.length];
    this.whole = outer == null ? this : outer.whole;
  }

  /** Finds the stable order of some rows, as their positions. */
  public static int[] sort(Rows rows, Order order) {
    Ranking ranking = new Ranking(rows.size());
    new RowSort(ranking, rows, order, false, MAX_STEPS, null).sortAll();
    return ranking.positions();
  }

  /**
   * The same for rows whose one key has been made up front. It overwrites the numbers. If they are
   * in order already it returns null, which halves the time of sorting such input.
   */
  public static int @Nullable [] sort(long[] numbers) {
    for (int i = 1; i < numbers.length; i++) {
      if (numbers[i] < numbers[i - 1]) {
        return NumberStep.rank(numbers).positions();
      }
    }
    return null;
  }

  /**
   * Orders the rows that tie in a ranking, and leaves it ready for a further order. Unless it goes
   * {@code byKeys}, it only compares.
   */
  public static void refine(Ranking ranking, Rows rows, Order order, boolean byKeys) {
    new RowSort(ranking, rows, order, true, byKeys ? MAX_STEPS : 1, null).sortAll();
  }

  private void sortAll() {
    Step.call(this, 0, rows.size());
    if (allWitnesses != null) {
      allWitnesses.check();
    }
  }

  /** Orders the rows that tie within a range of the ranking. */
  @Override
  public void run(int from, int to) {
    for (int i = 0; i < steps.length; i++) {
      int start = ranking.groupStart(from, to);
      if (start == to) {
        return;
      }
      if (steps[i] == null) {
        setUp(i);
      }
      for (int end; start < to; start = ranking.groupStart(end, to)) {
        end = ranking.groupEnd(start, to);
        if (witnesses[i] != null && !witnesses[i].tryRead(ranking, start, end)) {
          witnesses[i] = null;
          steps[i] = new CompareStep(ranking, rows, keyOf(i), keepsTies(i), false);
        }
        Step.call(steps[i], start, end);
      }
    }
  }

  private void setUp(int index) {
    Key key = keyOf(index);
    steps[index] = stepFor(index, key);
    if (Witnesses.areNeededFor(rows, key)) {
      witnesses[index] = new Witnesses(rows, key, whole.allWitnesses);
      whole.allWitnesses = witnesses[index];
    }
  }

  private Key keyOf(int index) {
    return index == room - 1 ? order.part(index, order.size()).asKey() : order.key(index);
  }

  private boolean keepsTies(int index) {
    return keepsTies || index < steps.length - 1;
  }

  private Step stepFor(int index, Key key) {
    boolean withTies = keepsTies(index);
    if (index == room - 1) {
      return new CompareStep(ranking, rows, key, withTies);
    }
    if (key.isNumber) {
      return new NumberStep(ranking, rows, key, withTies);
    }
    Order inner = key.inner();
    if (inner == null) {
      return new ObjectStep(ranking, rows, key, withTies);
    }
    Rows inside = rows.inside(key);
    Step sort = new RowSort(ranking, inside, inner, withTies, room - index - 1, this);
    return key.isNullCheck() ? new NullStep(ranking, rows, key, inside, sort) : sort;
  }
}

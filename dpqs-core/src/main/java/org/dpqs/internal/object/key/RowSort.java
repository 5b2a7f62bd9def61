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
 * a key that throws does no harm.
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

  /** Unless it {@code keepsTies}, the last key is spared the work of marking them. */
  private RowSort(Ranking ranking, Rows rows, Order order, boolean keepsTies, int room) {
    this.ranking = ranking;
    this.rows = rows;
    this.order = order;
    this.keepsTies = keepsTies;
    this.room = room;
    this.steps = new Step[Math.min(room, order.size())];
  }

  /** Finds the stable order of some rows, as their positions. */
  public static int[] sort(Rows rows, Order order) {
    Ranking ranking = new Ranking(rows.size());
    Step.call(new RowSort(ranking, rows, order, false, MAX_STEPS), 0, rows.size());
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
    Step.call(new RowSort(ranking, rows, order, true, byKeys ? MAX_STEPS : 1), 0, rows.size());
  }

  /** Orders the rows that tie within a range of the ranking. */
  @Override
  public void run(int from, int runEnd, int to) {
    for (int i = 0; i < steps.length; i++) {
      if (steps[i] == null) {
        steps[i] = stepFor(i, keepsTies || i < steps.length - 1);
      }
      if (!ranking.forEachGroup(from, to, steps[i])) {
        return;
      }
    }
  }

  private Step stepFor(int index, boolean withTies) {
    Key key = order.key(index);
    if (index == room - 1) {
      return new CompareStep(ranking, rows, order.part(index, order.size()).asKey(), withTies);
    }
    if (key.isNumber) {
      return new NumberStep(ranking, rows, key, withTies);
    }
    Order inner = key.inner();
    if (inner == null) {
      return new ObjectStep(ranking, rows, key, withTies);
    }
    Rows inside = rows.inside(key);
    Step sort = new RowSort(ranking, inside, inner, withTies, room - index - 1);
    return key.isNullCheck() ? new NullStep(ranking, rows, key, inside, sort) : sort;
  }
}

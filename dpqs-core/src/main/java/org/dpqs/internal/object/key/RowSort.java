package org.dpqs.internal.object.key;

import org.dpqs.internal.object.common.Permutation;
import org.jspecify.annotations.Nullable;

/**
 * The key sort. Every sort by keys enters here, whether its rows are the elements of an array, the
 * rows of some columns or the arguments of a user's function.
 *
 * <pre>
 *   for each key of the order:
 *     for each group that still ties:
 *       step(key).refine(group)
 * </pre>
 *
 * <p>So a later key is read only for rows that tie. Nothing but the {@link Ranking} is written, so
 * a key that throws does no harm.
 */
public final class RowSort {
  private final Ranking ranking;
  private final Order order;
  private final boolean keepsTies;

  /** The step for each key, which is made when the sort gets that far. */
  private final @Nullable Step[] steps;

  /** Unless it {@code keepsTies}, the last key is spared the work of marking them. */
  RowSort(Ranking ranking, Order order, boolean keepsTies) {
    this.ranking = ranking;
    this.order = order.shortened();
    this.keepsTies = keepsTies;
    this.steps = new Step[this.order.size()];
  }

  /** Finds the stable order of some rows, as their positions. */
  public static Permutation sort(Rows rows, Order order) {
    Ranking ranking = new Ranking(rows);
    new RowSort(ranking, order, false).refine(0, rows.size());
    return ranking.permutation();
  }

  /**
   * The same for rows whose one key has been made up front. It overwrites the numbers. If they are
   * in order already it returns null, which halves the time of sorting such input.
   */
  public static @Nullable Permutation sort(long[] numbers) {
    for (int i = 1; i < numbers.length; i++) {
      if (numbers[i] < numbers[i - 1]) {
        return NumberStep.rank(numbers).permutation();
      }
    }
    return null;
  }

  /** Orders the rows that tie in a ranking, and leaves it ready for a further order. */
  public static void refine(Ranking ranking, Order order) {
    new RowSort(ranking, order, true).refine(0, ranking.size());
  }

  /** Orders the rows that tie within a range of the ranking. */
  void refine(int from, int to) {
    for (int i = 0; i < steps.length; i++) {
      if (steps[i] == null) {
        steps[i] = stepFor(order.key(i), keepsTies || i < steps.length - 1);
      }
      if (!ranking.forEachGroup(from, to, steps[i])) {
        return;
      }
    }
  }

  private Step stepFor(Key key, boolean keepsTies) {
    if (key instanceof Key.OfNumber number) {
      return new NumberStep(ranking, number, keepsTies);
    }
    if (key instanceof Key.OfObject object) {
      return new ObjectStep(ranking, object, keepsTies);
    }
    return new NullStep(ranking, (Key.NullCheck) key, keepsTies);
  }
}

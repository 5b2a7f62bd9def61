package org.dpqs.internal.object.key;

import org.dpqs.internal.count.Split;
import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.order.Key;

/** Refines by a null check: it moves the null rows to their end, and sorts the others. */
final class NullStep implements Step {
  private final Ranking ranking;
  private final Rows rows;
  private final Key key;
  private final Rows inside;
  private final Step inner;

  /** The inner step sorts by the order inside the check, and sees the rows as {@code inside}. */
  NullStep(Ranking ranking, Rows rows, Key key, Rows inside, Step inner) {
    this.ranking = ranking;
    this.rows = rows;
    this.key = key;
    this.inside = inside;
    this.inner = inner;
  }

  @Override
  public void run(int from, int to) {
    int nullSide = key.descending ? 2 : 0;
    for (int i = from; i < to; i++) {
      int row = rows.at(ranking.position(i));
      Object element = rows.element(row);
      if (inside.standIn == null && element != null) {
        inside.standIn = element;
      }
      ranking.setPrefix(i, key.isNull(element, row) ? nullSide : 1);
    }
    long split = ranking.split(from, to);
    Step.call(inner, Split.mediumStart(split), Split.largeStart(split));
  }
}

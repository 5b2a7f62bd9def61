package org.dpqs.internal.object.key;

import java.util.function.IntPredicate;

/** Refines by a null check: it moves the null rows to their end, and sorts the others. */
final class NullStep implements Step {
  private final Ranking ranking;
  private final Ranking.Scratch scratch;
  private final boolean nullsFirst;
  private final IntPredicate goesFirst;
  private final RowSort inner;

  NullStep(Ranking ranking, Key.NullCheck key, boolean keepsTies) {
    IntPredicate isNull = key.isNull();
    this.ranking = ranking;
    this.scratch = ranking.new Scratch();
    this.nullsFirst = key.nullsFirst();
    this.goesFirst = nullsFirst ? isNull : row -> !isNull.test(row);
    this.inner = new RowSort(ranking, key.inner(), keepsTies);
  }

  @Override
  public void refine(int from, int to) {
    int mid = ranking.split(from, to, goesFirst, scratch);
    inner.refine(nullsFirst ? mid : from, nullsFirst ? to : mid);
  }
}

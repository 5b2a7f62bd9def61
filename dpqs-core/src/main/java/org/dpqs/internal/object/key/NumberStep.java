package org.dpqs.internal.object.key;

import org.jspecify.annotations.Nullable;

/**
 * Refines by a number, at the speed of the primitive sort. Where the numbers are too far apart for
 * a prefix, the rows that share one are sorted again by their last 32 bits, which always fit.
 */
final class NumberStep implements Step {
  private static final long LOW_BITS = 0xFFFF_FFFFL;

  private final Ranking ranking;
  private final Ranking.Numbers numbers;
  private final Key.OfNumber key;
  private final boolean keepsTies;

  /** For a key that is read only once, the last 32 bits of each row. Its rows count from 0. */
  private final int @Nullable [] saved;

  NumberStep(Ranking ranking, Key.OfNumber key, boolean keepsTies) {
    this.ranking = ranking;
    this.numbers = ranking.new Numbers();
    this.key = key;
    this.keepsTies = keepsTies;
    this.saved = key.readOnce() ? new int[ranking.size()] : null;
  }

  @Override
  public void refine(int from, int to) {
    numbers.begin(from, to);
    for (int i = from; i < to; i++) {
      int row = numbers.row(i);
      long number = key.read(row);
      numbers.set(i, number);
      if (saved != null) {
        saved[row] = (int) number;
      }
    }
    sort(from, to, numbers.end());
  }

  /** Sorts a group that has its prefixes, which may hold the {@code whole} of its numbers. */
  void sort(int from, int to, boolean whole) {
    ranking.sortByPrefix(from, to);
    if (!whole) {
      ranking.forEachEqualPrefix(from, to, this::refineByLowBits);
    } else if (keepsTies) {
      ranking.tieEqualPrefixes(from, to);
    }
  }

  private void refineByLowBits(int from, int to) {
    for (int i = from; i < to; i++) {
      int row = ranking.row(i);
      ranking.setPrefix(i, (saved != null ? saved[row] : key.read(row)) & LOW_BITS);
    }
    sort(from, to, true);
  }
}

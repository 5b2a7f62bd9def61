package org.dpqs.internal.object.key;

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

  NumberStep(Ranking ranking, Key.OfNumber key, boolean keepsTies) {
    this.ranking = ranking;
    this.numbers = ranking.new Numbers();
    this.key = key;
    this.keepsTies = keepsTies;
  }

  /** Ranks two or more numbers in their own array. Only their last 32 bits are kept beside it. */
  static Ranking rank(long[] numbers) {
    int[] lowBits = new int[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      lowBits[i] = (int) numbers[i];
    }
    Ranking ranking = Ranking.over(numbers);
    NumberStep step = new NumberStep(ranking, new Key.OfNumber(row -> lowBits[row]), false);
    step.numbers.begin(0, numbers.length);
    step.sort(0, numbers.length, step.numbers.end());
    return ranking;
  }

  @Override
  public void refine(int from, int to) {
    numbers.begin(from, to);
    for (int i = from; i < to; i++) {
      numbers.set(i, key.read(numbers.row(i)));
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
      ranking.setPrefix(i, key.read(ranking.row(i)) & LOW_BITS);
    }
    sort(from, to, true);
  }
}

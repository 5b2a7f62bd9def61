package org.dpqs.examples;

import java.util.stream.IntStream;
import org.dpqs.research.ExpectedCost;
import org.dpqs.research.ReferenceSort;

/** The paper's two algorithms and its two baselines. */
enum Algorithm {
  CLAIRVOYANT("Clairvoyant"),
  COUNT("Count"),
  YAROSLAVSKIY("Yaroslavskiy"),
  CLASSIC("Classic");

  final String label;

  Algorithm(String label) {
    this.label = label;
  }

  ReferenceSort sort() {
    return switch (this) {
      case CLAIRVOYANT -> ReferenceSort.CLAIRVOYANT;
      case COUNT -> ReferenceSort.COUNT;
      case YAROSLAVSKIY -> ReferenceSort.YAROSLAVSKIY;
      case CLASSIC -> ReferenceSort.CLASSIC;
    };
  }

  /** The exact average number of comparisons. Yaroslavskiy's formula holds from n = 4. */
  double expected(int n) {
    return switch (this) {
      case CLAIRVOYANT -> ExpectedCost.CLAIRVOYANT.comparisons(n);
      case COUNT -> ExpectedCost.COUNT.comparisons(n);
      case YAROSLAVSKIY -> (n + 1.0) * (19.0 / 10 * harmonic(n + 1) - 711.0 / 200) + 3.0 / 2;
      case CLASSIC -> 2 * (n + 1.0) * harmonic(n) - 4.0 * n;
    };
  }

  private static double harmonic(int n) {
    return IntStream.rangeClosed(1, n).mapToDouble(m -> 1.0 / m).sum();
  }
}

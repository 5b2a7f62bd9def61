package org.dpqs.examples;

import static java.lang.Double.NaN;

import java.util.List;
import org.dpqs.research.ReferenceSort;

/**
 * A quicksort and the coefficients of n ln n that its analysis gives, or NaN where we know none.
 */
record Variant(String label, ReferenceSort sort, double comparisons, double swaps, double scanned) {
  static final List<Variant> ALL =
      List.of(
          new Variant("Hoare", ReferenceSort.HOARE, 2.0, 1.0 / 3, 2.0),
          new Variant("Classic (Lomuto)", ReferenceSort.CLASSIC, 2.0, 1.0, 3.0),
          new Variant("Yaroslavskiy", ReferenceSort.YAROSLAVSKIY, 1.9, 0.6, 1.6),
          new Variant(
              "Yaroslavskiy, 2 of 5",
              ReferenceSort.YAROSLAVSKIY.withSample(1, 1, 1),
              1.70426,
              0.55138,
              1.40351),
          new Variant("Clairvoyant", ReferenceSort.CLAIRVOYANT, 1.8, NaN, NaN),
          new Variant("Count", ReferenceSort.COUNT, 1.8, 0.8, 1.6),
          new Variant(
              "Count, 2 of 5", ReferenceSort.COUNT.withSample(1, 1, 1), 1.62281, NaN, 1.40351),
          new Variant("Count, 3 pivots", ReferenceSort.count(3), 133.0 / 78, NaN, NaN),
          new Variant("Count, 4 pivots", ReferenceSort.count(4), 9536.0 / 5775, NaN, NaN));

  double constant(Costs.Kind kind) {
    return switch (kind) {
      case COMPARISONS -> comparisons;
      case SWAPS -> swaps;
      case SCANNED -> scanned;
    };
  }
}

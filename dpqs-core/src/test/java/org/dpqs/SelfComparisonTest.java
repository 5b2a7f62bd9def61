package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertNotSame;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.dpqs.patterns.Pattern;
import org.dpqs.research.ReferenceSort;
import org.junit.jupiter.api.Test;

/**
 * Some comparators refuse to compare an element with itself, and {@code Arrays.sort} never asks.
 */
class SelfComparisonTest {
  private static final Comparator<Item> STRICT =
      (x, y) -> {
        assertNotSame(x, y);
        return x.compareTo(y);
      };

  private static final List<Consumer<Item[]>> SORTS =
      List.of(
          a -> DualPivot.sort(a, STRICT),
          a -> DualPivot.sort(Arrays.asList(a), STRICT),
          a -> DualPivot.parallelSort(a, STRICT),
          a ->
              DualPivot.sort(
                  a, KeyComparator.comparingInt((Item x) -> x.id() % 3).thenComparing(STRICT)),
          a -> RowOrder.descending(a, STRICT).thenAscending(a, STRICT),
          a -> KeySort.argsort(a.length, (i, j) -> STRICT.compare(a[i], a[j])),
          a -> Selection.select(a, new int[] {0, a.length / 3, a.length - 1}, STRICT),
          a -> CountQuicksort.sort(a, STRICT),
          a -> KeySort.argsort(a, STRICT),
          a -> Selection.select(a, a.length / 2, STRICT),
          a -> Selection.partialSort(a, Math.min(a.length, 5), STRICT),
          a -> Selection.partialSort(a, a.length / 3, STRICT));

  @Test
  void noElementMeetsItself() {
    for (Pattern pattern : Pattern.values()) {
      for (int n : new int[] {1, 2, 7, 33, 70, 700, 20_000}) {
        Item[] input = Item.of(pattern, n);
        SORTS.forEach(sort -> sort.accept(input.clone()));
        if (n <= 700) {
          for (ReferenceSort sort :
              List.of(
                  ReferenceSort.COUNT,
                  ReferenceSort.CLAIRVOYANT,
                  ReferenceSort.YAROSLAVSKIY,
                  ReferenceSort.CLASSIC)) {
            sort.sort(input.clone(), STRICT);
            sort.withInsertionCutoff(8).sort(input.clone(), STRICT);
          }
        }
      }
    }
  }
}

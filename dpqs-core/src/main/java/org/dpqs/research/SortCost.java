package org.dpqs.research;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one run of a {@link ReferenceSort} did. Two costs are equal if all their counts are.
 *
 * @since 0.1.0
 */
@SuppressWarnings("exports")
public final class SortCost {
  private final long comparisons;
  private final long oracleComparisons;
  private final long swaps;
  private final long partitions;
  private final long scannedElements;
  private final long rotations;

  SortCost(
      long comparisons,
      long oracleComparisons,
      long swaps,
      long partitions,
      long scannedElements,
      long rotations) {
    this.comparisons = comparisons;
    this.oracleComparisons = oracleComparisons;
    this.swaps = swaps;
    this.partitions = partitions;
    this.scannedElements = scannedElements;
    this.rotations = rotations;
  }

  /**
   * The paper's cost measure.
   *
   * @return the comparisons between elements, without those of an oracle
   * @since 0.1.0
   */
  public long comparisons() {
    return comparisons;
  }

  /**
   * What the paper assumes to be free.
   *
   * @return the comparisons that an oracle made, or 0 if there is none
   * @since 0.1.0
   */
  public long oracleComparisons() {
    return oracleComparisons;
  }

  /**
   * Counts swaps as the pseudocode has them, even of a place with itself; a rotation of three
   * elements is two.
   *
   * @return the number of swaps
   * @since 0.1.0
   */
  public long swaps() {
    return swaps;
  }

  /**
   * Counts the ranges, of two or more elements, that were partitioned.
   *
   * @return the number of partitioning steps
   * @since 0.1.0
   */
  public long partitions() {
    return partitions;
  }

  /**
   * A measure of memory traffic, which explains why two pivots are faster in practice. Sorting a
   * sample does not count; an insertion sort counts the steps of both its indices.
   *
   * @return the steps of all scanning indices together
   * @since 0.4.0
   */
  public long scannedElements() {
    return scannedElements;
  }

  /**
   * Counts the uses of the paper's rotate3, each of which {@link #swaps} counts as two.
   *
   * @return the number of rotations of three elements
   * @since 0.4.0
   */
  public long rotations() {
    return rotations;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SortCost cost
        && comparisons == cost.comparisons
        && oracleComparisons == cost.oracleComparisons
        && swaps == cost.swaps
        && partitions == cost.partitions
        && scannedElements == cost.scannedElements
        && rotations == cost.rotations;
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        comparisons, oracleComparisons, swaps, partitions, scannedElements, rotations);
  }

  @Override
  public String toString() {
    return "SortCost[comparisons=%s, oracleComparisons=%s, swaps=%s, partitions=%s, scannedElements=%s, rotations=%s]"
        .formatted(comparisons, oracleComparisons, swaps, partitions, scannedElements, rotations);
  }
}

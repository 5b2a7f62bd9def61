package org.dpqs.research;

/**
 * A rule for which of the pivots p and q, where p is the lesser, the next element is compared with
 * first. The other is used only if that leaves the element undecided.
 *
 * <p>Count is {@code (small, medium, large, total) -> small >= large}. Clairvoyant is the same rule
 * with an {@linkplain #usesOracle oracle}.
 *
 * @since 0.1.0
 */
@FunctionalInterface
public interface PartitionStrategy {
  /**
   * Decides for the next element, from those that this partitioning step has classified so far; or,
   * with an oracle, from those that it has yet to classify.
   *
   * @param small how many of them are below p
   * @param medium how many lie between the pivots
   * @param large how many are above q
   * @param total how many elements the step classifies in all
   * @return true to compare with p first, false to compare with q first
   * @since 0.1.0
   */
  boolean smallPivotFirst(int small, int medium, int large, int total);

  /**
   * Says whether an oracle looks at all elements before each partitioning step. Its counts are
   * exact for distinct keys. It takes a copy of q to be medium, which the step may find large.
   *
   * @return false, unless overridden
   * @since 0.1.0
   */
  default boolean usesOracle() {
    return false;
  }
}

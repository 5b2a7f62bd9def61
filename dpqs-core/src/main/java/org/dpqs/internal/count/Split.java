package org.dpqs.internal.count;

/**
 * The outcome of a partition, packed into one value so that a sort allocates nothing, and the rule
 * for when outcomes have been too lopsided to go on.
 *
 * <pre>
 *   | small | medium | large |
 *           ^        ^
 *     mediumStart  largeStart
 * </pre>
 */
public final class Split {
  private Split() {}

  public static @Packed long of(int mediumStart, int largeStart) {
    return (long) mediumStart << Integer.SIZE | largeStart;
  }

  public static int mediumStart(@Packed long split) {
    return (int) (split >>> Integer.SIZE);
  }

  public static int largeStart(@Packed long split) {
    return (int) split;
  }

  /**
   * How many bad splits one chain of recursive calls may make before it falls back. Each wastes up
   * to 2n comparisons, so all of them together cost about what a good sort does.
   */
  public static int badSplitAllowance(int size) {
    return 2 + (Integer.SIZE - Integer.numberOfLeadingZeros(size)) / 2;
  }

  /** Whether a part that still needs sorting kept over seven eighths of its range. */
  public static boolean isBad(int part, int size) {
    return part > size - (size >>> 3);
  }
}

package org.dpqs.research;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Objects;
import org.dpqs.research.Partitioning.Pivots;
import org.jspecify.annotations.Nullable;

/**
 * The textbook quicksorts, comparison for comparison: the first and last element as pivots, no
 * sampling and no cutoff. Instances are immutable.
 *
 * <p>They sort duplicates correctly and never overflow the stack, but they are not stable, and take
 * <b>quadratic time</b> on sorted input and on many equal keys.
 */
@SuppressWarnings("exports")
public final class ReferenceSort {
  private static final PartitionStrategy MAJORITY = (small, medium, large, total) -> small >= large;

  /** Compares with p first if at least as many small as large elements have been seen. */
  public static final ReferenceSort COUNT = of(MAJORITY);

  /**
   * Compares with p first if at least as many small as large elements are still to come. An oracle
   * finds that out; its comparisons are reported apart, and bypass a {@link
   * org.dpqs.CountingComparator}.
   */
  public static final ReferenceSort CLAIRVOYANT = of(new WithOracle(MAJORITY));

  /** Yaroslavskiy's dual-pivot quicksort, with 1.9 n ln n + O(n) comparisons on average. */
  public static final ReferenceSort YAROSLAVSKIY = new ReferenceSort(Baselines::yaroslavskiy, 0);

  /** Quicksort with the first element as its one pivot: 2 n ln n + O(n) comparisons on average. */
  public static final ReferenceSort CLASSIC = new ReferenceSort(Baselines::classic, 0);

  private record Range(int left, int right) {}

  private record WithOracle(PartitionStrategy rule) implements PartitionStrategy {
    @Override
    public boolean smallPivotFirst(int small, int medium, int large, int total) {
      return rule.smallPivotFirst(small, medium, large, total);
    }

    @Override
    public boolean usesOracle() {
      return true;
    }
  }

  private final Partitioning partitioning;
  private final int cutoff;

  private ReferenceSort(Partitioning partitioning, int cutoff) {
    this.partitioning = partitioning;
    this.cutoff = cutoff;
  }

  /**
   * Runs another rule on the partition loop of Count and Clairvoyant.
   *
   * @param strategy the rule for which pivot comes first
   * @return the dual-pivot quicksort with that rule
   */
  public static ReferenceSort of(PartitionStrategy strategy) {
    return new ReferenceSort(
        new StrategyPartitioning(Objects.requireNonNull(strategy, "strategy")), 0);
  }

  /**
   * Adds a cutoff, or replaces the one there is.
   *
   * @param cutoff ranges of at most this many elements get a straight insertion sort; 0 for none
   * @return this algorithm with that cutoff
   * @throws IllegalArgumentException if the cutoff is negative
   */
  public ReferenceSort withInsertionCutoff(int cutoff) {
    if (cutoff < 0) {
      throw new IllegalArgumentException("cutoff = " + cutoff + " is negative");
    }
    return new ReferenceSort(partitioning, cutoff);
  }

  /**
   * Sorts ints into ascending order.
   *
   * @param a the array
   * @return what it cost
   */
  public SortCost sort(int[] a) {
    return sort(CountedArray.of(a), a.length);
  }

  /**
   * Sorts objects. If the comparator throws, the array still holds every element.
   *
   * @param <T> the element type
   * @param a the array
   * @param c the order, or null for natural order
   * @return what it cost
   */
  public <T extends @Nullable Object> SortCost sort(T[] a, @Nullable Comparator<? super T> c) {
    Comparator<? super T> order = c != null ? c : ReferenceSort::compareNaturally;
    return sort(CountedArray.of(a, order), a.length);
  }

  /** The paper's recursion, in the same order, with its pending calls on the heap. */
  private SortCost sort(CountedArray a, int n) {
    long partitions = 0;
    Deque<Range> calls = new ArrayDeque<>();
    call(calls, 0, n - 1);
    while (!calls.isEmpty()) {
      Range range = calls.pop();
      int left = range.left();
      int right = range.right();
      if (right - left < cutoff) {
        insertionSort(a, left, right);
      } else {
        Pivots pivots = partitioning.partition(a, left, right);
        partitions++;
        call(calls, pivots.q() + 1, right);
        call(calls, pivots.p() + 1, pivots.q() - 1);
        call(calls, left, pivots.p() - 1);
      }
    }
    return a.cost(partitions);
  }

  private static void call(Deque<Range> calls, int left, int right) {
    if (left < right) {
      calls.push(new Range(left, right));
    }
  }

  private static void insertionSort(CountedArray a, int left, int right) {
    for (int i = left + 1; i <= right; i++) {
      for (int j = i; j > left && a.less(j, j - 1); j--) {
        a.swap(j, j - 1);
      }
    }
  }

  @SuppressWarnings("unchecked") // Elements that do not compare fail as in Arrays.sort.
  private static int compareNaturally(@Nullable Object x, @Nullable Object y) {
    return ((Comparable<@Nullable Object>) x).compareTo(y);
  }
}

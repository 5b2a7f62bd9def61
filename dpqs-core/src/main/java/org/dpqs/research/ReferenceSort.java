package org.dpqs.research;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The textbook quicksorts, comparison for comparison: the first and last element as pivots, and no
 * sampling or cutoff unless asked for. Instances are immutable.
 *
 * <p>They sort duplicates correctly and never overflow the stack, but they are not stable, and take
 * <b>quadratic time</b> on sorted input. All but {@link #YAROSLAVSKIY} and {@link #HOARE} do so on
 * many equal keys too.
 *
 * @since 0.1.0
 */
@SuppressWarnings("exports")
public final class ReferenceSort {
  private static final PartitionStrategy MAJORITY = (small, medium, large, total) -> small >= large;

  /**
   * Compares with p first if at least as many small as large elements have been seen.
   *
   * @since 0.1.0
   */
  public static final ReferenceSort COUNT = of(MAJORITY);

  /**
   * Compares with p first if at least as many small as large elements are still to come. An oracle
   * finds that out; its comparisons are reported apart, and bypass a {@link
   * org.dpqs.CountingComparator}.
   *
   * @since 0.1.0
   */
  public static final ReferenceSort CLAIRVOYANT = of(new WithOracle(MAJORITY));

  /**
   * Yaroslavskiy's dual-pivot quicksort, with 1.9 n ln n + O(n) comparisons on average.
   *
   * @since 0.1.0
   */
  public static final ReferenceSort YAROSLAVSKIY = withTwoPivots(Baselines::yaroslavskiy);

  /**
   * Quicksort with the first element as its one pivot, and Lomuto's partition: 2 n ln n + O(n)
   * comparisons on average, and three times the swaps of {@link #HOARE}.
   *
   * @since 0.1.0
   */
  public static final ReferenceSort CLASSIC = new ReferenceSort(Baselines::lomuto, 0);

  /**
   * What the literature calls classic quicksort: one pivot and crossing indices, with 2 n ln n +
   * O(n) comparisons and a sixth as many swaps.
   *
   * @since 0.4.0
   */
  public static final ReferenceSort HOARE = new ReferenceSort(Baselines::hoare, 0);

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
   * @since 0.1.0
   */
  public static ReferenceSort of(PartitionStrategy strategy) {
    return withTwoPivots(new StrategyPartitioning(Objects.requireNonNull(strategy, "strategy")));
  }

  private static ReferenceSort withTwoPivots(SampledPivots.Step step) {
    return new ReferenceSort(new SampledPivots(step, 0, 0, 0), 0);
  }

  /**
   * Count for more pivots, which are the first elements of a range. Each element is classified by
   * the search tree that is cheapest for the counts so far, each plus one. For two pivots that is
   * the rule of {@link #COUNT}, which is then the result. With more, all indices scan from the
   * left, and no attempt is made to save swaps.
   *
   * @param pivots from 2 to 5
   * @return the quicksort with so many pivots
   * @throws IllegalArgumentException for any other number
   * @since 0.4.0
   */
  public static ReferenceSort count(int pivots) {
    if (pivots < 2 || pivots > 5) {
      throw new IllegalArgumentException("pivots = " + pivots + " is not from 2 to 5");
    }
    return pivots == 2 ? COUNT : new ReferenceSort(new MultiPivotCount(pivots), 0);
  }

  /**
   * Takes the two pivots from a sample of t1 + t2 + t3 + 2 elements, in place of any other sample.
   * So (1, 1, 1) is the tertiles of five. The sample gets a straight insertion sort, whose
   * comparisons and swaps count, and so does a range that is shorter than the sample.
   *
   * @param t1 how many of the sample lie below the pivots
   * @param t2 how many lie between them
   * @param t3 how many lie above them
   * @return this algorithm with that sample
   * @throws IllegalArgumentException if a number is negative, or this sort does not have two pivots
   * @since 0.4.0
   */
  public ReferenceSort withSample(int t1, int t2, int t3) {
    String sample = "the sample t1 = " + t1 + ", t2 = " + t2 + ", t3 = " + t3;
    if (t1 < 0 || t2 < 0 || t3 < 0) {
      throw new IllegalArgumentException(sample + " has a negative part");
    }
    if (!(partitioning instanceof SampledPivots sampled)) {
      String pivots =
          partitioning instanceof MultiPivotCount many ? many.k() + " pivots" : "one pivot";
      throw new IllegalArgumentException(
          sample + " is for two pivots, but this sort has " + pivots);
    }
    return new ReferenceSort(new SampledPivots(sampled.step(), t1, t2, t3), cutoff);
  }

  /**
   * Adds a cutoff, or replaces the one there is.
   *
   * @param cutoff ranges of at most this many elements get a straight insertion sort; 0 for none
   * @return this algorithm with that cutoff
   * @throws IllegalArgumentException if the cutoff is negative
   * @since 0.1.0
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
   * @since 0.1.0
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
   * @since 0.1.0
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
      if (right - left < Math.max(cutoff, partitioning.minSize() - 1)) {
        Baselines.insertionSort(a, left, right);
      } else {
        int[] pivots = partitioning.partition(a, left, right);
        partitions++;
        for (int i = pivots.length - 1; i >= 0; i--) {
          call(calls, pivots[i] + 1, right);
          right = pivots[i] - 1;
        }
        call(calls, left, right);
      }
    }
    return a.cost(partitions);
  }

  private static void call(Deque<Range> calls, int left, int right) {
    if (left < right) {
      calls.push(new Range(left, right));
    }
  }

  @SuppressWarnings("unchecked") // Elements that do not compare fail as in Arrays.sort.
  private static int compareNaturally(@Nullable Object x, @Nullable Object y) {
    return ((Comparable<@Nullable Object>) x).compareTo(y);
  }
}

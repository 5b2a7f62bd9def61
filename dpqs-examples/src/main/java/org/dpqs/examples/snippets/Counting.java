package org.dpqs.examples.snippets;

import java.util.Arrays;
import java.util.Random;
import org.dpqs.CountingComparator;
import org.dpqs.DualPivot;
import org.dpqs.research.ExpectedCost;
import org.dpqs.research.Experiment;
import org.dpqs.research.PartitionStrategy;
import org.dpqs.research.ReferenceSort;
import org.dpqs.research.SortCost;

/** Counting comparisons: of any sort, of the paper's, and of a strategy of one's own. */
public final class Counting {
  private Counting() {}

  @SuppressWarnings("UnusedVariable")
  public static void main(String[] args) {
    String[] words = {"pear", "fig", "apple", "plum"};
    CountingComparator<String> counter = CountingComparator.of(String.CASE_INSENSITIVE_ORDER);
    DualPivot.sort(words, counter); // or any other sort
    long comparisons = counter.count();

    int[] keys = new Random(1).ints(10_000).toArray();
    SortCost cost = ReferenceSort.COUNT.sort(keys.clone());
    double average = ExpectedCost.COUNT.comparisons(keys.length);

    PartitionStrategy alwaysP = (small, medium, large, total) -> true;
    SortCost mine = ReferenceSort.of(alwaysP).withInsertionCutoff(8).sort(keys.clone());

    Experiment jdk = Experiment.of(Arrays::sort);
    double mean = jdk.random(1_000, 200, 1).mean(); // n, trials, seed
    long worst = jdk.allPermutations(7).max();
    int[] hard = Experiment.of(ReferenceSort.HOARE::sort).adversary(1_000);
  }
}

package org.dpqs.internal.object.stable;

import org.dpqs.internal.count.Sample;
import org.dpqs.internal.count.Split;
import org.jspecify.annotations.Nullable;

/**
 * A stable Count quicksort that wastes no comparison on picking pivots. It sorts a fourth of the
 * elements first, in the same way, and hands that sample down: each range takes its pivots from its
 * share, partitions only the rest, and at last inserts the rest into the share.
 *
 * <pre>
 *   order: | done |   free   | rest, in input order |      spare: | scratch | sorted sample |
 * </pre>
 *
 * <p>It orders positions and never writes to the array. An int needs no write barrier, so it can be
 * stored to every place it might belong without a branch; and a comparator that throws can do no
 * harm. Every partition halves the share, so no input takes over O(n log n) comparisons.
 */
final class StableQuicksort implements Loops.Quicksort {
  /** Binary insertion makes the fewest comparisons; above this its moves and waits cost more. */
  private static final int CUTOFF = 64;

  /** Among ties a partition often finishes a range, so it pays for shorter ones. */
  private static final int CUTOFF_WITH_TIES = 24;

  /** A smaller share has no two pivots to give. */
  private static final int MIN_SHARE = 3;

  /** Until a tie is seen, only shares of this size spend a comparison on looking for one. */
  private static final int MIN_TIE_SEARCH = 64;

  /** Among ties, looking for order in a larger sample costs too many comparisons. */
  private static final int MAX_LOOK_WITH_TIES = 1024;

  /**
   * From this size on, the full scratch is made only once the first samples have found no order.
   */
  private static final int MIN_LATE_SCRATCH = 2048;

  private final Positions positions;
  private final int size;
  private final int[] leaf;
  private int[] order;
  private int[] spare;
  private @Nullable CountPartition partition;

  /** The sorted sample has one position from each stratum of 2^shift. */
  private int shift;

  private int sampled;
  private int sampleStart;
  private boolean ties;

  StableQuicksort(Positions positions, int size) {
    this.positions = positions;
    this.size = size;
    this.shift = Integer.SIZE - Integer.numberOfLeadingZeros(size / (size < 256 ? 8 : 16) | 1);
    this.leaf = PositionInsertion.newList(Math.min(size, CUTOFF + MIN_SHARE));
    this.order = new int[size < MIN_LATE_SCRATCH ? size : size >>> (shift - 3)];
    this.spare = new int[order.length];
  }

  @Override
  public int[] finish() {
    while (shift > 0) {
      refine();
    }
    return order;
  }

  @Override
  public int stride() {
    return 1 << shift;
  }

  @Override
  public boolean isLocal() {
    Locality locality = new Locality(ties);
    boolean local =
        (!ties || sampled <= MAX_LOOK_WITH_TIES)
            && locality.isLocal(positions, order, sampled, shift, spare);
    ties = locality.ties;
    return local;
  }

  @Override
  public void refine() {
    int step = sampled == 0 ? 1 : step(shift);
    int count = size >>> (shift - step);
    int[] sample = order;
    if (count > order.length) {
      order = new int[size];
      spare = new int[size];
      partition = null;
    }
    sampleStart = count - sampled;
    System.arraycopy(sample, 0, spare, sampleStart, sampled);
    for (int stratum = 0, next = sampled; next < count; stratum++) {
      order[next] = position(stratum, shift - step);
      int parent = stratum >>> step;
      next += parent < sampled && child(parent, shift) == stratum ? 0 : 1;
    }
    shift -= step;
    sort(0, sampled, sampled, count);
    sampled = count;
  }

  /** Strata shrink fourfold, after one halving where their size needs it. */
  private static int step(int shift) {
    return 2 - (shift & 1);
  }

  /**
   * The part of a stratum that holds its sample. A fixed one would resonate with periodic input.
   */
  private static int child(int stratum, int shift) {
    return stratum << step(shift) | ((stratum + shift) * 0x9E3779B9) >>> -step(shift);
  }

  private static int position(int stratum, int shift) {
    for (; shift > 0; shift -= step(shift)) {
      stratum = child(stratum, shift);
    }
    return stratum;
  }

  /** Sorts the share [first, last) of the sample together with {@code order[from, to)}. */
  private void sort(int first, int last, int from, int to) {
    int share = last - first;
    boolean small = from == to || to - from + share <= (ties ? CUTOFF_WITH_TIES : CUTOFF);
    if (small || share < MIN_SHARE) {
      sortLeaf(first, share, from, to, first + from - sampled);
      return;
    }
    if (partition == null) {
      partition = new CountPartition(positions, order, spare);
    }
    int low = first + Sample.lowPivotRank(share);
    ties = ties || (share >= Math.min(sampled, MIN_TIE_SEARCH) && tie(low, low + 1));
    // A three-way comparison is a branch, so it pays only for a value with a fair part of the
    // share.
    int reach = Math.max(1, share / 10);
    if (ties && (tie(low, low + reach) || tie(low, low - reach))) {
      sortAround(low, first, last, from, to, partition.around(from, to, sample(low)));
      return;
    }
    int high = (low + 1 + last) >>> 1;
    long split = partition.between(from, to, sample(low), sample(high));
    int mediumStart = Split.mediumStart(split);
    int largeStart = Split.largeStart(split);
    sort(first, low, from, mediumStart);
    order[low + mediumStart - sampled] = sample(low);
    sort(low + 1, high, mediumStart, largeStart);
    order[high + largeStart - sampled] = sample(high);
    sort(high + 1, last, largeStart, to);
  }

  /** Puts a share and its rest into {@code order} from {@code out} on, with no more partitions. */
  private void sortLeaf(int first, int share, int from, int to, int out) {
    if (from < to && to - from <= CUTOFF) {
      System.arraycopy(spare, sampleStart + first, leaf, 0, share);
      positions.prefetch(leaf, 0, size < MIN_LATE_SCRATCH ? 0 : share);
      PositionInsertion.insert(positions, leaf, share, order, from, to);
      System.arraycopy(leaf, 0, order, out, share + to - from);
      return;
    }
    System.arraycopy(spare, sampleStart + first, order, out, share);
    if (from < to) { // The sample has missed these, as it hardly can by chance.
      System.arraycopy(order, from, order, out + share, to - from);
      PositionInsertion.mergeSort(positions, order, out, out + share + to - from, spare);
    }
  }

  /** Goes on after a frequent pivot has been split off for good. */
  private void sortAround(int pivot, int first, int last, int from, int to, long split) {
    int equal = tieNearest(pivot, first - 1);
    int equalEnd = tieNearest(pivot, last) + 1;
    int medium = Split.mediumStart(split);
    int mediumEnd = Split.largeStart(split);
    sort(first, equal, from, medium);
    for (; equal < equalEnd; equal++) { // Equal elements stand in the order of their positions.
      int position = sample(equal);
      for (; medium < mediumEnd && order[medium] < position; medium++) {
        order[equal + medium - sampled] = order[medium];
      }
      order[equal + medium - sampled] = position;
    }
    System.arraycopy(order, medium, order, equalEnd + medium - sampled, mediumEnd - medium);
    sort(equalEnd, last, mediumEnd, to);
  }

  /**
   * The index nearest to {@code limit}, short of it, whose sample ties with the one at {@code
   * start}.
   */
  private int tieNearest(int start, int limit) {
    int tie = start;
    while (Math.abs(limit - tie) > 1) {
      int middle = (tie + limit) >>> 1;
      if (tie(middle, start)) {
        tie = middle;
      } else {
        limit = middle;
      }
    }
    return tie;
  }

  private boolean tie(int i, int j) {
    return positions.compare(sample(i), sample(j)) == 0;
  }

  private int sample(int index) {
    return spare[sampleStart + index];
  }
}

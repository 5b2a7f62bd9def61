package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.count.Sample;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.common.ObjectRanges;
import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.plan.Sequence;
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
final class StableQuicksort implements Step {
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

  private final Sequence items;
  private final @Nullable Object[] a;
  private final int base;
  private final @Nullable Comparator<@Nullable Object> c;
  private final int size;
  private final PositionInsertion leaf;
  private int[] order;
  private int[] spare;
  private @Nullable CountPartition partition;

  /** The sorted sample has one position from each stratum of 2^shift. */
  private int shift;

  private int sampled;
  private int sampleStart;
  private boolean ties;

  private StableQuicksort(
      Sequence items,
      @Nullable Object[] a,
      int from,
      int to,
      @Nullable Comparator<@Nullable Object> c) {
    this.items = items;
    this.a = a;
    this.base = from;
    this.c = c;
    this.size = to - from;
    this.shift = Integer.SIZE - Integer.numberOfLeadingZeros(size / (size < 256 ? 8 : 16) | 1);
    this.leaf = new PositionInsertion(items, a, from, c, Math.min(size, CUTOFF + MIN_SHARE));
    this.order = new int[size < MIN_LATE_SCRATCH ? size : size >>> (shift - 3)];
    this.spare = new int[order.length];
  }

  /** Does what {@code Sequence.quicksort} says. */
  static int sort(
      Sequence items,
      @Nullable Object[] a,
      int from,
      int to,
      @Nullable Comparator<@Nullable Object> c) {
    StableQuicksort sort = new StableQuicksort(items, a, from, to, c);
    Step.call(sort, from, to);
    return sort.shift == 0 ? 0 : 1 << sort.shift;
  }

  /**
   * Sorts ever larger samples, until one is the whole range or shows that the disorder is local.
   */
  @Override
  public void run(int from, int to) {
    do {
      sortLargerSample();
    } while (shift > 0 && !isLocal());
    if (shift == 0) {
      items.rearrange(from, order);
    }
  }

  private boolean isLocal() {
    if (ties && sampled > MAX_LOOK_WITH_TIES) {
      return false;
    }
    Locality locality = new Locality(items, base, ties);
    boolean local = locality.isLocal(order, sampled, shift, spare);
    ties = locality.ties;
    return local;
  }

  private void sortLargerSample() {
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
      partition = new CountPartition(a, base, c, order, spare);
    }
    items.work += to - from;
    int low = first + Sample.lowPivotRank(share);
    ties = ties || (share >= Math.min(sampled, MIN_TIE_SEARCH) && tie(low, low + 1));
    // A three-way comparison is a branch, so it pays only for a value with a fair part of the
    // share.
    int reach = Math.max(1, share / 10);
    if (ties && (tie(low, low + reach) || tie(low, low - reach))) {
      partition.around(from, to, sample(low));
      sortAround(low, first, last, from, to);
      return;
    }
    int high = (low + 1 + last) >>> 1;
    partition.between(from, to, sample(low), sample(high));
    int mediumStart = partition.smallEnd;
    int largeStart = partition.largeStart;
    sort(first, low, from, mediumStart);
    order[low + mediumStart - sampled] = sample(low);
    sort(low + 1, high, mediumStart, largeStart);
    order[high + largeStart - sampled] = sample(high);
    sort(high + 1, last, largeStart, to);
  }

  /** Puts a share and its rest into {@code order} from {@code out} on, with no more partitions. */
  private void sortLeaf(int first, int share, int from, int to, int out) {
    if (from < to && to - from <= CUTOFF) {
      System.arraycopy(spare, sampleStart + first, leaf.list, 0, share);
      ObjectRanges.prefetch(a, base, leaf.list, 0, size < MIN_LATE_SCRATCH ? 0 : share);
      leaf.insert(share, order, from, to);
      System.arraycopy(leaf.list, 0, order, out, share + to - from);
      return;
    }
    System.arraycopy(spare, sampleStart + first, order, out, share);
    if (from < to) { // The sample has missed these, as it hardly can by chance.
      System.arraycopy(order, from, order, out + share, to - from);
      leaf.mergeSort(order, out, out + share + to - from, spare);
    }
  }

  /** Goes on after a frequent pivot has been split off for good. */
  private void sortAround(int pivot, int first, int last, int from, int to) {
    int equal = tieNearest(pivot, first - 1);
    int equalEnd = tieNearest(pivot, last) + 1;
    int medium = partition.smallEnd;
    int mediumEnd = partition.largeStart;
    if (shift == 0 && equalEnd - equal < last - first) {
      int outside = base + sample(equal > first ? equal - 1 : equalEnd);
      int i = medium;
      while (i < mediumEnd
          && items.sawSplitOff(base + order[i], base + sample(pivot), outside, size)) {
        i++;
      }
    }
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
    return Compare.compare(c, a[base + sample(i)], a[base + sample(j)]) == 0;
  }

  private int sample(int index) {
    return spare[sampleStart + index];
  }
}

package org.dpqs.internal.object.stable;

import org.dpqs.internal.object.plan.Sequence;

/**
 * Reads from a sorted sample whether neighbours in the input are near each other in rank too, as in
 * a trend, a random walk or a series of runs. Merging then needs fewer comparisons than any sort
 * that ignores it.
 */
public final class Locality {
  /**
   * The mean of log2 of the distance between two random points of a span lies this far below it.
   */
  private static final double RANDOM_BITS = 1.5 / Math.log(2);

  /** Galloping recovers less than all of the bits, and is slower than partitioning. */
  private static final double MIN_GAIN = 0.75;

  /** In a tiny sample, only nearly perfect order is no chance. */
  private static final double ALWAYS_LOCAL = 0.45;

  private final Sequence items;
  private final int base;

  /** Whether a sample has held a value twice. */
  public boolean ties;

  /** The positions of a sample are offsets from the base. */
  public Locality(Sequence items, int base, boolean ties) {
    this.items = items;
    this.base = base;
    this.ties = ties;
  }

  /** For a sample with one position in each of {@code count} strata of 2^shift. */
  public boolean isLocal(int[] sample, int count, int shift, int[] ranks) {
    double limit = Math.max(ALWAYS_LOCAL, log2(count) - RANDOM_BITS - MIN_GAIN);
    double strataBits = 0;
    for (int rank = 0; rank < count; rank++) {
      ranks[sample[rank] >>> shift] = rank;
      strataBits +=
          rank == 0 ? 0 : log2(Math.abs((sample[rank] >>> shift) - (sample[rank - 1] >>> shift)));
    }
    double rankBits = 0;
    int pairs = 0;
    for (int i = 1; i < count; i++) {
      int step = ranks[i] - ranks[i - 1];
      // Equal neighbours are no evidence: the quicksort splits them off at once.
      if (step == 1 && items.compare(base + sample[ranks[i]], base + sample[ranks[i - 1]]) == 0) {
        ties = true;
      } else {
        rankBits += log2(Math.abs(step));
        pairs++;
      }
    }
    // The other way round, neighbours in rank show a few trends that take turns.
    return (pairs > count / 4 && rankBits < pairs * limit)
        || (!ties && strataBits < (count - 1) * limit);
  }

  /** Within a tenth: the bits of a float grow as its logarithm does. */
  private static double log2(int n) {
    return (Float.floatToRawIntBits((float) n) - Float.floatToRawIntBits(1)) * 0x1p-23;
  }
}

package org.dpqs.internal.primitive.distribution;

import java.util.Arrays;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.runs.LongMergingLeaf;

/**
 * The engine that runs on every JVM: it picks among the steps that do not compare, and owns their
 * scratch, at most 256 KiB of elements and 160 KiB of counts. One thread uses it at a time.
 */
public class LongScalarEngine extends LongEngine {
  /** A value with so many of the eight probes is worth a pass of its own. */
  private static final int COMMON = 3;

  /** With so many, that pass beats a tally too. */
  private static final int DOMINANT = 5;

  private final LongSpreadingLeaf leaf;
  private final LongProbes probes = new LongProbes();
  private int capacity;
  private long[] buffer = NO_BUFFER;
  private int[] tallies = {};

  public LongScalarEngine() {
    this(new LongSpreadingLeaf());
  }

  protected LongScalarEngine(LongSpreadingLeaf leaf) {
    this.leaf = leaf;
  }

  /** Makes the engine ready for ranges of up to {@code size}. Scratch is made on first use. */
  public void expect(int size) {
    capacity = Math.min(size, LongSpreadingLeaf.LIMIT);
  }

  @Override
  public final int maxLeaf() {
    return LongSpreadingLeaf.LIMIT;
  }

  @Override
  public boolean tryLeaf(long[] a, int from, int to) {
    if (super.tryLeaf(a, from, to)) {
      return true;
    }
    if (to - from < LongProbes.MIN_SIZE ? tryByGlance(a, from, to) : tryByProbes(a, from, to)) {
      return true;
    }
    if (to - from > LongMergingLeaf.LIMIT) {
      return false;
    }
    LongMergingLeaf.sort(a, from, to, buffer());
    return true;
  }

  /** A short range can afford to look at three elements. */
  private boolean tryByGlance(long[] a, int from, int to) {
    int quarter = (to - from) / 4;
    long middle = a[from + 2 * quarter];
    if ((a[from + quarter] == middle || a[to - quarter] == middle)
        && LongCommonValue.trySort(this, a, from, to, middle)) {
      return true;
    }
    return to - from >= LongSpreadingLeaf.MIN_SIZE && leaf.trySort(this, null, a, from, to);
  }

  private boolean tryByProbes(long[] a, int from, int to) {
    int size = to - from;
    probes.take(a, from, to);
    if (probes.areTwoValues()
        && LongCommonValue.trySortTwo(a, from, to, probes.least(), probes.greatest())) {
      return true;
    }
    boolean repeats = probes.haveEqual(2);
    boolean dominated = repeats && probes.haveEqual(DOMINANT);
    if (repeats && !dominated && partitionsFewValues()) {
      return false;
    }
    boolean fits = size <= Math.min(capacity, leaf.limit);
    boolean spreadsWell = fits && !repeats && probes.areDense(size);
    if (size >= LongTally.MIN_SIZE
        && !dominated
        && !spreadsWell
        && LongTally.trySort(this, a, from, to)) {
      return true;
    }
    if (repeats
        && probes.haveEqual(COMMON)
        && LongCommonValue.trySort(this, a, from, to, probes.mode())) {
      return true;
    }
    return fits && leaf.trySort(this, probes, a, from, to);
  }

  /** Whether a range whose probes repeat is best left to the partition. */
  protected boolean partitionsFewValues() {
    return false;
  }

  /** Counters, of which the first {@code slots} are zero. */
  final int[] tallies(int slots) {
    if (tallies.length < slots) {
      tallies = new int[Math.min(LongTally.MAX_SLOTS, capacity / 4)];
    }
    Arrays.fill(tallies, 0, slots, 0);
    return tallies;
  }

  @Override
  public final long[] buffer() {
    if (buffer.length < capacity) {
      buffer = new long[capacity];
    }
    return buffer;
  }
}

package org.dpqs.internal.primitive.distribution;

import org.dpqs.internal.primitive.quicksort.LongEngine;

/**
 * The engine that runs on every JVM: it adds the spreading leaf and the tally, and owns their
 * scratch, at most 256 KiB of elements and 192 KiB of counts. One thread uses it at a time.
 */
public class LongScalarEngine extends LongEngine {
  private final LongSpreadingLeaf leaf;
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
    return to - from > capacity
        ? LongTally.trySort(this, a, from, to)
        : leaf.trySort(this, a, from, to);
  }

  final int[] tallies() {
    if (tallies.length == 0) {
      tallies = new int[LongTally.SLOTS];
    }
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

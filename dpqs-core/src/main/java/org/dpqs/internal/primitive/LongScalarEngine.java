package org.dpqs.internal.primitive;

/**
 * The engine that runs on every JVM: it adds the spreading leaf and owns the scratch for it, at
 * most 256 KiB of elements and 128 KiB of counts. One thread uses it at a time.
 */
public class LongScalarEngine extends LongEngine {
  private final LongSpreadingLeaf leaf;
  private int capacity;
  private long[] buffer = NO_BUFFER;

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
  public boolean tryLeaf(long[] a, int from, int to) {
    return super.tryLeaf(a, from, to) || (to - from <= capacity && leaf.trySort(this, a, from, to));
  }

  @Override
  public final long[] buffer() {
    if (buffer.length < capacity) {
      buffer = new long[capacity];
    }
    return buffer;
  }
}

package org.dpqs.internal.primitive.vector;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.primitive.distribution.LongScalarEngine;

/** The scalar engine with the vector kernels in place of its own. */
public final class LongVectorEngine extends LongScalarEngine {
  /** With fewer lanes, the steps that do not compare are still the better ones. */
  private static final boolean WIDE = LongLanes.LANES >= 8;

  /** A shorter range is sorted faster by partitions and networks than spread or merged. */
  private static final int MIN_SPREAD = WIDE ? 4 * LongVectorLeaf.LIMIT : 0;

  private final LongVectorKernels kernels = new LongVectorKernels();

  public LongVectorEngine() {
    super(new LongVectorSpreadingLeaf());
  }

  @Override
  public boolean tryLeaf(long[] a, int from, int to) {
    return kernels.tryLeaf(a, from, to) || (to - from >= MIN_SPREAD && super.tryLeaf(a, from, to));
  }

  @Override
  public int minMerge() {
    return MIN_SPREAD;
  }

  @Override
  protected boolean partitionsFewValues() {
    return WIDE;
  }

  @Override
  public int remove(long[] a, int from, int to, long value) {
    int odd = (to - from) % LongLanes.LANES;
    int kept = LongVectorPartition.remove(a, from, to - odd, value);
    System.arraycopy(a, to - odd, a, kept, odd);
    return super.remove(a, kept, kept + odd, value);
  }

  @Override
  public @Packed long partition(long[] a, int from, int to, long p, long q) {
    return kernels.partition(a, from, to, p, q);
  }

  @Override
  public int nextDescent(long[] a, int from, int to) {
    return kernels.nextDescent(a, from, to);
  }

  @Override
  public int descendingEnd(long[] a, int from, int to) {
    return kernels.descendingEnd(a, from, to);
  }

  @Override
  public void mirror(long[] a, int from, int to, int count) {
    kernels.mirror(a, from, to, count);
  }

  @Override
  public int skipOrdinary(long[] a, int from, int to) {
    return kernels.skipOrdinary(a, from, to);
  }

  @Override
  public boolean trySortShort(long[] a, int from, int to) {
    return WIDE && kernels.tryLeaf(a, from, to);
  }
}

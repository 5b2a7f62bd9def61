package org.dpqs.internal.primitive.vector;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.primitive.distribution.LongScalarEngine;

/** The engine on the Vector API. Only {@link LongEngineSelector} may load it. */
public final class LongVectorEngine extends LongScalarEngine {
  public LongVectorEngine() {
    super(new LongVectorSpreadingLeaf());
  }

  @Override
  public void expect(int size) {
    super.expect(Math.max(size, LongVectorLeaf.LIMIT));
  }

  @Override
  public boolean tryLeaf(long[] a, int from, int to) {
    if (to - from > LongVectorLeaf.LIMIT) {
      return super.tryLeaf(a, from, to);
    }
    if (to - from > 1) {
      LongVectorLeaf.sort(a, from, to, buffer());
    }
    return true;
  }

  @Override
  protected int nextDescent(long[] a, int from, int to) {
    return super.nextDescent(a, LongVectorSpreadingLeaf.skipAscending(a, from, to), to);
  }

  @Override
  public @Packed long partition(long[] a, int from, int to, long p, long q) {
    return to - from < LongVectorPartition.COUNTED
        ? super.partition(a, from, to, p, q)
        : LongVectorPartition.partition(a, from, to, p, q, buffer());
  }
}

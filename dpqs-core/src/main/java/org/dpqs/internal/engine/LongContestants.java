package org.dpqs.internal.engine;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.dpqs.internal.primitive.LongSort;
import org.dpqs.internal.primitive.distribution.LongScalarEngine;

/** The two engines of this type, set up for a {@link Trial}. */
final class LongContestants implements Trial.Contestants {
  private final SplittableRandom random = new SplittableRandom(1);
  private final LongScalarEngine scalar = new LongScalarEngine();
  private final LongScalarEngine vector = LongEngines.newVectorEngine();
  private long[] scalarKeys = {};
  private long[] vectorKeys = {};
  private int size;

  LongContestants() {
    LongKernelPool.INSTANCE.trySort(vectorKeys, 0, 0); // Makes the pool on this thread.
  }

  @Override
  public void deal(int size, int mask, int trend) {
    this.size = size;
    if (scalarKeys.length < size) {
      scalarKeys = new long[size];
      vectorKeys = new long[size];
    }
    for (int i = 0; i < size; i++) {
      int key = (random.nextInt() & mask) + trend * i;
      scalarKeys[i] = key;
    }
    System.arraycopy(scalarKeys, 0, vectorKeys, 0, size);
    scalar.expect(size);
    vector.expect(size);
  }

  @Override
  public void sortScalar() {
    LongSort.sort(scalar, scalarKeys, 0, size);
  }

  @Override
  public void sortVector() {
    LongSort.sort(vector, vectorKeys, 0, size);
  }

  @Override
  public boolean agree() {
    return Arrays.equals(scalarKeys, 0, size, vectorKeys, 0, size);
  }
}

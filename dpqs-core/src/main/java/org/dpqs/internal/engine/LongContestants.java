package org.dpqs.internal.engine;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.dpqs.internal.primitive.LongPlan;
import org.dpqs.internal.primitive.LongSort;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongKernels;

/** The two engines of this type, set up for a {@link Trial}. */
final class LongContestants implements Trial.Contestants {
  private final SplittableRandom random = new SplittableRandom(1);
  private final LongEngine scalar = LongPlan.newEngine(new LongKernels());
  private final LongEngine vector = LongPlan.newEngine(LongDispatch.newVectorKernels());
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
      scalarKeys[i] = vectorKeys[i] = key;
    }
  }

  @Override
  public void sortScalar() {
    new LongSort(scalar.expect(size), false).sort(scalarKeys, 0, size);
  }

  @Override
  public void sortVector() {
    new LongSort(vector.expect(size), false).sort(vectorKeys, 0, size);
  }

  @Override
  public boolean agree() {
    return Arrays.equals(scalarKeys, 0, size, vectorKeys, 0, size);
  }
}

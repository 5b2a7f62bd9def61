package org.dpqs.internal.engine;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.dpqs.internal.primitive.LongSort;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.jspecify.annotations.Nullable;

/** Lends vector kernels to the sort that may not allocate, not even on a thread's first call. */
final class LongKernelPool {
  /** The trial makes it, so no caller does unless the vector engine is forced. */
  static final LongKernelPool INSTANCE = new LongKernelPool();

  private final AtomicReferenceArray<@Nullable LongSort> free =
      new AtomicReferenceArray<>(Runtime.getRuntime().availableProcessors() + 1);

  private LongKernelPool() {
    for (int i = 0; i < free.length(); i++) {
      free.set(i, new LongSort(new LongEngine(LongDispatch.newVectorKernels()), true));
    }
  }

  /** Sorts the range, or returns false if all kernels are lent. */
  boolean trySort(long[] a, int from, int to) {
    for (int i = 0; i < free.length(); i++) {
      LongSort sort = free.get(i);
      if (sort != null && free.compareAndSet(i, sort, null)) {
        try {
          sort.sort(a, from, to);
        } finally {
          free.set(i, sort);
        }
        return true;
      }
    }
    return false;
  }
}

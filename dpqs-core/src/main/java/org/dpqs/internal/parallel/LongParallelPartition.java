package org.dpqs.internal.parallel;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.engine.LongDispatch;
import org.dpqs.internal.primitive.element.LongRanges;
import org.dpqs.internal.primitive.quicksort.LongPartition;

/** One partition on many threads: two halves are partitioned at once, then joined. */
final class LongParallelPartition {
  /** Less than this is swapped sooner than a second thread wakes. */
  private static final int MIN_SWAP = 65_536;

  private LongParallelPartition() {}

  static @Packed long partition(long[] a, int from, int to, long p, long q, int threads) {
    if (threads <= 1) {
      return LongDispatch.engine(to - from).kernels.partition(a, from, to, p, q);
    }
    int leftThreads = threads / 2;
    int mid = from + (to - from) / threads * leftThreads;
    @Packed long[] halves = new @Packed long[2];
    ForkJoinJobs.run(
        2,
        half ->
            halves[half] =
                half == 0
                    ? partition(a, from, mid, p, q, leftThreads)
                    : partition(a, mid, to, p, q, threads - leftThreads));
    return LongPartition.join(
        a, halves[0], mid, halves[1], (b, i, j, length) -> swapBlocks(b, i, j, length, threads));
  }

  private static void swapBlocks(long[] a, int i, int j, int length, int threads) {
    int slices = Math.min(threads, length / MIN_SWAP + 1);
    ForkJoinJobs.runSlices(
        slices, length, (from, to) -> LongRanges.swapBlocks(a, i + from, j + from, to - from));
  }
}

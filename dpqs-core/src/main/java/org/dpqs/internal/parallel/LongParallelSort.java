package org.dpqs.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.PriorityBlockingQueue;
import org.dpqs.internal.count.Packed;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.engine.LongDispatch;
import org.dpqs.internal.engine.Setting;
import org.dpqs.internal.primitive.LongPlan;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongPivots;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;

/**
 * Partitions level by level, with all threads at work from the first partition on, until the parts
 * are small enough to share out evenly. Then each part gets the sequential sort.
 */
public final class LongParallelSort {
  /** A thread needs about this many elements to earn the time that it takes to wake. */
  private static final int MIN_SHARE = 16_384;

  /** More parts even out the finish, but each level of them costs a round of waiting. */
  private static final int PARTS_PER_THREAD = 3;

  private LongParallelSort() {}

  public static void sort(long[] a, int from, int to) {
    if (threads(to - from) <= 1) {
      LongDispatch.sortOrHandOver(a, from, to);
    } else {
      Setting.check();
      LongElements.run(LongParallelSort::sortOrdinary, a, from, to);
    }
  }

  private static int threads(int size) {
    return size < 2 * MIN_SHARE ? 1 : Math.min(ForkJoinJobs.size(), size / MIN_SHARE);
  }

  private static void sortOrdinary(long[] a, int from, int to) {
    int size = to - from;
    int threads = threads(size);
    LongEngine engine = LongDispatch.engine(size);
    if (threads <= 1) {
      engine.sort(a, from, to);
      return;
    }
    if (LongPlan.trySortInOnePass(engine, LongParallelSort::sortOrdinary, a, from, to)) {
      return;
    }
    int maxPart = Math.max(MIN_SHARE, size / (PARTS_PER_THREAD * threads));
    Queue<UnsortedRange> small = new PriorityBlockingQueue<>();
    List<UnsortedRange> big = List.of(new UnsortedRange(from, to, Split.badSplitAllowance(size)));
    while (!big.isEmpty()) {
      Queue<UnsortedRange> next = partitionAll(a, big, threads);
      big = new ArrayList<>();
      for (UnsortedRange part : next) {
        (part.size() > maxPart && part.allowance() > 0 ? big : small).add(part);
      }
    }

    ForkJoinJobs.run(
        small.size(),
        job -> {
          UnsortedRange part = small.remove();
          LongQuicksort.sort(
              LongDispatch.engine(part.size()), a, part.from(), part.to(), part.allowance());
        });
  }

  /**
   * Partitions every part, with threads in proportion to size, and returns what is left to sort.
   */
  private static Queue<UnsortedRange> partitionAll(
      long[] a, List<UnsortedRange> parts, int threads) {
    Queue<UnsortedRange> results = new ConcurrentLinkedQueue<>();
    int share = Math.max(MIN_SHARE, parts.stream().mapToInt(UnsortedRange::size).sum() / threads);
    ForkJoinJobs.run(
        parts.size(),
        job -> {
          UnsortedRange part = parts.get(job);
          int from = part.from();
          int sample = LongPivots.sample(LongDispatch.engine(part.size()), a, from, part.to());
          long p = LongPivots.low(a, from, sample);
          long q = LongPivots.high(a, from, sample);
          int helpers = (part.size() - share / 4) / share + 1;
          @Packed long split = LongParallelPartition.partition(a, from, part.to(), p, q, helpers);
          results.add(part.child(from, Split.mediumStart(split)));
          if (p != q) {
            results.add(part.child(Split.mediumStart(split), Split.largeStart(split)));
          }
          results.add(part.child(Split.largeStart(split), part.to()));
        });
    return results;
  }
}

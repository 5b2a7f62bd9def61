package org.dpqs.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.dpqs.internal.count.Packed;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.engine.LongGate;
import org.dpqs.internal.primitive.LongSort;
import org.dpqs.internal.primitive.element.LongKeys;
import org.dpqs.internal.primitive.quicksort.LongPivots;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;
import org.dpqs.internal.primitive.runs.LongRuns;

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
      LongSort.sort(LongGate.engine(to - from), a, from, to);
    } else {
      LongKeys.run(LongParallelSort::sortOrdinary, a, from, to);
    }
  }

  private static int threads(int size) {
    return size < 2 * MIN_SHARE ? 1 : Math.min(Crew.size(), size / MIN_SHARE);
  }

  private static void sortOrdinary(long[] a, int from, int to) {
    int size = to - from;
    int threads = threads(size);
    if (threads <= 1) {
      new LongSort(LongGate.engine(size)).run(a, from, to);
      return;
    }
    if (LongRuns.trySort(LongGate.engine(size), LongParallelSort::sortOrdinary, a, from, to)
        || LongGate.engine(size).tryLeaf(a, from, to)) {
      return;
    }
    int maxPart = Math.max(MIN_SHARE, size / (PARTS_PER_THREAD * threads));
    Queue<Part> small = new PriorityQueue<>(Part.LARGEST_FIRST);
    List<Part> big = List.of(new Part(from, to, Split.badSplitAllowance(size)));
    while (!big.isEmpty()) {
      Queue<Part> next = partitionAll(a, big, threads);
      big = new ArrayList<>();
      for (Part part : next) {
        (part.size() > maxPart && part.allowance() > 0 ? big : small).add(part);
      }
    }
    List<Part> parts = new ArrayList<>();
    while (!small.isEmpty()) {
      parts.add(small.remove());
    }
    Crew.run(
        parts.size(),
        job -> {
          Part part = parts.get(job);
          LongQuicksort.sort(
              LongGate.engine(part.size()), a, part.from(), part.to(), part.allowance());
        });
  }

  /**
   * Partitions every part, with threads in proportion to size, and returns what is left to sort.
   */
  private static Queue<Part> partitionAll(long[] a, List<Part> parts, int threads) {
    Queue<Part> results = new ConcurrentLinkedQueue<>();
    int share = Math.max(MIN_SHARE, parts.stream().mapToInt(Part::size).sum() / threads);
    Crew.run(
        parts.size(),
        job -> {
          Part part = parts.get(job);
          int from = part.from();
          int sample = LongPivots.sample(LongGate.engine(part.size()), a, from, part.to());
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

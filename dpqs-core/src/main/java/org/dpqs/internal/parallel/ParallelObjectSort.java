package org.dpqs.internal.parallel;

import java.util.Comparator;
import org.dpqs.internal.object.ObjectSort;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.common.ObjectRanges;
import org.jspecify.annotations.Nullable;

/**
 * Gives each thread a slice for the stable sort, then merges the slices, with every merge split
 * among the threads that sorted it. Each step keeps all elements in its own range.
 */
public final class ParallelObjectSort<T extends @Nullable Object> {
  /** Waking a thread costs about as much as sorting a few hundred objects. */
  private static final int MIN_SLICE = 4096;

  /** Up to this length, the JDK's sort stays on the caller's thread. */
  private static final int MAX_ALONE = 8192;

  private final T[] a;
  private final @Nullable Comparator<? super T> c;

  private final int allThreads;

  private ParallelObjectSort(T[] a, @Nullable Comparator<? super T> c, int allThreads) {
    this.allThreads = allThreads;
    this.a = a;
    this.c = c;
  }

  public static <T extends @Nullable Object> void sort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    // Any order may need the caller's locks or thread-locals: even the JDK's collators have a lock.
    boolean alone = to - from <= MAX_ALONE || !ForkJoinJobs.isExpected();
    int threads = alone ? 1 : Math.min(ForkJoinJobs.size(), (to - from) / MIN_SLICE);
    new ParallelObjectSort<T>(a, c, threads).sort(from, to, threads);
  }

  private void sort(int from, int to, int threads) {
    if (threads <= 1) {
      ObjectSort.sort(a, from, to, c, allThreads);
      return;
    }
    int leftThreads = threads / 2;
    int mid = from + (to - from) / threads * leftThreads;
    both(() -> sort(from, mid, leftThreads), () -> sort(mid, to, threads - leftThreads));
    merge(from, mid, to, threads);
  }

  private void merge(int from, int mid, int to, int threads) {
    if (threads <= 1 || from == mid || mid == to) {
      ObjectSort.merge(a, from, mid, to, c, allThreads);
      return;
    }
    // Swapping the elements that are on the wrong side of mid leaves two independent merges.
    int crossing = crossing(from, mid, to);
    if (crossing == 0) {
      return;
    }
    ForkJoinJobs.runSlices(
        Math.min(threads, crossing / MIN_SLICE + 1),
        crossing,
        (start, end) -> {
          for (int i = start; i < end; i++) {
            ObjectRanges.swap(a, mid - crossing + i, mid + i);
          }
        });
    both(
        () -> merge(from, mid - crossing, mid, threads / 2),
        () -> merge(mid, mid + crossing, to, threads - threads / 2));
  }

  /** How many elements of the left run belong at or after {@code mid}. Ties stay left. */
  private int crossing(int from, int mid, int to) {
    int low = 0;
    int high = Math.min(mid - from, to - mid);
    while (low < high) {
      int k = (low + high) >>> 1;
      if (Compare.<T>compare(c, a[mid + k], a[mid - 1 - k]) < 0) {
        low = k + 1;
      } else {
        high = k;
      }
    }
    return low;
  }

  private static void both(Runnable first, Runnable second) {
    ForkJoinJobs.run(2, job -> (job == 0 ? first : second).run());
  }
}

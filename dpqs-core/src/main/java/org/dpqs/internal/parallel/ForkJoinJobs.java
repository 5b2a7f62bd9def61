package org.dpqs.internal.parallel;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered jobs on the calling thread and on helpers forked into its pool, or into the common
 * pool if it has none.
 *
 * <p>All take jobs from one counter, and the caller waits only for jobs that are running. A plain
 * join would idle a caller from outside the pool, wait on a busy pool for tasks that the caller
 * could run itself, and throw a copy of the exception.
 */
final class ForkJoinJobs {
  private final int jobs;
  private final AtomicInteger nextJob = new AtomicInteger();
  private final Semaphore finished = new Semaphore(0);
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  /** Cleared at the end, so that a helper that is still queued keeps no array alive. */
  private volatile @Nullable IntConsumer work;

  private ForkJoinJobs(int jobs, IntConsumer work) {
    this.jobs = jobs;
    this.work = work;
  }

  /** How many threads can work at once, the caller included. */
  static int size() {
    if (Runtime.getRuntime().availableProcessors() == 1) {
      return 1;
    }
    ForkJoinPool pool = ForkJoinTask.getPool();
    if (pool != null && pool != ForkJoinPool.commonPool()) {
      return pool.getParallelism();
    }
    int workers = ForkJoinPool.getCommonPoolParallelism();
    if (isCommonPoolOff(workers)) {
      return 1;
    }
    return pool == null ? workers + 1 : workers;
  }

  /** Whether the JDK's parallel sorts use other threads too, or the caller runs in a pool. */
  static boolean isExpected() {
    return ForkJoinTask.inForkJoinPool() || ForkJoinPool.getCommonPoolParallelism() > 1;
  }

  /**
   * Only the property tells whether the common pool was given a parallelism of 0. Such a pool
   * reports 1, and on JDK 25 it reports 2 once a {@code CompletableFuture} has used it.
   */
  private static boolean isCommonPoolOff(int workers) {
    try {
      return Integer.getInteger("java.util.concurrent.ForkJoinPool.common.parallelism", 1) <= 0;
    } catch (SecurityException e) {
      return workers == 1;
    }
  }

  /** Runs jobs 0 to {@code jobs} - 1. The first exception is thrown once all have stopped. */
  static void run(int jobs, IntConsumer work) {
    ForkJoinJobs batch = new ForkJoinJobs(jobs, work);
    ForkJoinTask<?>[] helpers = new ForkJoinTask<?>[Math.max(0, Math.min(jobs, size()) - 1)];
    int forked = 0;
    try {
      for (; forked < helpers.length; forked++) {
        helpers[forked] = ForkJoinTask.adapt(batch::takeJobs).fork();
      }
    } finally {
      batch.takeJobs();
      while (forked > 0) {
        helpers[--forked].tryUnfork();
      }
      batch.finished.acquireUninterruptibly(jobs);
      batch.work = null;
    }
    Throwable failure = batch.failure.get();
    if (failure != null) {
      ForkJoinJobs.<RuntimeException>rethrow(failure);
    }
  }

  interface Slice {
    void run(int start, int end);
  }

  /** Cuts [0, length) into so many nearly equal slices, and runs each as a job. */
  static void runSlices(int slices, long length, Slice work) {
    run(slices, i -> work.run((int) (length * i / slices), (int) (length * (i + 1) / slices)));
  }

  private void takeJobs() {
    for (int job; (job = nextJob.getAndIncrement()) < jobs; ) {
      try {
        IntConsumer current = work;
        if (current != null && failure.get() == null) {
          current.accept(job);
        }
      } catch (Throwable e) {
        failure.compareAndSet(null, e);
      } finally {
        finished.release();
      }
    }
  }

  /** Throws the very exception, even a checked one from a language that does not check. */
  @SuppressWarnings("unchecked")
  private static <E extends Throwable> void rethrow(Throwable e) throws E {
    throw (E) e;
  }
}

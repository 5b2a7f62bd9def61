package org.dpqs;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;

/** Runs test code on special threads, and measures what a thread allocates. */
public final class Threads {
  private Threads() {}

  public static void onSmallStack(Runnable work) {
    run(task -> new Thread(null, task, "small-stack", 192 * 1024).start(), work);
  }

  static void inPool(int parallelism, Runnable work) {
    ForkJoinPool pool = new ForkJoinPool(parallelism);
    try {
      run(pool, work);
    } finally {
      pool.shutdown();
    }
  }

  private static void run(Executor executor, Runnable work) {
    CompletableFuture.runAsync(work, executor).join();
  }

  static long bytesAllocatedBy(Runnable work) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}

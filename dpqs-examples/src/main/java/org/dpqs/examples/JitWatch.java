package org.dpqs.examples;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** Tells when the JIT has gone quiet. */
final class JitWatch {
  /** The JIT reports a method when it is done, and the largest of ours take about this long. */
  private static final long QUIET_NANOS = 500_000_000;

  /** Less than this is some small method of the race itself. */
  private static final long MIN_MILLIS = 10;

  private final @Nullable CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
  private long millis = compiled();
  private long since = System.nanoTime();

  /** Whether it has compiled something since this last said so. The wait then starts again. */
  boolean hasWorked() {
    boolean worked = compiled() - millis >= MIN_MILLIS;
    if (worked) {
      millis = compiled();
      since = System.nanoTime();
    }
    return worked;
  }

  boolean isQuiet() {
    return System.nanoTime() - since >= QUIET_NANOS && compiled() - millis < MIN_MILLIS;
  }

  private long compiled() {
    return jit == null ? 0 : jit.getTotalCompilationTime();
  }
}

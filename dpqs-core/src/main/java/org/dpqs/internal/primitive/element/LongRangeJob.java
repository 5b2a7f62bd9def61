package org.dpqs.internal.primitive.element;

/** Work on a range of ordinary values; {@link LongElements#run} keeps the special ones from it. */
public interface LongRangeJob {
  void run(long[] a, int from, int to);

  /**
   * Skips ordinary values, if the job knows a faster way than the plain search for special ones.
   */
  default int skipOrdinary(long[] a, int from, int to) {
    return from;
  }
}

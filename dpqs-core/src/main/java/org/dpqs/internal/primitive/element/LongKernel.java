package org.dpqs.internal.primitive.element;

/** Work on a range of ordinary values; {@link LongKeys#run} keeps the special ones from it. */
public interface LongKernel {
  void run(long[] a, int from, int to);
}

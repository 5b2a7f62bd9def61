package org.dpqs.internal.primitive.distribution;

import org.dpqs.internal.count.Sample;
import org.dpqs.internal.primitive.element.LongElements;

/** Guesses from a few elements whether a range is better partitioned than spread. */
final class LongProbes {
  /** A smaller range is spread without asking: a wrong guess costs more than a right one saves. */
  private static final int MIN_SIZE = 128;

  /** Five uniform keys fall within a sixth of their range once in 300 times. */
  private static final int CLUSTER_PROBES = 5;

  private static final int CLUSTER_WIDTH = 6;

  private LongProbes() {}

  /** Whether there seem to be so few values that a few passes will split them all off. */
  static boolean fewValues(long[] a, int from, int to) {
    int size = to - from;
    if (size < MIN_SIZE) {
      return false;
    }
    // Four probes find two or three values; twelve, which cost more, find up to about thirty.
    int probes = size < 2048 ? 4 : 12;
    int stride = size / probes;
    int ties = 0;
    for (int i = 1; i < probes; i++) {
      for (int j = 0; j < i; j++) {
        ties += a[from + i * stride] == a[from + j * stride] ? 1 : 0;
      }
    }
    return ties >= 2;
  }

  /** Whether most keys seem to share a small part of the buckets. */
  static boolean clustered(long[] a, int from, int to, long min, long scale, int buckets) {
    int size = to - from;
    if (size < MIN_SIZE) {
      return false;
    }
    int lowest = buckets;
    int highest = 0;
    for (int i = 0; i < CLUSTER_PROBES; i++) {
      int bucket = LongElements.bucket(a[Sample.index(from, size / CLUSTER_PROBES, i)], min, scale);
      lowest = Math.min(lowest, bucket);
      highest = Math.max(highest, bucket);
    }
    return highest - lowest < buckets / CLUSTER_WIDTH;
  }
}

package org.dpqs.internal.primitive.distribution;

import static org.dpqs.internal.primitive.element.LongElements.bucket;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.Shifts;

/**
 * The map from keys to buckets. With a {@code knee} of 0 buckets are equally wide. Otherwise they
 * widen with the distance from the least key once that passes the knee, which suits sizes,
 * latencies and other keys with a tail.
 *
 * <p>The knee gains 1.6 times on such keys.
 */
@SuppressWarnings("cast") // Some casts are needed for some of the types only.
final class LongBuckets {
  private LongBuckets() {}

  /** The scale that goes with a knee: the least shift that maps all keys below {@code buckets}. */
  static long scale(long min, long max, double knee, int buckets) {
    return (long) Shifts.below(logarithm(max, min, knee), buckets);
  }

  static int of(long x, long min, long scale, double knee) {
    return knee == 0 ? bucket(x, min, scale) : withKnee(x, min, scale, knee);
  }

  /**
   * A hot loop calls this itself. Through {@link #of}, where most calls have no knee, C2 may not
   * inline it, and the leaf takes twice as long.
   */
  static int withKnee(long x, long min, long scale, double knee) {
    return (int) (logarithm(x, min, knee) >>> (int) scale);
  }

  /** The bits of a positive floating-point number grow as its logarithm does. */
  private static @Packed long logarithm(long x, long min, double knee) {
    return Shifts.bits(LongElements.distance(x, min) + knee) - Shifts.bits(knee);
  }
}

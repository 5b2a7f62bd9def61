package org.dpqs.internal.primitive.distribution;

import static org.dpqs.internal.primitive.element.LongElements.bucket;
import static org.dpqs.internal.primitive.element.LongElements.digit;
import static org.dpqs.internal.primitive.element.LongElements.isLinear;

import org.dpqs.internal.primitive.element.LongLoop;
import org.jspecify.annotations.Nullable;

/**
 * Moves each key to the next place for its bucket, as {@link LongBuckets} gives it.
 *
 * <p>It finds four places before it stores to any. Many hosts let no load pass a store whose
 * address is unknown, and there this makes the leaf up to 1.8 times as fast.
 */
class LongMoveByBucket extends LongLoop {
  long[] out = {};
  char[] next = {};
  long min;
  long scale;
  double knee;
  private @Nullable LongMoveByBucket uneven;

  void move(
      long[] a, int from, int to, long[] out, char[] next, long min, long scale, double knee) {
    LongMoveByBucket loop = this;
    if (knee != 0 || !isLinear(scale)) {
      uneven = uneven != null ? uneven : new Uneven();
      loop = uneven;
    }
    loop.out = out;
    loop.next = next;
    loop.min = min;
    loop.scale = scale;
    loop.knee = knee;
    int fours = from + ((to - from) & 3);
    for (int i = from; i < fours; i++) {
      out[next[LongBuckets.of(a[i], min, scale, knee)]++] = a[i];
    }
    loop.over(a, fours, to);
  }

  @Override
  protected int run(long[] a, int from, int to) {
    long[] out = this.out;
    char[] next = this.next;
    long min = this.min;
    long scale = this.scale;
    for (int i = from; i < to; i += 4) {
      int b0 = digit(a[i], min, scale, 0);
      int b1 = digit(a[i + 1], min, scale, 0);
      int b2 = digit(a[i + 2], min, scale, 0);
      int b3 = digit(a[i + 3], min, scale, 0);
      if ((b0 | b1 | b2 | b3) < 0) { // Never so, but it keeps C2 from moving the loads down.
        return i;
      }
      int slot0 = next[b0]++;
      int slot1 = next[b1]++;
      int slot2 = next[b2]++;
      int slot3 = next[b3]++;
      out[slot0] = a[i];
      out[slot1] = a[i + 1];
      out[slot2] = a[i + 2];
      out[slot3] = a[i + 3];
    }
    return to;
  }

  /** Buckets that widen take a plain loop, as four of those outgrow the registers. */
  private static final class Uneven extends LongMoveByBucket {
    @Override
    protected int run(long[] a, int from, int to) {
      long[] out = this.out;
      char[] next = this.next;
      long min = this.min;
      long scale = this.scale;
      double knee = this.knee;
      for (int i = from; i < to; i++) {
        int bucket =
            knee == 0 ? bucket(a[i], min, scale) : LongBuckets.withKnee(a[i], min, scale, knee);
        out[next[bucket]++] = a[i];
      }
      return to;
    }
  }
}

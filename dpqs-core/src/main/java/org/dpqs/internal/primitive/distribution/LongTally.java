package org.dpqs.internal.primitive.distribution;

import java.util.Arrays;
import org.dpqs.internal.count.Packed;
import org.dpqs.internal.count.Sample;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongStep;
import org.dpqs.internal.primitive.runs.LongMerge;

/**
 * Sorts a range whose elements mostly repeat, by counting them: one pass, where partitioning needs
 * one for each doubling of the number of values.
 *
 * <p>A sample fills a hash table that holds one value a slot. Elements that find their value there
 * are counted, and the others are kept and sorted as usual. So rare values and collisions are no
 * special case, and keys that were crafted to collide waste one pass at most.
 *
 * <p>It gains 3.1 times on 270,000 elements of 100 values.
 */
public final class LongTally implements LongStep {
  /** In a smaller range, finding out that nothing repeats costs too large a share. */
  public static final int MIN_SIZE = 2048;

  /** The table stays near the L1 cache. */
  private static final int MAX_SLOT_BITS = 13;

  /** Enough to see repeats among as many values as the table can take. */
  private static final int MAX_PROBES = 256;

  /** Each value costs as much as counting this many elements saves. */
  private static final int MIN_ELEMENTS_PER_VALUE = 32;

  /** The pass pays if about five in six elements are counted. */
  private static final int TRIALS = 24;

  private static final int MAX_MISSES = 4;

  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int to) {
    int size = to - from;
    long[] values = engine.buffer();
    // Differs by size, so that values which collide here do not when the rest is sorted.
    @Packed long hash = 0x9E37_79B9_7F4A_7C15L * (2L * size + 1);
    int probes = Math.min(MAX_PROBES, (int) Math.sqrt(size));
    int repeats = fill(values, hash, log2(probes) + 2, a, from, to, probes);
    int expected = probes * probes / 2 * MIN_ELEMENTS_PER_VALUE / size;
    if (repeats < Math.max(3, expected)) {
      return false;
    }
    int bits = Math.min(MAX_SLOT_BITS, log2(size) - 2);
    if (repeats > probes / 2) {
      bits = Math.min(bits, log2(probes - repeats + 1) + 5); // The probes have seen most values.
    }
    int misses = misses(values, hash, bits, a, from, to);
    if (misses > MAX_MISSES) {
      hash *= hash + 2; // Evenly spaced values collide under about one multiplier in ten.
      misses = misses(values, hash, bits, a, from, to);
    }
    if (misses > MAX_MISSES) {
      return false;
    }
    int[] counts = engine.tallies(1 << bits);
    LongCountValues loop = misses < 2 ? new LongCountValues.ByFours() : new LongCountValues();
    int restEnd = loop.count(a, from, to, values, counts, hash, bits);
    writeSorted(engine, hash, bits, counts, a, restEnd, to);
    if (Split.isBad(restEnd - from, size)) {
      return false;
    }
    engine.sortUnordered(a, from, restEnd);
    LongMerge.merge(engine, a, from, restEnd, to);
    return true;
  }

  /** Makes a table of a sample, and returns how many of its elements were there already. */
  private static int fill(
      long[] values, @Packed long hash, int bits, long[] a, int from, int to, int sample) {
    Arrays.fill(values, 0, 1 << bits, a[to - 1]); // It can be found in its own slot only.
    int stride = (to - from) / sample;
    int repeats = 0;
    for (int i = 0; i < sample; i++) {
      repeats += enter(values, hash, bits, a[Sample.index(from, stride, i)]);
    }
    return repeats;
  }

  /** Puts a value into the table, and returns 1 if it was there already. */
  private static int enter(long[] values, @Packed long hash, int bits, long x) {
    int slot = slot(x, hash, bits);
    int found = LongElements.same(values[slot], x);
    values[slot] = x;
    return found;
  }

  /** Fills the table, and returns how many of some other elements it lacks. */
  private static int misses(
      long[] values, @Packed long hash, int bits, long[] a, int from, int to) {
    fill(values, hash, bits, a, from, to, 1 << bits);
    int misses = 0;
    for (int i = 0; i < TRIALS; i++) {
      long x = a[Sample.index(from, (to - from) / TRIALS, i)];
      misses += 1 - LongElements.same(values[slot(x, hash, bits)], x);
    }
    return misses;
  }

  /** Fills [from, to) with the counted elements, in order. */
  private static void writeSorted(
      LongEngine engine, @Packed long hash, int bits, int[] counts, long[] a, int from, int to) {
    long[] values = engine.buffer();
    int distinct = 0;
    for (int slot = 0; slot < 1 << bits; slot++) {
      values[distinct] = values[slot];
      distinct += -counts[slot] >>> 31;
    }
    System.arraycopy(values, 0, a, from, distinct);
    engine.sortUnordered(a, from, from + distinct); // No repeats, so it spares the counts.
    // From the back, so that no value is overwritten before its turn.
    for (int i = from + distinct - 1, filled = to; i >= from; i--) {
      int count = counts[slot(a[i], hash, bits)];
      Arrays.fill(a, filled - count, filled, a[i]);
      filled -= count;
    }
  }

  /** The top bits of a product depend on every bit of the value. */
  static int slot(long x, @Packed long hash, int bits) {
    return (int) ((LongElements.bits(x) * hash) >>> -bits);
  }

  private static int log2(int n) {
    return 31 - Integer.numberOfLeadingZeros(n);
  }
}

package org.dpqs.internal.object.key;

import java.util.function.IntToLongFunction;
import org.dpqs.internal.object.common.Gather;
import org.dpqs.internal.object.common.ObjectRanges;
import org.dpqs.internal.primitive.element.DoubleElements;
import org.jspecify.annotations.Nullable;

/** The stable order of 64-bit keys, at the speed of the primitive sort. */
public final class KeyOrder {
  private KeyOrder() {}

  /** A key that orders as {@code Double.compare} does. */
  public static long keyOf(double x) {
    return Double.isNaN(x) ? Long.MAX_VALUE : DoubleElements.ordinal(x);
  }

  /** The positions 0 to size - 1 in the order of their keys. A key may be asked for twice. */
  public static int[] argsort(int size, IntToLongFunction keys) {
    long[] tagged = read(size, keys);
    sortTagged(tagged, keys);
    int tagBits = TaggedKeys.tagBits(size);
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = TaggedKeys.position(tagged[i], tagBits);
    }
    return order;
  }

  /** Sorts a range by the keys of its offsets. A key may be asked for twice. */
  static <T extends @Nullable Object> void sort(T[] a, int from, int to, IntToLongFunction keys) {
    reorder(a, from, read(to - from, keys), keys);
  }

  /** Sorts an array, asking for each key once and for all of them before it moves anything. */
  public static <T extends @Nullable Object> void sortOnce(T[] a, IntToLongFunction keys) {
    long[] cached = read(a.length, keys);
    int ascents = 0;
    int descents = 0;
    for (int i = 1; i < cached.length && (ascents == 0 || descents == 0); i++) {
      if (cached[i] < cached[i - 1]) {
        descents++;
      } else {
        ascents++;
      }
    }
    if (ascents == 0) {
      ObjectRanges.reverse(a, 0, a.length);
    } else if (descents > 0) {
      reorder(a, 0, cached.clone(), i -> cached[i]);
    }
  }

  private static long[] read(int size, IntToLongFunction keys) {
    long[] values = new long[size];
    for (int i = 0; i < size; i++) {
      values[i] = keys.applyAsLong(i);
    }
    return values;
  }

  private static <T extends @Nullable Object> void reorder(
      T[] a, int from, long[] values, IntToLongFunction keys) {
    int size = values.length;
    sortTagged(values, keys);
    int tagBits = TaggedKeys.tagBits(size);
    new Gather<T>(a, size).permute(from, size, i -> TaggedKeys.position(values[i], tagBits));
  }

  /**
   * Turns keys into sorted {@link TaggedKeys}. If the tags crowd out low bits of the keys, groups
   * that then tie are sorted again by those bits, which always fit.
   */
  private static void sortTagged(long[] values, IntToLongFunction keys) {
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (long key : values) {
      min = key < min ? key : min;
      max = key > max ? key : max;
    }
    int size = values.length;
    int tagBits = TaggedKeys.tagBits(size);
    int width = Long.SIZE - Long.numberOfLeadingZeros(max - min);
    int lostBits = Math.max(0, width - TaggedKeys.keyBits(tagBits));
    for (int i = 0; i < size; i++) {
      values[i] = (values[i] - min) >>> lostBits << tagBits | i;
    }
    TaggedKeys.sort(values, 0, size);
    for (int start = 0, end; lostBits > 0 && start < size; start = end) {
      end = TaggedKeys.groupEnd(values, start, size, tagBits);
      if (end - start > 1) {
        for (int i = start; i < end; i++) {
          int position = TaggedKeys.position(values[i], tagBits);
          long lost = (keys.applyAsLong(position) - min) & ((1L << lostBits) - 1);
          values[i] = lost << tagBits | position;
        }
        TaggedKeys.sort(values, start, end);
      }
    }
  }
}

package org.dpqs.internal.engine;

import java.util.Arrays;

/** Sorts a type so narrow that every value can have its own counter. */
public final class ShortSort {
  private static final int VALUES = 1 << Short.SIZE;

  /**
   * Counting visits every counter, which pays from about this size. Below it, the keys are sorted
   * as ints; the limit also keeps that copy and the int engine's scratch under 512 KiB.
   */
  private static final int MIN_COUNTING_SIZE = VALUES / 2;

  private ShortSort() {}

  public static void sort(short[] a, int from, int to) {
    Setting.check();
    if (isAscending(a, from, to)) {
      return;
    }
    if (to - from < MIN_COUNTING_SIZE) {
      sortAsInts(a, from, to);
    } else {
      countingSort(a, from, to);
    }
  }

  private static boolean isAscending(short[] a, int from, int to) {
    for (int i = from; i < to - 1; i++) {
      if (a[i + 1] < a[i]) {
        return false;
      }
    }
    return true;
  }

  private static void sortAsInts(short[] a, int from, int to) {
    int[] keys = new int[to - from];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = a[from + i];
    }
    IntDispatch.sort(keys, 0, keys.length);
    for (int i = 0; i < keys.length; i++) {
      a[from + i] = (short) keys[i];
    }
  }

  private static void countingSort(short[] a, int from, int to) {
    int[] counts = new int[VALUES];
    for (int i = to - 1; i >= from; i--) { // Upwards measured half as slow again on bytes.
      counts[a[i] & (VALUES - 1)]++;
    }
    int next = from;
    for (int bucket = 0; bucket < VALUES; bucket++) {
      short value = (short) (bucket + Short.MIN_VALUE);
      int count = counts[value & (VALUES - 1)];
      if (count <= 4 && next < to - 4) {
        // Writing too many, for later values to overwrite, beats mispredicting a loop.
        a[next] = value;
        a[next + 1] = value;
        a[next + 2] = value;
        a[next + 3] = value;
      } else {
        Arrays.fill(a, next, next + count, value);
      }
      next += count;
    }
  }
}

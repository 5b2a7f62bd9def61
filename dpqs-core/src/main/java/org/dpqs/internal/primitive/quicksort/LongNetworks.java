package org.dpqs.internal.primitive.quicksort;

import static org.dpqs.internal.primitive.element.LongElements.MAX_ORDINAL;
import static org.dpqs.internal.primitive.element.LongElements.fromOrdinal;
import static org.dpqs.internal.primitive.element.LongElements.min;
import static org.dpqs.internal.primitive.element.LongElements.ordinal;

/**
 * Batcher's odd-even merge networks for up to 16 elements: a fixed list of exchanges on local
 * variables, so no branch depends on the data. They work on ordinals, and so sort special values
 * too.
 *
 * <p>{@code y ^= x ^ (x = min(x, y))} is one exchange: it leaves the lesser in x and the other in
 * y.
 *
 * <p>A network serves several lengths; places beyond the last hold the greatest value. The two
 * large ones store those first, where the last then overwrites them. A branch on the length would
 * make C2 discard the compiled network at each new length, and it is slow to compile it again.
 */
public final class LongNetworks {
  /** A larger network no longer fits the registers. */
  public static final int LIMIT = 16;

  private LongNetworks() {}

  public static void sort(long[] a, int from, int to) {
    if (to - from > 2) {
      sortInto(a, from, to - from, a, from);
    } else if (to - from == 2) {
      var x = ordinal(a[from]);
      var y = ordinal(a[from + 1]);
      y ^= x ^ (x = min(x, y));
      a[from] = fromOrdinal(x);
      a[from + 1] = fromOrdinal(y);
    }
  }

  /** Writes 3 to 16 elements to {@code out}, sorted. */
  public static void sortInto(long[] a, int from, int size, long[] out, int at) {
    if (size <= 4) {
      sort4(a, from, size, out, at);
    } else if (size <= 8) {
      sort8(a, from, size, out, at);
    } else if (size <= 12) {
      sort12(a, from, size - 1, out, at);
    } else {
      sort16(a, from, size - 1, out, at);
    }
  }

  private static void sort4(long[] a, int from, int size, long[] out, int at) {
    var x0 = ordinal(a[from]);
    var x1 = ordinal(a[from + 1]);
    var x2 = ordinal(a[from + 2]);
    var x3 = size > 3 ? ordinal(a[from + 3]) : MAX_ORDINAL;
    x1 ^= x0 ^ (x0 = min(x0, x1));
    x3 ^= x2 ^ (x2 = min(x2, x3));
    x2 ^= x0 ^ (x0 = min(x0, x2));
    x3 ^= x1 ^ (x1 = min(x1, x3));
    x2 ^= x1 ^ (x1 = min(x1, x2));
    out[at] = fromOrdinal(x0);
    out[at + 1] = fromOrdinal(x1);
    out[at + 2] = fromOrdinal(x2);
    if (size > 3) {
      out[at + 3] = fromOrdinal(x3);
    }
  }

  private static void sort8(long[] a, int from, int size, long[] out, int at) {
    var x0 = ordinal(a[from]);
    var x1 = ordinal(a[from + 1]);
    var x2 = ordinal(a[from + 2]);
    var x3 = ordinal(a[from + 3]);
    var x4 = ordinal(a[from + 4]);
    var x5 = size > 5 ? ordinal(a[from + 5]) : MAX_ORDINAL;
    var x6 = size > 6 ? ordinal(a[from + 6]) : MAX_ORDINAL;
    var x7 = size > 7 ? ordinal(a[from + 7]) : MAX_ORDINAL;
    x1 ^= x0 ^ (x0 = min(x0, x1));
    x3 ^= x2 ^ (x2 = min(x2, x3));
    x2 ^= x0 ^ (x0 = min(x0, x2));
    x3 ^= x1 ^ (x1 = min(x1, x3));
    x2 ^= x1 ^ (x1 = min(x1, x2));
    x5 ^= x4 ^ (x4 = min(x4, x5));
    x7 ^= x6 ^ (x6 = min(x6, x7));
    x6 ^= x4 ^ (x4 = min(x4, x6));
    x7 ^= x5 ^ (x5 = min(x5, x7));
    x6 ^= x5 ^ (x5 = min(x5, x6));
    x4 ^= x0 ^ (x0 = min(x0, x4));
    x6 ^= x2 ^ (x2 = min(x2, x6));
    x4 ^= x2 ^ (x2 = min(x2, x4));
    x5 ^= x1 ^ (x1 = min(x1, x5));
    x7 ^= x3 ^ (x3 = min(x3, x7));
    x5 ^= x3 ^ (x3 = min(x3, x5));
    x2 ^= x1 ^ (x1 = min(x1, x2));
    x4 ^= x3 ^ (x3 = min(x3, x4));
    x6 ^= x5 ^ (x5 = min(x5, x6));
    out[at] = fromOrdinal(x0);
    out[at + 1] = fromOrdinal(x1);
    out[at + 2] = fromOrdinal(x2);
    out[at + 3] = fromOrdinal(x3);
    out[at + 4] = fromOrdinal(x4);
    if (size > 5) {
      out[at + 5] = fromOrdinal(x5);
    }
    if (size > 6) {
      out[at + 6] = fromOrdinal(x6);
    }
    if (size > 7) {
      out[at + 7] = fromOrdinal(x7);
    }
  }

  private static void sort12(long[] a, int from, int last, long[] out, int at) {
    var x0 = ordinal(a[from]);
    var x1 = ordinal(a[from + 1]);
    var x2 = ordinal(a[from + 2]);
    var x3 = ordinal(a[from + 3]);
    var x4 = ordinal(a[from + 4]);
    var x5 = ordinal(a[from + 5]);
    var x6 = ordinal(a[from + 6]);
    var x7 = ordinal(a[from + 7]);
    x1 ^= x0 ^ (x0 = min(x0, x1));
    x3 ^= x2 ^ (x2 = min(x2, x3));
    x2 ^= x0 ^ (x0 = min(x0, x2));
    x3 ^= x1 ^ (x1 = min(x1, x3));
    x2 ^= x1 ^ (x1 = min(x1, x2));
    x5 ^= x4 ^ (x4 = min(x4, x5));
    x7 ^= x6 ^ (x6 = min(x6, x7));
    x6 ^= x4 ^ (x4 = min(x4, x6));
    x7 ^= x5 ^ (x5 = min(x5, x7));
    x6 ^= x5 ^ (x5 = min(x5, x6));
    x4 ^= x0 ^ (x0 = min(x0, x4));
    x6 ^= x2 ^ (x2 = min(x2, x6));
    x4 ^= x2 ^ (x2 = min(x2, x4));
    x5 ^= x1 ^ (x1 = min(x1, x5));
    x7 ^= x3 ^ (x3 = min(x3, x7));
    x5 ^= x3 ^ (x3 = min(x3, x5));
    x2 ^= x1 ^ (x1 = min(x1, x2));
    x4 ^= x3 ^ (x3 = min(x3, x4));
    x6 ^= x5 ^ (x5 = min(x5, x6));
    var x8 = ordinal(a[from + 8]);
    var x9 = ordinal(a[from + Math.min(9, last)]);
    x9 ^= (x9 ^ MAX_ORDINAL) & ((last - 9) >> 31);
    var x10 = ordinal(a[from + Math.min(10, last)]);
    x10 ^= (x10 ^ MAX_ORDINAL) & ((last - 10) >> 31);
    var x11 = ordinal(a[from + Math.min(11, last)]);
    x11 ^= (x11 ^ MAX_ORDINAL) & ((last - 11) >> 31);
    x9 ^= x8 ^ (x8 = min(x8, x9));
    x11 ^= x10 ^ (x10 = min(x10, x11));
    x10 ^= x8 ^ (x8 = min(x8, x10));
    x11 ^= x9 ^ (x9 = min(x9, x11));
    x10 ^= x9 ^ (x9 = min(x9, x10));
    x8 ^= x0 ^ (x0 = min(x0, x8));
    x8 ^= x4 ^ (x4 = min(x4, x8));
    x10 ^= x2 ^ (x2 = min(x2, x10));
    x10 ^= x6 ^ (x6 = min(x6, x10));
    x4 ^= x2 ^ (x2 = min(x2, x4));
    x8 ^= x6 ^ (x6 = min(x6, x8));
    x9 ^= x1 ^ (x1 = min(x1, x9));
    x9 ^= x5 ^ (x5 = min(x5, x9));
    x11 ^= x3 ^ (x3 = min(x3, x11));
    x11 ^= x7 ^ (x7 = min(x7, x11));
    x5 ^= x3 ^ (x3 = min(x3, x5));
    x9 ^= x7 ^ (x7 = min(x7, x9));
    x2 ^= x1 ^ (x1 = min(x1, x2));
    x4 ^= x3 ^ (x3 = min(x3, x4));
    x6 ^= x5 ^ (x5 = min(x5, x6));
    x8 ^= x7 ^ (x7 = min(x7, x8));
    x10 ^= x9 ^ (x9 = min(x9, x10));
    out[at + Math.min(11, last)] = fromOrdinal(x11);
    out[at + Math.min(10, last)] = fromOrdinal(x10);
    out[at + Math.min(9, last)] = fromOrdinal(x9);
    out[at] = fromOrdinal(x0);
    out[at + 1] = fromOrdinal(x1);
    out[at + 2] = fromOrdinal(x2);
    out[at + 3] = fromOrdinal(x3);
    out[at + 4] = fromOrdinal(x4);
    out[at + 5] = fromOrdinal(x5);
    out[at + 6] = fromOrdinal(x6);
    out[at + 7] = fromOrdinal(x7);
    out[at + 8] = fromOrdinal(x8);
  }

  private static void sort16(long[] a, int from, int last, long[] out, int at) {
    var x0 = ordinal(a[from]);
    var x1 = ordinal(a[from + 1]);
    var x2 = ordinal(a[from + 2]);
    var x3 = ordinal(a[from + 3]);
    var x4 = ordinal(a[from + 4]);
    var x5 = ordinal(a[from + 5]);
    var x6 = ordinal(a[from + 6]);
    var x7 = ordinal(a[from + 7]);
    x1 ^= x0 ^ (x0 = min(x0, x1));
    x3 ^= x2 ^ (x2 = min(x2, x3));
    x2 ^= x0 ^ (x0 = min(x0, x2));
    x3 ^= x1 ^ (x1 = min(x1, x3));
    x2 ^= x1 ^ (x1 = min(x1, x2));
    x5 ^= x4 ^ (x4 = min(x4, x5));
    x7 ^= x6 ^ (x6 = min(x6, x7));
    x6 ^= x4 ^ (x4 = min(x4, x6));
    x7 ^= x5 ^ (x5 = min(x5, x7));
    x6 ^= x5 ^ (x5 = min(x5, x6));
    x4 ^= x0 ^ (x0 = min(x0, x4));
    x6 ^= x2 ^ (x2 = min(x2, x6));
    x4 ^= x2 ^ (x2 = min(x2, x4));
    x5 ^= x1 ^ (x1 = min(x1, x5));
    x7 ^= x3 ^ (x3 = min(x3, x7));
    x5 ^= x3 ^ (x3 = min(x3, x5));
    x2 ^= x1 ^ (x1 = min(x1, x2));
    x4 ^= x3 ^ (x3 = min(x3, x4));
    x6 ^= x5 ^ (x5 = min(x5, x6));
    var x8 = ordinal(a[from + 8]);
    var x9 = ordinal(a[from + 9]);
    var x10 = ordinal(a[from + 10]);
    var x11 = ordinal(a[from + 11]);
    var x12 = ordinal(a[from + 12]);
    var x13 = ordinal(a[from + Math.min(13, last)]);
    x13 ^= (x13 ^ MAX_ORDINAL) & ((last - 13) >> 31);
    var x14 = ordinal(a[from + Math.min(14, last)]);
    x14 ^= (x14 ^ MAX_ORDINAL) & ((last - 14) >> 31);
    var x15 = ordinal(a[from + Math.min(15, last)]);
    x15 ^= (x15 ^ MAX_ORDINAL) & ((last - 15) >> 31);
    x9 ^= x8 ^ (x8 = min(x8, x9));
    x11 ^= x10 ^ (x10 = min(x10, x11));
    x10 ^= x8 ^ (x8 = min(x8, x10));
    x11 ^= x9 ^ (x9 = min(x9, x11));
    x10 ^= x9 ^ (x9 = min(x9, x10));
    x13 ^= x12 ^ (x12 = min(x12, x13));
    x15 ^= x14 ^ (x14 = min(x14, x15));
    x14 ^= x12 ^ (x12 = min(x12, x14));
    x15 ^= x13 ^ (x13 = min(x13, x15));
    x14 ^= x13 ^ (x13 = min(x13, x14));
    x12 ^= x8 ^ (x8 = min(x8, x12));
    x14 ^= x10 ^ (x10 = min(x10, x14));
    x12 ^= x10 ^ (x10 = min(x10, x12));
    x13 ^= x9 ^ (x9 = min(x9, x13));
    x15 ^= x11 ^ (x11 = min(x11, x15));
    x13 ^= x11 ^ (x11 = min(x11, x13));
    x10 ^= x9 ^ (x9 = min(x9, x10));
    x12 ^= x11 ^ (x11 = min(x11, x12));
    x14 ^= x13 ^ (x13 = min(x13, x14));
    x8 ^= x0 ^ (x0 = min(x0, x8));
    x12 ^= x4 ^ (x4 = min(x4, x12));
    x8 ^= x4 ^ (x4 = min(x4, x8));
    x10 ^= x2 ^ (x2 = min(x2, x10));
    x14 ^= x6 ^ (x6 = min(x6, x14));
    x10 ^= x6 ^ (x6 = min(x6, x10));
    x4 ^= x2 ^ (x2 = min(x2, x4));
    x8 ^= x6 ^ (x6 = min(x6, x8));
    x12 ^= x10 ^ (x10 = min(x10, x12));
    x9 ^= x1 ^ (x1 = min(x1, x9));
    x13 ^= x5 ^ (x5 = min(x5, x13));
    x9 ^= x5 ^ (x5 = min(x5, x9));
    x11 ^= x3 ^ (x3 = min(x3, x11));
    x15 ^= x7 ^ (x7 = min(x7, x15));
    x11 ^= x7 ^ (x7 = min(x7, x11));
    x5 ^= x3 ^ (x3 = min(x3, x5));
    x9 ^= x7 ^ (x7 = min(x7, x9));
    x13 ^= x11 ^ (x11 = min(x11, x13));
    x2 ^= x1 ^ (x1 = min(x1, x2));
    x4 ^= x3 ^ (x3 = min(x3, x4));
    x6 ^= x5 ^ (x5 = min(x5, x6));
    x8 ^= x7 ^ (x7 = min(x7, x8));
    x10 ^= x9 ^ (x9 = min(x9, x10));
    x12 ^= x11 ^ (x11 = min(x11, x12));
    x14 ^= x13 ^ (x13 = min(x13, x14));
    out[at + Math.min(15, last)] = fromOrdinal(x15);
    out[at + Math.min(14, last)] = fromOrdinal(x14);
    out[at + Math.min(13, last)] = fromOrdinal(x13);
    out[at] = fromOrdinal(x0);
    out[at + 1] = fromOrdinal(x1);
    out[at + 2] = fromOrdinal(x2);
    out[at + 3] = fromOrdinal(x3);
    out[at + 4] = fromOrdinal(x4);
    out[at + 5] = fromOrdinal(x5);
    out[at + 6] = fromOrdinal(x6);
    out[at + 7] = fromOrdinal(x7);
    out[at + 8] = fromOrdinal(x8);
    out[at + 9] = fromOrdinal(x9);
    out[at + 10] = fromOrdinal(x10);
    out[at + 11] = fromOrdinal(x11);
    out[at + 12] = fromOrdinal(x12);
  }
}

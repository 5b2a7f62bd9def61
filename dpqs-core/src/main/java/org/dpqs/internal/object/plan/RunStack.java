package org.dpqs.internal.object.plan;

/**
 * Decides which adjacent runs to merge, by the powersort rule of Munro and Wild. The depth of a
 * boundary is the level at which repeated halving of the whole range first separates the middles of
 * the runs on its two sides. Deeper boundaries are merged first.
 */
final class RunStack {
  /**
   * Depths on the stack strictly increase: between two boundaries of one depth lies a shallower
   * one, which would have merged the first away. Middles are at least 2^-31 of the range apart, so
   * depths run from 0 to 31.
   */
  static final int CAPACITY = 32;

  private final Sequence items;
  private final int from;
  private final int size;

  // The newest run is [start, end); the stack holds those before it.
  private final int[] starts = new int[CAPACITY];
  private final byte[] depths = new byte[CAPACITY];
  private int height;
  private int start;
  private int end;

  /** For the runs of a range, which it is given from left to right. */
  RunStack(Sequence items, int from, int to) {
    this.items = items;
    this.from = from;
    this.size = to - from;
    this.start = from;
    this.end = from;
  }

  /** Adds the run from the end of the last one to {@code runEnd}. */
  void push(int runEnd) {
    if (start < end) {
      int depth = depth(start - from, end - from, runEnd - from, size);
      mergeDownTo(depth);
      starts[height] = start;
      depths[height++] = (byte) depth;
      start = end;
    }
    end = runEnd;
  }

  void mergeAll() {
    mergeDownTo(0);
  }

  private void mergeDownTo(int depth) {
    while (height > 0 && depths[height - 1] >= depth) {
      int mid = start;
      start = starts[--height];
      items.merge(start, mid, end);
    }
  }

  /** How many leading bits the two middles share, as 32-bit fractions of {@code size}. */
  static int depth(int start, int mid, int end, int size) {
    long leftMiddle = (((long) start + mid) << 31) / size;
    long rightMiddle = (((long) mid + end) << 31) / size;
    return Integer.numberOfLeadingZeros((int) (leftMiddle ^ rightMiddle));
  }
}

package org.dpqs.internal.primitive.distribution;

import org.dpqs.internal.primitive.element.IntLoop;

/** Turns the counts of a digit into the places at which its keys start. */
final class Offsets extends IntLoop {
  private int next;
  private int allBits;

  /** Returns the greatest count, rounded down to a power of two. */
  int replace(int[] counts, int first) {
    next = first;
    allBits = 0;
    over(counts, 0, counts.length);
    return Integer.highestOneBit(allBits);
  }

  @Override
  protected int run(int[] counts, int from, int to) {
    int offset = next;
    int bits = allBits;
    for (int i = from; i < to; i++) {
      int count = counts[i];
      counts[i] = offset;
      offset += count;
      bits |= count;
    }
    next = offset;
    allBits = bits;
    return to;
  }
}

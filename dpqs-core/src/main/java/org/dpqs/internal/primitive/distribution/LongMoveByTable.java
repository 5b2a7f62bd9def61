package org.dpqs.internal.primitive.distribution;

import static org.dpqs.internal.primitive.element.LongElements.bucket;

import org.dpqs.internal.primitive.element.LongLoop;

/** Moves each key to the next place for its bucket, which a table gives for equally wide cells. */
final class LongMoveByTable extends LongLoop {
  private long[] out = {};
  private int[] next = {};
  private byte[] table = {};
  private long min;
  private long scale;

  /** The lengths of the table and of the places are powers of two. */
  void move(
      long[] a, int from, int to, long[] out, int[] next, byte[] table, long min, long scale) {
    this.out = out;
    this.next = next;
    this.table = table;
    this.min = min;
    this.scale = scale;
    int fours = from + ((to - from) & 3);
    for (int i = from; i < fours; i++) {
      out[next[table[bucket(a[i], min, scale)]]++] = a[i];
    }
    over(a, fours, to);
  }

  @Override
  protected int run(long[] a, int from, int to) {
    long[] out = this.out;
    int[] next = this.next;
    byte[] table = this.table;
    long min = this.min;
    long scale = this.scale;
    int cells = table.length - 1;
    int mask = next.length - 1;
    for (int i = from; i < to; i += 4) {
      long x0 = a[i];
      long x1 = a[i + 1];
      long x2 = a[i + 2];
      long x3 = a[i + 3];
      out[next[table[bucket(x0, min, scale) & cells] & mask]++] = x0;
      out[next[table[bucket(x1, min, scale) & cells] & mask]++] = x1;
      out[next[table[bucket(x2, min, scale) & cells] & mask]++] = x2;
      out[next[table[bucket(x3, min, scale) & cells] & mask]++] = x3;
    }
    return to;
  }
}

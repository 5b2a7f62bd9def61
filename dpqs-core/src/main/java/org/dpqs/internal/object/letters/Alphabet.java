package org.dpqs.internal.object.letters;

import org.dpqs.internal.primitive.runs.IntMerge;

/**
 * Packs letters into a number, by a code that keeps their order and is shorter for the letters that
 * are frequent in a sample. Every letter has a code, and so has the end of a key, which is all
 * zeros.
 */
public final class Alphabet {
  /** The most letters that are packed into one number. */
  public static final int MAX_LETTERS = 16;

  /** An entry of the table is a code, and below it the code's length in so many bits. */
  private static final int LENGTH_BITS = 6;

  private static final int LENGTH = (1 << LENGTH_BITS) - 1;

  private static final int MAX_LENGTH = Integer.SIZE - 1 - LENGTH_BITS;

  /** The letters beyond the table share its last code, which is followed by 0 and the letter. */
  private static final int ESCAPE_BITS = 1 + Character.SIZE;

  /** The table covers the alphabetic scripts, and beyond them stays in proportion to the sort. */
  private static final int MIN_LIMIT = 0x600;

  /** Index 0 is the end of a key, and index i + 1 the letter i. */
  private final int[] table;

  /** The mean length of the codes in the sample. */
  private final int meanBits;

  /** From {@code count} letters of a sample of {@code keys} keys, for a sort of {@code size}. */
  public Alphabet(char[] sample, int count, int keys, int size) {
    int greatest = 0;
    for (int i = 0; i < count; i++) {
      greatest = sample[i] - MIN_LIMIT < size ? Math.max(greatest, sample[i]) : greatest;
    }
    int symbols = (greatest | 15) + 3;
    // Until the codes replace them, the entries are the sums of the weights before each symbol.
    table = new int[symbols + 1];
    table[1] = keys;
    for (int i = 0; i < count; i++) {
      table[Math.min(sample[i] + 2, symbols)]++;
    }
    for (int i = 1; i <= symbols; i++) {
      table[i] += table[i - 1];
    }
    assign(0, symbols, 0, 0);
    int probes = Math.min(count, 2 * MAX_LETTERS);
    int bits = 0;
    for (int i = 0; i < probes; i++) {
      bits += (int) entry(sample[i * (count / probes)]) & LENGTH;
    }
    meanBits = Math.max(1, bits / Math.max(1, probes));
  }

  /**
   * How many letters of a key are worth reading to fill so many bits: twice those that fit on
   * average. For a script with thousands of letters, that is only a few.
   */
  public int width(int bits) {
    return Math.min(MAX_LETTERS, 1 + 2 * bits / meanBits);
  }

  /** The number of entries, which is what a new alphabet like this one costs. */
  public int size() {
    return table.length;
  }

  /** Gives some symbols the codes that begin with a prefix, by halving their weight. */
  private void assign(int from, int to, int prefix, int length) {
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(to - from - 1);
    if (width == 0 || table[from] == table[to] || length + width >= MAX_LENGTH) {
      for (int i = from; i < to; i++) {
        table[i] = (prefix << width | (i - from)) << LENGTH_BITS | (length + width);
      }
      return;
    }
    int sum = table[from] + table[to];
    int mid = IntMerge.firstAbove(table, from + 1, to - 1, (sum - 1) / 2);
    if (mid > from + 1 && sum - 2 * table[mid - 1] < 2 * table[mid] - sum) {
      mid--;
    }
    if (table[mid] == table[from]) { // Symbols that were not seen are split off together.
      mid = Math.max(mid, IntMerge.firstAbove(table, mid, to, table[from]) - 1);
    }
    assign(from, mid, prefix << 1, length + 1);
    assign(mid, to, prefix << 1 | 1, length + 1);
  }

  /**
   * Packs the first bits of the codes of {@code letters[from, end)}, and a last bit that is 0 if
   * the key ends within them. A key with {@code width} letters there is taken to go on. The result
   * is never all ones.
   */
  public long pack(char[] letters, int from, int end, int width, int bits) {
    long packed = 0;
    int free = bits - 1;
    for (int i = from; i < end; i++) {
      long entry = entry(letters[i]);
      free -= (int) entry & LENGTH;
      if (free < 0) {
        return (packed | entry >>> LENGTH_BITS >>> -free) << 1 | 1;
      }
      packed |= entry >>> LENGTH_BITS << free;
    }
    return packed << 1 | (end - from < width && free >= (table[0] & LENGTH) ? 0 : 1);
  }

  /** Whether a result of {@link #pack} holds its key to the end. */
  public static boolean holdsEnd(long packed) {
    return (packed & 1) == 0;
  }

  /** The index after the last letter that {@link #pack} holds whole. */
  public int packedEnd(char[] letters, int from, int end, int bits) {
    int i = from;
    for (int free = bits - 1; i < end && (free -= (int) entry(letters[i]) & LENGTH) >= 0; ) {
      i++;
    }
    return i;
  }

  private long entry(char letter) {
    int escape = table.length - 2;
    if (letter + 1 < escape) {
      return table[letter + 1];
    }
    long code = (long) (table[escape] >>> LENGTH_BITS) << ESCAPE_BITS | letter;
    return code << LENGTH_BITS | ((table[escape] & LENGTH) + ESCAPE_BITS);
  }
}

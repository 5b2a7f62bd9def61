package org.dpqs.internal.object.letters;

import org.dpqs.internal.primitive.runs.IntMerge;

/**
 * Packs letters into a word, by a code that keeps their order and is shorter for the letters that
 * are frequent in a sample. Every letter has a code, and so has the end of a row, which is all
 * zeros.
 */
public final class Alphabet {
  /** The most letters that a word holds. */
  public static final int MAX_LETTERS = 16;

  /** An entry of the table is a code, and below it the code's length in so many bits. */
  private static final int LENGTH_BITS = 6;

  private static final int LENGTH = (1 << LENGTH_BITS) - 1;

  private static final int MAX_LENGTH = Integer.SIZE - 1 - LENGTH_BITS;

  /** The letters beyond the table share its last code, which is followed by 0 and the letter. */
  private static final int ESCAPE_BITS = 1 + Character.SIZE;

  /** The table covers the alphabetic scripts, and beyond them stays in proportion to the sort. */
  private static final int MIN_LIMIT = 0x600;

  /** Index 0 is the end of a row, and index i + 1 the letter i. */
  private final int[] table;

  /** From {@code count} letters of a sample of {@code rows} rows, for a sort of {@code size}. */
  public Alphabet(char[] sample, int count, int rows, int size) {
    int greatest = 0;
    for (int i = 0; i < count; i++) {
      greatest = sample[i] - MIN_LIMIT < size ? Math.max(greatest, sample[i]) : greatest;
    }
    int symbols = (greatest | 15) + 3;
    // Until the codes replace them, the entries are the sums of the weights before each symbol.
    table = new int[symbols + 1];
    table[1] = rows;
    for (int i = 0; i < count; i++) {
      table[Math.min(sample[i] + 2, symbols)]++;
    }
    for (int i = 1; i <= symbols; i++) {
      table[i] += table[i - 1];
    }
    assign(0, symbols, 0, 0);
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
   * The first bits of the codes of {@code row[from, end)}, and a last bit that is 0 if the row ends
   * within them. It goes on if it has {@link #MAX_LETTERS} there. No word is all ones.
   */
  public long word(char[] row, int from, int end, int bits) {
    long word = 0;
    int free = bits - 1;
    for (int i = from; i < end; i++) {
      long entry = entry(row[i]);
      free -= (int) entry & LENGTH;
      if (free < 0) {
        return (word | entry >>> LENGTH_BITS >>> -free) << 1 | 1;
      }
      word |= entry >>> LENGTH_BITS << free;
    }
    return word << 1 | (end - from < MAX_LETTERS && free >= (table[0] & LENGTH) ? 0 : 1);
  }

  /** The index after the last letter that {@link #word} holds whole. */
  public int wordEnd(char[] row, int from, int end, int bits) {
    int i = from;
    for (int free = bits - 1; i < end && (free -= (int) entry(row[i]) & LENGTH) >= 0; ) {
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

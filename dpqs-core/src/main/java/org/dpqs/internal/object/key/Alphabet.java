package org.dpqs.internal.object.key;

import java.util.Arrays;

/**
 * Numbers the letters that a sample of some strings uses, so that a word holds many of them in any
 * script. It takes whole rows of 16 letters, which a small sample finds. Digit 0 is the end of a
 * string.
 */
final class Alphabet {
  private static final int ROW = 16;

  /** The scripts from here up have too many rows for a sample to find. */
  private static final int MAX_ROWS = 0x3400 / ROW;

  /** Ignoring case, the JDK compares a pair of surrogates as one letter above all others. */
  private static final int ABOVE_ALL = Character.MAX_VALUE + 1;

  private final boolean ignoresCase;

  /** The letters from here up are one long row. It keeps the table in proportion to the sort. */
  private final int lastRow;

  /**
   * While sampling, how often each row was met. Then twice what makes its letters digits, plus 1;
   * or for a row that was missed, twice the digit before it. The last stands for all that follow.
   */
  private int[] rows = new int[128 / ROW + 1];

  private int sampled;
  private int radix = 1;
  private int letters;
  private final long[] powers = new long[Long.SIZE / 4];

  Alphabet(boolean ignoresCase, int strings) {
    this.lastRow = Math.min(MAX_ROWS, rows.length + strings / 2);
    this.ignoresCase = ignoresCase;
  }

  /** Made on first use: the letters of the scripts that have cases. */
  private static final class Folded {
    static final char[] LETTERS = new char[0x600];

    static {
      for (char c = 0; c < LETTERS.length; c++) {
        LETTERS[c] = fold(c);
      }
    }

    static char fold(char c) {
      return Character.toLowerCase(Character.toUpperCase(c));
    }
  }

  /** What a character compares as. */
  static int letter(char c, boolean ignoresCase) {
    if (!ignoresCase) {
      return c;
    }
    return c < Folded.LETTERS.length
        ? Folded.LETTERS[c]
        : Character.isSurrogate(c) ? ABOVE_ALL : Folded.fold(c);
  }

  void sample(String s, int from, int to) {
    for (int i = from; i < Math.min(to, s.length()); i++, sampled++) {
      int row = Math.min(lastRow, letter(s.charAt(i), ignoresCase) / ROW);
      if (row >= rows.length - 1 && rows.length <= lastRow) {
        rows = Arrays.copyOf(rows, Math.min(lastRow, row + 8) + 1);
      }
      rows[row]++;
    }
  }

  /** Ends the sampling, for words of so many bits. */
  void close(int bits) {
    for (int row = 0; row < rows.length; row++) {
      boolean used = rows[row] > (row == lastRow ? sampled / 8 : 0);
      rows[row] = used ? 2 * (radix - row * ROW) + 1 : 2 * (radix - 1);
      radix += !used ? 0 : row == lastRow ? ABOVE_ALL - lastRow * ROW : ROW;
    }
    radix = Math.max(radix, ROW);
    powers[0] = 1;
    for (long most = ((1L << (bits - 1)) - 1) / radix; powers[letters] <= most; letters++) {
      powers[letters + 1] = powers[letters] * radix;
    }
  }

  /** How many a word holds. */
  int letters() {
    return letters;
  }

  /** Above every word. */
  long limit() {
    return 2 * powers[letters];
  }

  /**
   * Twice the number that some letters make. At a letter that the sample has missed it stops, and
   * is odd: above all that go on from the letter before that one.
   */
  long word(String s, int start) {
    int[] rows = this.rows;
    int present = Math.max(0, Math.min(letters, s.length() - start));
    long word = 0;
    int i = 0;
    int unsure = 0;
    while (i < present) {
      int letter = letter(s.charAt(start + i++), ignoresCase);
      int row = rows[Math.min(letter / ROW, rows.length - 1)];
      if ((row & 1) == 0 || letter == ABOVE_ALL) {
        word = word * radix + ((row & 1) == 0 ? row / 2 + 1 : radix);
        unsure = 1;
        break;
      }
      word = word * radix + (row >> 1) + letter;
    }
    return 2 * word * powers[letters - i] - unsure;
  }

  /** Whether the string of an even word has ended within it. */
  boolean hasEnded(long word) {
    return word / 2 % radix == 0;
  }
}

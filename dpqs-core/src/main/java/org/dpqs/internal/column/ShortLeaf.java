package org.dpqs.internal.column;

/**
 * Sorts a few rows of a {@link Table} by one key. Each row gets a word of its key and its position,
 * and its place is the number of lesser words. No branch depends on the keys, and there is little
 * to compile: ranges of 4 to 32 take three fifths of the time of a {@link ColumnLeaf}.
 */
final class ShortLeaf {
  private static final int POSITION_BITS = 5;
  static final int MAX_ROWS = 1 << POSITION_BITS;

  /** A word also leaves its top bit to the sign, so that no difference of two overflows. */
  private static final int LOST_BITS = POSITION_BITS + 1;

  /**
   * Where the sorted words go in the scratch. Rows are ranked in fours, so up to three pad the
   * others.
   */
  private static final int SORTED = 2 * MAX_ROWS;

  private ShortLeaf() {}

  static void sort(Table table, Column.Key key, int from, int to, Scratch scratch) {
    int size = to - from;
    long[] keys = scratch.keys;
    long[] words = scratch.words;
    key.read(from, to, keys, 0);
    if (ascend(keys, size)) {
      return;
    }
    boolean whole = tryPackWhole(keys, words, size);
    if (!whole) {
      packLeadingBits(keys, words, size);
    }
    words[size] = words[size + 1] = words[size + 2] = words[0];
    for (int i = 0; i < size; i += 4) {
      placeFour(words, i, size);
    }
    if (!whole) {
      insertByWholeKeys(keys, words, size);
    }
    for (Column column : table.columns) {
      column.gather(from, to, words, SORTED, MAX_ROWS - 1, keys);
    }
  }

  private static boolean ascend(long[] keys, int size) {
    int i = 1;
    while (i < size && keys[i] >= keys[i - 1]) {
      i++;
    }
    return i == size;
  }

  private static boolean tryPackWhole(long[] keys, long[] words, int size) {
    long lost = 0;
    for (int i = 0; i < size; i++) {
      long key = keys[i];
      words[i] = key << POSITION_BITS | i;
      lost |= key ^ (key << LOST_BITS >> LOST_BITS);
    }
    return lost == 0;
  }

  private static void packLeadingBits(long[] keys, long[] words, int size) {
    for (int i = 0; i < size; i++) {
      words[i] = keys[i] >> LOST_BITS << POSITION_BITS | i;
    }
  }

  private static void placeFour(long[] words, int first, int size) {
    long x0 = words[first];
    long x1 = words[first + 1];
    long x2 = words[first + 2];
    long x3 = words[first + 3];
    long below0 = 0;
    long below1 = 0;
    long below2 = 0;
    long below3 = 0;
    for (int i = 0; i < size; i++) {
      long other = words[i];
      below0 += (other - x0) >>> 63;
      below1 += (other - x1) >>> 63;
      below2 += (other - x2) >>> 63;
      below3 += (other - x3) >>> 63;
    }
    words[SORTED + (int) below0] = x0;
    words[SORTED + (int) below1] = x1;
    words[SORTED + (int) below2] = x2;
    words[SORTED + (int) below3] = x3;
  }

  /** Orders the rows whose keys differ only in the bits that their words have lost. */
  private static void insertByWholeKeys(long[] keys, long[] words, int size) {
    for (int i = SORTED + 1; i < SORTED + size; i++) {
      long word = words[i];
      int slot = i;
      for (; slot > SORTED && keyOf(word, keys) < keyOf(words[slot - 1], keys); slot--) {
        words[slot] = words[slot - 1];
      }
      words[slot] = word;
    }
  }

  private static long keyOf(long word, long[] keys) {
    return keys[(int) word & (MAX_ROWS - 1)];
  }
}

package org.dpqs.internal.object.key;

import org.dpqs.internal.count.Sample;
import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.letters.Letters;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.word.WordSort;
import org.jspecify.annotations.Nullable;

/**
 * Reads keys that are strings of {@link Letters}, a few letters at a time. It skips those that a
 * sample of the group has in common. No key is kept from one word to the next.
 *
 * <pre>
 *   a key:  | equal in the group | common to the sample | in the word | not yet read |
 *                                ^                      ^
 *                              depth                  start
 *
 *   a word: | each letter plus one, in the same width; 0 past the end | the depth to go on from |
 * </pre>
 *
 * <p>The width suits the first keys. A letter that is too wide is all ones, and ends the word: the
 * rows that share it go on from there, in a width of their own. A key that lacks the common letters
 * gets the least or the greatest word.
 */
final class TextReader extends Reader {
  /** So many letters of a sample are read at first. Only if all agree are there more. */
  static final int FIRST_LOOK = 8;

  private static final int DEPTH_BITS = 8;
  private static final int LETTER_BITS = Long.SIZE - DEPTH_BITS;
  private static final int MIN_WIDTH = 7;

  /** Stands for the depth in a word that holds the end of its key. */
  private static final int END = (1 << DEPTH_BITS) - 1;

  /** Keys that agree for longer are compared: the JDK skips their letters faster than we read. */
  private static final int MAX_START = END - 1 - LETTER_BITS / MIN_WIDTH;

  private static final int SAMPLE = 6;

  /** With fewer keys, random bytes would often seem narrow; with more, names with accents wide. */
  private static final int WIDTH_SAMPLE = 4;

  /** In a smaller group, a sample would be much of the work. */
  private static final int MIN_SAMPLED = 32;

  private final Letters letters;

  /** The letters of natural order need no buffer, which takes a tenth or more off a first sort. */
  private final boolean areChars;

  private final @Nullable Object[] block = new Object[BLOCK];
  private final int[] blockRows = new int[BLOCK];
  private final char[] common = new char[END];
  private final char[] buffer = new char[END];

  // The group at hand.
  private int depth;
  private int start;
  private int width = MIN_WIDTH;

  /** Keeps the JIT from removing the loads that fetch keys ahead. */
  int fetched;

  static Reader of(WordSort scratch, Rows rows, Key key, Letters letters) {
    return new TextReader(scratch, rows, key, letters);
  }

  private TextReader(WordSort scratch, Rows rows, Key key, Letters letters) {
    super(scratch, rows, key);
    this.letters = letters;
    this.areChars = key.comparer() == null;
  }

  /**
   * All keys of a block are fetched first, so that their cache misses overlap. The rare choices are
   * made here and not in the loops, which the JIT would compile anew on first meeting each.
   */
  @Override
  boolean tryRead(int from, int to, int depth) {
    this.depth = depth;
    start = to - from < MIN_SAMPLED ? depth : findCommon(from, to);
    failed = start >= MAX_START;
    for (int first = from, last; first < to && !failed; first = last) {
      last = to - first > BLOCK ? first + BLOCK : to;
      fetch(first, last);
      fetched += letters.touch(block, blockRows, last - first);
      if (first == from) {
        chooseWidth(to - from < MIN_SAMPLED ? 1 : WIDTH_SAMPLE);
      }
      if (areChars && start == depth) {
        packStrings(first, last);
      } else {
        Step.call(this, first, last);
      }
    }
    return !failed;
  }

  /** Finds the letters that a sample has in common, and returns their end. */
  private int findCommon(int from, int to) {
    int end = depth;
    for (int limit = depth, look = FIRST_LOOK; end == limit && end < MAX_START; look *= 4) {
      limit = Math.min(MAX_START, depth + look);
      end = readSample(from, limit, common);
      for (int i = SAMPLE - 1; i > 0 && end > depth; i--) {
        end = commonEnd(readSample(Sample.index(from, (to - from) / SAMPLE, i), end, buffer));
      }
    }
    return end;
  }

  /** A key that cannot be read counts as having ended. */
  private int readSample(int index, int limit, char[] into) {
    int row = rows.at(positions[index]);
    return Math.max(depth, read(rows.object(key, row), row, limit, into));
  }

  private int read(@Nullable Object text, int row, int limit, char[] into) {
    return letters.covers(text) ? letters.read(text, row, depth, limit, into) : Letters.UNREADABLE;
  }

  /** Where the buffer first differs from the common letters; or {@code limit}. */
  private int commonEnd(int limit) {
    int i = depth;
    while (i < limit && buffer[i] == common[i]) {
      i++;
    }
    return i;
  }

  @Override
  public void run(int from, int to) {
    int limit = start + LETTER_BITS / width;
    for (int i = 0; i < to - from && !failed; i++) {
      words[from + i] = readAndPack(block[i], blockRows[i], limit) ^ Long.MIN_VALUE ^ flip;
    }
  }

  private void packStrings(int from, int to) {
    int limit = start + LETTER_BITS / width;
    for (int i = from; i < to; i++) {
      if (block[i - from] instanceof String s) {
        words[i] = pack(s, Math.min(limit, s.length()), limit) ^ Long.MIN_VALUE ^ flip;
      } else {
        failed = true;
      }
    }
  }

  private void fetch(int from, int to) {
    for (int i = from; i < to; i++) {
      int row = rows.at(positions[i]);
      blockRows[i - from] = row;
      block[i - from] = rows.object(key, row);
    }
  }

  /**
   * The width holds the next two letters of so many keys. If they have none, the last one stays.
   */
  private void chooseWidth(int keys) {
    int all = 0;
    for (int k = 0; k < keys; k++) {
      String s = areChars && block[k] instanceof String string ? string : null;
      int end =
          s != null
              ? Math.min(start + 2, s.length())
              : read(block[k], blockRows[k], start + 2, buffer);
      for (int i = start; i < end; i++) {
        all |= (s != null ? s.charAt(i) : buffer[i]) + 2;
      }
    }
    if (all != 0) {
      int bits = Math.max(MIN_WIDTH, Integer.SIZE - Integer.numberOfLeadingZeros(all));
      width = LETTER_BITS / (LETTER_BITS / bits);
    }
  }

  private long readAndPack(@Nullable Object text, int row, int limit) {
    int end = read(text, row, limit, buffer);
    failed = end == Letters.UNREADABLE;
    end = Math.max(depth, end);
    int shared = commonEnd(Math.min(start, end));
    if (shared == start) {
      return pack(areChars && !failed ? (String) text : null, end, limit);
    }
    return (shared < end && buffer[shared] > common[shared] ? -1L << DEPTH_BITS : 0) | depth;
  }

  /**
   * The unsigned word of the letters up to {@code end}, which are in a string or else in the
   * buffer. A key that reaches {@code limit} may go on.
   *
   * <p>The loop ends by its shift, whose step the JIT does not know. If it ended by the index, C2
   * would unroll it, and compile it anew on meeting a string that is not Latin-1. That costs a
   * first sort of 100,000 names about 7%.
   */
  private long pack(@Nullable String s, int end, int limit) {
    char[] buffer = this.buffer;
    int width = this.width;
    long tooWide = (1L << width) - 1;
    long word = 0;
    int last = Long.SIZE - (end - start) * width;
    for (int i = start, shift = Long.SIZE - width; shift >= last; i++, shift -= width) {
      long letter = (s != null ? s.charAt(i) : buffer[i]) + 1L;
      if (letter >= tooWide) {
        return word | tooWide << shift | i;
      }
      word |= letter << shift;
    }
    return word | (end < limit ? END : end);
  }

  @Override
  boolean readsWholeKeys() {
    return false;
  }

  @Override
  int depthAfter(long word, int depth) {
    int next = (int) (word ^ flip) & END;
    return next == END && letters.isExact() ? ENDED : next < MAX_START ? next : COMPARE;
  }
}

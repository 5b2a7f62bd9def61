package org.dpqs.internal.object.key;

import java.util.Arrays;
import org.dpqs.internal.count.Sample;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.object.letters.Alphabet;
import org.dpqs.internal.object.letters.Letters;
import org.jspecify.annotations.Nullable;

/**
 * Sorts keys that are rows of {@link Letters}, in rounds. A round skips the prefix that a sample of
 * a group shares, packs the next few letters of each key into a word and sorts those. Keys that
 * still tie form new groups. No key and no row is kept.
 */
final class TextSort {
  /** A group this small is compared, unless comparing is dear. */
  private static final int CUTOFF = 12;

  /** With fewer keys, a first alphabet costs more than comparing them. */
  private static final int MIN_FIRST_ALPHABET = KeyStep.MAX_HELD;

  /** So many keys may well use other letters than those around them. */
  private static final int MIN_OWN_ALPHABET = 256;

  /** Keys that agree for longer are compared: the JDK skips their prefix faster than we read it. */
  private static final int MAX_DEPTH = 256;

  /** A round that splits its group well takes 1 from this. It bounds time and stack. */
  private static final int ALLOWANCE = 32;

  private static final int BAD_ROUND = 4;

  private static final int PREFIX_SAMPLE = 6;
  private static final int MAX_ALPHABET_SAMPLE = 256;

  private final Ranking ranking;
  private final KeyStep step;
  private final Letters letters;
  private final int bits;

  /** The word of a key after those with the prefix. That of a key before them is 0. */
  private final long above;

  private final long flip;
  private final char[] prefix = new char[MAX_DEPTH];
  private final char[] row = new char[MAX_DEPTH + Alphabet.MAX_LETTERS];

  /** It serves the next group of an earlier key too, since any alphabet is right for any keys. */
  private @Nullable Alphabet latest;

  TextSort(Ranking ranking, KeyStep step, Letters letters, boolean descending) {
    this.ranking = ranking;
    this.step = step;
    this.letters = letters;
    this.bits = ranking.keyBits();
    this.above = -1L >>> -bits;
    this.flip = descending ? above : 0;
  }

  void sort(int from, int to) {
    sort(from, to, 0, latest, ALLOWANCE);
  }

  /** Sorts keys that agree before {@code depth}, and whose alphabet may be known. */
  private void sort(int from, int to, int depth, @Nullable Alphabet known, int allowance) {
    int size = to - from;
    int start = isSmall(size, known) || allowance <= 0 ? MAX_DEPTH : samplePrefix(from, to, depth);
    if (start >= MAX_DEPTH) {
      step.sortByComparing(from, to);
      return;
    }
    Alphabet alphabet =
        known != null && size < Math.max(MIN_OWN_ALPHABET, known.size())
            ? known
            : sampleAlphabet(from, to, start);
    for (int first = from, last; first < to; first = last) {
      last = first + Math.min(KeyStep.MAX_HELD, to - first);
      if (!makeWords(first, last, depth, start, alphabet)) {
        step.sortByComparing(from, to);
        return;
      }
    }
    ranking.sort(
        from,
        to,
        (first, last) -> {
          long word = (ranking.entries[first] >>> ranking.tagBits) ^ flip;
          int left = allowance - (Split.isBad(last - first, size) ? BAD_ROUND : 1);
          if (word == 0 || word == above) {
            sort(first, last, depth, alphabet, left);
          } else if (((word - 1) & 1) == 0) {
            sortEqualRows(first, last);
          } else if (isSmall(last - first, alphabet)) {
            step.sortByComparing(first, last);
          } else {
            int end = read(first, start, start + Alphabet.MAX_LETTERS, row);
            sort(first, last, alphabet.wordEnd(row, start, end, bits), alphabet, left);
          }
        });
  }

  private boolean isSmall(int size, @Nullable Alphabet known) {
    return !letters.isDearToCompare() && size <= (known == null ? MIN_FIRST_ALPHABET : CUTOFF);
  }

  private void sortEqualRows(int from, int to) {
    if (letters.isExact()) {
      ranking.markTies(from, to);
    } else {
      step.sortByComparing(from, to);
    }
  }

  /** Writes the words of a few keys, or returns false if one is of another class. */
  private boolean makeWords(int from, int to, int depth, int start, Alphabet alphabet) {
    @Nullable Object[] keys = step.hold(from, to);
    for (int i = from; i < to; i++) {
      Object key = keys[i - from];
      if (!letters.covers(key)) {
        return false;
      }
      int end = Math.max(depth, letters.read(key, depth, start + Alphabet.MAX_LETTERS, row));
      int shared = start == depth ? start : shared(depth, Math.min(start, end));
      long word =
          shared == start
              ? 1 + alphabet.word(row, start, end, bits)
              : shared < end && row[shared] > prefix[shared] ? above : 0;
      ranking.entries[i] = (word ^ flip) << ranking.tagBits | ranking.position(i);
    }
    return true;
  }

  /** Where the row first differs from the prefix; or {@code to}. */
  private int shared(int from, int to) {
    int offset = Arrays.mismatch(row, from, to, prefix, from, to);
    return offset < 0 ? to : from + offset;
  }

  /** Finds the prefix that a sample shares, and returns its end. */
  private int samplePrefix(int from, int to, int depth) {
    int count = Math.min(PREFIX_SAMPLE, to - from);
    int end = depth >= MAX_DEPTH ? depth : read(from, depth, MAX_DEPTH, prefix);
    for (int i = count - 1; i > 0 && end > depth; i--) {
      end = shared(depth, read(Sample.index(from, (to - from) / count, i), depth, end, row));
    }
    return end;
  }

  private Alphabet sampleAlphabet(int from, int to, int start) {
    int rows = Math.min(to - from, Math.min(MAX_ALPHABET_SAMPLE, 12 + (to - from) / 32));
    char[] sample = new char[rows * Alphabet.MAX_LETTERS];
    int count = 0;
    for (int i = 0; i < rows; i++) {
      int index = Sample.index(from, (to - from) / rows, i);
      int length = read(index, start, start + Alphabet.MAX_LETTERS, row) - start;
      System.arraycopy(row, start, sample, count, length);
      count += length;
    }
    latest = new Alphabet(sample, count, rows, to - from);
    return latest;
  }

  /** Reads the key at an index. One of another class has no letters, until a round meets it. */
  private int read(int index, int from, int to, char[] into) {
    Object key = step.keyAt(index);
    return letters.covers(key) ? Math.max(from, letters.read(key, from, to, into)) : from;
  }
}

package org.dpqs.internal.object.key;

import org.dpqs.internal.count.Sample;
import org.dpqs.internal.count.Split;
import org.jspecify.annotations.Nullable;

/**
 * Sorts strings in rounds. A round skips the {@link Prefix} of a group, packs the next few letters
 * of each string into a word and sorts those; strings that still tie form new groups. No string is
 * kept.
 *
 * <p>A word is odd if its string lacks the prefix or has a letter that the {@link Alphabet} lacks.
 * It still stands in the right place, but its group must start the round again.
 */
final class TextSort {
  /** A group this small is compared. */
  private static final int CUTOFF = 12;

  /**
   * Rounds that split a group well count 1 against this, and others {@link #BAD_ROUND}. It bounds
   * time and stack.
   */
  private static final int ALLOWANCE = 24;

  private static final int BAD_ROUND = 4;
  private static final int PREFIX_SAMPLE = 6;
  private static final int MAX_ALPHABET_SAMPLE = 128;
  private static final int SAMPLED_LETTERS = 12;

  /** With fewer strings, a new alphabet costs more than comparing them. */
  private static final int MIN_NEW_ALPHABET = KeyStep.MAX_HELD;

  /** So many strings may well use fewer letters than those around them. */
  private static final int MIN_OWN_ALPHABET = 256;

  /** The word of a string that comes before the prefix. */
  private static final int BELOW = 1;

  private final Ranking ranking;
  private final KeyStep step;
  private final boolean ignoresCase;
  private final boolean descending;

  TextSort(Ranking ranking, KeyStep step, boolean ignoresCase, boolean descending) {
    this.ranking = ranking;
    this.step = step;
    this.ignoresCase = ignoresCase;
    this.descending = descending;
  }

  void sort(int from, int to) {
    sort(from, to, 0, null, ALLOWANCE);
  }

  /** Sorts strings that agree before {@code depth}, and whose alphabet may be known. */
  private void sort(int from, int to, int depth, @Nullable Alphabet known, int allowance) {
    int size = to - from;
    if (size <= (known == null ? MIN_NEW_ALPHABET : CUTOFF) || allowance <= 0) {
      step.sortByComparing(from, to);
      return;
    }
    Prefix prefix = samplePrefix(from, to, depth);
    Alphabet alphabet =
        known != null && size < MIN_OWN_ALPHABET
            ? known
            : sampleAlphabet(from, to, prefix.length());
    for (int start = from, end; start < to; start = end) {
      end = start + Math.min(KeyStep.MAX_HELD, to - start);
      if (!makeWords(start, end, prefix, alphabet)) {
        step.sortByComparing(from, to);
        return;
      }
    }
    ranking.sort(
        from,
        to,
        (start, end) -> {
          long word = directed(ranking.entries[start] >>> ranking.tagBits, alphabet);
          int left = allowance - (Split.isBad(end - start, size) ? BAD_ROUND : 1);
          if ((word & 1) != 0) {
            sort(start, end, depth, null, left);
          } else if (alphabet.hasEnded(word - BELOW - 1)) {
            ranking.markTies(start, end);
          } else {
            sort(start, end, prefix.length() + alphabet.letters(), alphabet, left);
          }
        });
  }

  /** Returns false if a key is no string. */
  private boolean makeWords(int from, int to, Prefix prefix, Alphabet alphabet) {
    @Nullable Object[] keys = step.hold(from, to);
    for (int i = from; i < to; i++) {
      if (!(keys[i - from] instanceof String s)) {
        return false;
      }
      int side = prefix.side(s);
      long word =
          BELOW
              + (side == 0
                  ? 1 + alphabet.word(s, prefix.length())
                  : side < 0 ? 0 : alphabet.limit());
      ranking.entries[i] = directed(word, alphabet) << ranking.tagBits | ranking.position(i);
    }
    return true;
  }

  /** Its own inverse. */
  private long directed(long word, Alphabet alphabet) {
    return descending ? alphabet.limit() + BELOW - word : word;
  }

  private Prefix samplePrefix(int from, int to, int depth) {
    Prefix prefix = new Prefix(sampleAt(from), depth, ignoresCase);
    for (int i = PREFIX_SAMPLE - 1; i > 0 && prefix.length() > depth; i--) {
      prefix.sample(sampleAt(Sample.index(from, (to - from) / PREFIX_SAMPLE, i)));
    }
    prefix.close();
    return prefix;
  }

  private Alphabet sampleAlphabet(int from, int to, int start) {
    Alphabet alphabet = new Alphabet(ignoresCase, to - from);
    int count = Math.min(MAX_ALPHABET_SAMPLE, 8 + (to - from) / 32);
    for (int i = 0; i < count; i++) {
      String s = sampleAt(Sample.index(from, (to - from) / count, i));
      // The letters of this round, or of later ones.
      int at = i % 2 == 0 ? start : Math.max(start, s.length() - SAMPLED_LETTERS);
      alphabet.sample(s, at, at + SAMPLED_LETTERS);
    }
    alphabet.close(ranking.keyBits());
    return alphabet;
  }

  /** A key that is no string is dealt with when the round meets it. */
  private String sampleAt(int index) {
    return step.keyAt(index) instanceof String s ? s : "";
  }
}

package org.dpqs.internal.object.letters;

import java.text.Collator;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The primary weights of a collator for each char that has been met. Most strings have the weights
 * of their chars one after another, and the table gives those much faster than the JDK's iterator
 * does. It declines a string in which a char may depend on its neighbour.
 */
final class WeightTable {
  /** What {@link #read} returns for a string that only the iterator can read. */
  static final int DECLINED = -2;

  /** A string with more chars that have no weight is not worth reading. */
  private static final int MAX_IGNORED = 256;

  /**
   * Rules hardly ever name this char, so it has two weights, of which the second is itself. It
   * shows whether the iterator goes on: that stops at a char which the rules name only in a
   * contraction.
   */
  private static final char FOLLOWER = '\uE123';

  /**
   * What is known of one char.
   *
   * @param joins the chars after which it may be part of a contraction
   * @param last what it ends with once it is decomposed
   * @param alone false if its weights may depend on any neighbour
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Entry(char[] weights, String joins, char last, boolean alone) {}

  private final WeightIterator iterator;
  private final Contractions contractions;
  private final int decomposition;
  private final @Nullable Entry[] @Nullable [] pages = new Entry[256][];

  WeightTable(WeightIterator iterator, Contractions contractions, int decomposition) {
    this.iterator = iterator;
    this.contractions = contractions;
    this.decomposition = decomposition;
  }

  /** Reads as {@link Letters#read} does from the first letter, or returns {@link #DECLINED}. */
  int read(String s, int to, char[] into) {
    int end = 0;
    char last = 0;
    for (int i = 0; i < s.length(); i++) {
      Entry entry = entry(s.charAt(i));
      if (!entry.alone || (!entry.joins.isEmpty() && entry.joins.indexOf(last) >= 0)) {
        return DECLINED;
      }
      if (end == to) {
        break; // Only now is it sure that the char before stands alone.
      }
      if (i > to + MAX_IGNORED) {
        return Letters.UNREADABLE;
      }
      for (int k = 0; k < entry.weights.length && end < to; k++) {
        into[end++] = entry.weights[k];
      }
      last = entry.last;
    }
    return end;
  }

  private Entry entry(char c) {
    if (pages[c >>> 8] == null) {
      pages[c >>> 8] = new Entry[256];
    }
    Entry[] page = pages[c >>> 8];
    if (page[c & 0xFF] == null) {
      page[c & 0xFF] = newEntry(String.valueOf(c));
    }
    return page[c & 0xFF];
  }

  private Entry newEntry(String s) {
    boolean decomposes = decomposition != Collator.NO_DECOMPOSITION;
    boolean fully = decomposition == Collator.FULL_DECOMPOSITION;
    String parts = decomposes ? Normalizer.normalize(s, fully ? Form.NFKD : Form.NFD) : s;
    char first = Contractions.generalize(parts.charAt(0));
    char last = Contractions.generalize(parts.charAt(parts.length() - 1));
    char[] weights = new char[10];
    int length = iterator.read(s.concat(String.valueOf(FOLLOWER)), weights.length, weights) - 2;
    boolean goesOn = length >= 0 && weights[length + 1] == FOLLOWER;
    boolean moves = decomposes && first == Contractions.MARK;
    boolean alone = goesOn && !moves && !isNeverAlone(first) && !isNeverAlone(last);
    return new Entry(
        Arrays.copyOf(weights, Math.max(0, length)), contractions.before(first), last, alone);
  }

  /** Half a pair, or a Thai or Lao vowel that is written before the consonant that it follows. */
  private static boolean isNeverAlone(char c) {
    return Character.isSurrogate(c) || (0x0E40 <= c && c <= 0x0E44) || (0x0EC0 <= c && c <= 0x0EC4);
  }
}

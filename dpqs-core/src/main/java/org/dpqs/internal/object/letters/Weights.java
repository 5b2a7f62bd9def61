package org.dpqs.internal.object.letters;

import java.text.CollationElementIterator;
import java.text.Collator;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.text.RuleBasedCollator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The letters of a collator, for one sort: the primary weights of a string, without the zeros.
 *
 * <p>The JDK's iterator is always right, and slow. Most strings have the weights of their chars one
 * after another, and a table serves those. The iterator takes a string in which a char may depend
 * on its neighbour.
 */
public final class Weights implements Letters {
  /** The iterator reads a char in about the time that so many chars of rules are searched. */
  private static final int RULES_PER_CHAR = 8;

  /**
   * Rules hardly ever name this char, so it has two weights, of which the second is itself. It
   * shows whether the iterator goes on: that stops at a char which the rules name only in a
   * contraction.
   */
  private static final char FOLLOWER = '\uE123';

  /**
   * A char, as it is read.
   *
   * @param joins the chars after which it may be part of a contraction
   * @param last what it ends with once it is decomposed
   * @param alone false if its weights may depend on any neighbour
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Entry(char[] weights, String joins, char last, boolean alone) {}

  private final RuleBasedCollator collator;
  private final CollationElementIterator iterator;
  private final @Nullable Entry[] @Nullable [] pages = new Entry[256][];
  private @Nullable Contractions contractions;

  /** How many more chars the iterator reads before a table pays. Some rules are very long. */
  private int waiting;

  public Weights(Object collator) {
    this.collator = (RuleBasedCollator) collator;
    this.iterator = this.collator.getCollationElementIterator("");
    this.waiting = this.collator.getRules().length() / RULES_PER_CHAR;
  }

  @Override
  public boolean isDearToCompare() {
    return true;
  }

  @Override
  public int read(Object key, int from, int to, char[] row) {
    String s = (String) key;
    if (contractions == null) {
      waiting -= s.length();
      if (waiting > 0) {
        return iterate(s, to, row);
      }
      contractions = new Contractions(collator.getRules());
    }
    int end = 0;
    char last = 0;
    for (int i = 0; i < s.length(); i++) {
      Entry entry = entry(s.charAt(i));
      if (!entry.alone || (!entry.joins.isEmpty() && entry.joins.indexOf(last) >= 0)) {
        return iterate(s, to, row);
      }
      if (end == to) {
        break; // Only now is it sure that the char before stands alone.
      }
      for (int k = 0; k < entry.weights.length && end < to; k++) {
        row[end++] = entry.weights[k];
      }
      last = entry.last;
    }
    return end;
  }

  private int iterate(String s, int to, char[] row) {
    iterator.setText(s);
    int end = 0;
    for (int next; end < to && (next = iterator.next()) != CollationElementIterator.NULLORDER; ) {
      row[end] = (char) CollationElementIterator.primaryOrder(next);
      end += row[end] == 0 ? 0 : 1;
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
    boolean decomposes = collator.getDecomposition() != Collator.NO_DECOMPOSITION;
    boolean fully = collator.getDecomposition() == Collator.FULL_DECOMPOSITION;
    String parts = decomposes ? Normalizer.normalize(s, fully ? Form.NFKD : Form.NFD) : s;
    char first = Contractions.generalize(parts.charAt(0));
    char last = Contractions.generalize(parts.charAt(parts.length() - 1));
    char[] row = new char[10];
    int length = iterate(s.concat(String.valueOf(FOLLOWER)), row.length, row) - 2;
    boolean goesOn = length >= 0 && row[length + 1] == FOLLOWER;
    boolean moves = decomposes && first == Contractions.MARK;
    boolean alone = goesOn && !moves && !isNeverAlone(first) && !isNeverAlone(last);
    return new Entry(
        Arrays.copyOf(row, Math.max(0, length)), contractions.before(first), last, alone);
  }

  /** Half a pair, or a Thai or Lao vowel that is written before the consonant that it follows. */
  private static boolean isNeverAlone(char c) {
    return Character.isSurrogate(c) || (0x0E40 <= c && c <= 0x0E44) || (0x0EC0 <= c && c <= 0x0EC4);
  }
}

package org.dpqs.internal.object.key;

import java.util.Arrays;
import java.util.Objects;
import org.dpqs.internal.count.Sample;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.letters.Alphabet;
import org.dpqs.internal.object.letters.Letters;
import org.dpqs.internal.object.order.Key;
import org.jspecify.annotations.Nullable;

/**
 * Refines by keys that are strings of {@link Letters}, in rounds. A round skips the letters that a
 * sample of the group has in common, packs the next few of each key into its prefix, and sorts the
 * prefixes. Keys that share a prefix go into a further round. No key is kept between rounds.
 *
 * <pre>
 *   a key: | equal in the group | common to the sample | packed | not yet read |
 *                               ^                      ^
 *                             depth                  start
 * </pre>
 */
final class TextStep implements Step {
  /** A group this small is compared, unless comparing is costly. */
  private static final int CUTOFF = 12;

  /** With fewer keys, making a first alphabet costs more than comparing them. */
  private static final int MIN_FIRST_ALPHABET = 32;

  /** So many keys may well use other letters than those around them, and get a new alphabet. */
  private static final int MIN_OWN_ALPHABET = 256;

  /** Keys that agree for longer are compared: the JDK skips their letters faster than we read. */
  private static final int MAX_DEPTH = 256;

  /**
   * A round that splits its group well takes 1 from this allowance, and any other takes {@link
   * #BAD_ROUND}. A group that has used it up is compared, which bounds the time and the stack.
   */
  private static final int ALLOWANCE = 32;

  private static final int BAD_ROUND = 4;

  /** So many keys are fetched together, so that their cache misses overlap. */
  private static final int BLOCK = 32;

  /**
   * From here on, keys that tie are fetched ahead too: 150,000 names then take a sixth less time.
   */
  private static final int MIN_OUT_OF_CACHE = 8192;

  private static final int COMMON_SAMPLE = 6;
  private static final int MAX_ALPHABET_SAMPLE = 256;

  private final Ranking ranking;
  private final Rows rows;
  private final Key key;
  private final Letters letters;
  private final Step comparing;

  private final int bits;
  private final boolean fetchesGroups;

  /** The prefix of a key that comes after all with the common letters. One before them has 0. */
  private final long above;

  /** What turns a prefix around if the key descends. */
  private final long flip;

  private final @Nullable Object[] block = new Object[BLOCK];
  private final int[] blockRows = new int[BLOCK];
  private final char[] common = new char[MAX_DEPTH];
  private final char[] buffer = new char[MAX_DEPTH + Alphabet.MAX_LETTERS];

  /** The last alphabet that was made. Any alphabet is right for any keys, so it serves again. */
  private @Nullable Alphabet latest;

  /** Keeps the JIT from removing the loads that fetch keys ahead. */
  int fetched;

  TextStep(Ranking ranking, Rows rows, Key key, Letters letters, Step comparing) {
    this.ranking = ranking;
    this.rows = rows;
    this.key = key;
    this.letters = letters;
    this.comparing = comparing;

    this.fetchesGroups = ranking.size() >= MIN_OUT_OF_CACHE && rows.store(key);
    this.bits = ranking.prefixBits();
    this.above = -1L >>> -bits;
    this.flip = key.descending ? above : 0;
  }

  @Override
  public void run(int from, int to) {
    round(from, to, 0, latest, ALLOWANCE);
  }

  /** Sorts keys that agree before {@code depth}, and whose alphabet may be known. */
  private void round(int from, int to, int depth, @Nullable Alphabet known, int allowance) {
    int size = to - from;
    int start = isSmall(size, known) || allowance <= 0 ? MAX_DEPTH : findCommon(from, to, depth);
    if (start >= MAX_DEPTH) {
      Step.call(comparing, from, to);
      return;
    }
    if (known == null || size >= Math.max(MIN_OWN_ALPHABET, known.size())) {
      known = latest = sampleAlphabet(from, to, start);
    }
    Alphabet alphabet = known;
    for (int first = from, last; first < to; first = last) {
      last = first + Math.min(BLOCK, to - first);
      if (!trySetPrefixes(first, last, depth, start, alphabet)) {
        Step.call(comparing, from, to);
        return;
      }
    }
    ranking.sortByPrefix(from, to, true);
    int first = ranking.groupStart(from, to);
    for (int fetchedTo = from; first < to; ) {
      if (first >= fetchedTo && fetchesGroups) {
        fetchedTo = fetchGroups(first, to);
      }
      int last = ranking.groupEnd(first, to);
      int left = allowance - (Split.isBad(last - first, size) ? BAD_ROUND : 1);
      goOn(first, last, depth, start, alphabet, left);
      first = ranking.groupStart(last, to);
    }
  }

  /** Loads a block of the keys that tie, and returns how far that got. */
  private int fetchGroups(int from, int to) {
    int count = 0;
    int next = from;
    for (; next < to && count < BLOCK; next++) {
      blockRows[count] = rowAt(next);
      count += ranking.ties(next) | ranking.ties(Math.min(next + 1, to - 1));
    }
    for (int i = 0; i < count; i++) {
      block[i] = rows.object(key, blockRows[i]);
    }
    fetched += letters.touch(block, blockRows, count);
    return next;
  }

  /** Sorts keys that a round has given one prefix. */
  private void goOn(int from, int to, int depth, int start, Alphabet alphabet, int allowance) {
    long prefix = ranking.prefix(from) ^ flip;
    boolean packed = prefix != 0 && prefix != above;
    boolean ended = packed && Alphabet.holdsEnd(prefix - 1);
    if ((ended && letters.isExact()) || (!isSmall(to - from, alphabet) && areEqual(from, to))) {
      return; // They are tied already.
    }
    if (ended || isSmall(to - from, alphabet)) {
      Step.call(comparing, from, to);
    } else if (packed) {
      int end = read(from, start, start + alphabet.width(bits), buffer);
      round(from, to, alphabet.packedEnd(buffer, start, end, bits), alphabet, allowance);
    } else {
      round(from, to, depth, alphabet, allowance);
    }
  }

  private boolean isSmall(int size, @Nullable Alphabet known) {
    return !letters.isCostlyToCompare() && size <= (known == null ? MIN_FIRST_ALPHABET : CUTOFF);
  }

  /** Whether a group is one text that repeats, which further rounds would read to its end. */
  private boolean areEqual(int from, int to) {
    Object first = keyAt(from);
    int i = to - 1;
    while (i > from
        && first != null
        && letters.covers(first)
        && Objects.deepEquals(first, keyAt(i))) {
      i--;
    }
    return i == from;
  }

  /** Gives a few keys their prefixes, or returns false if one of them cannot be read. */
  private boolean trySetPrefixes(int from, int to, int depth, int start, Alphabet alphabet) {
    for (int i = from; i < to; i++) {
      blockRows[i - from] = rowAt(i);
      block[i - from] = rows.object(key, blockRows[i - from]);
    }
    fetched += letters.touch(block, blockRows, to - from);
    int width = alphabet.width(bits);
    for (int i = from; i < to; i++) {
      int end = read(block[i - from], blockRows[i - from], depth, start + width, buffer);
      if (end == Letters.UNREADABLE) {
        return false;
      }
      end = Math.max(depth, end);
      int shared = start == depth ? start : commonEnd(depth, Math.min(start, end));
      long prefix =
          shared == start
              ? 1 + alphabet.pack(buffer, start, end, width, bits)
              : shared < end && buffer[shared] > common[shared] ? above : 0;
      ranking.setPrefix(i, prefix ^ flip);
    }
    return true;
  }

  /** Where the buffer first differs from the common letters; or {@code to}. */
  private int commonEnd(int from, int to) {
    int offset = Arrays.mismatch(buffer, from, to, common, from, to);
    return offset < 0 ? to : from + offset;
  }

  /**
   * Finds the letters that a sample has in common, and returns their end. It looks at a few first,
   * and reads on only if the sample agrees in all of those.
   */
  private int findCommon(int from, int to, int depth) {
    int count = Math.min(COMMON_SAMPLE, to - from);
    int end = depth;
    for (int limit = depth, width = Alphabet.MAX_LETTERS;
        end == limit && end < MAX_DEPTH;
        width *= 4) {
      limit = Math.min(MAX_DEPTH, depth + width);
      end = read(from, depth, limit, common);
      for (int i = count - 1; i > 0 && end > depth; i--) {
        end =
            commonEnd(depth, read(Sample.index(from, (to - from) / count, i), depth, end, buffer));
      }
    }
    return end;
  }

  private Alphabet sampleAlphabet(int from, int to, int start) {
    int keys = Math.min(to - from, Math.min(MAX_ALPHABET_SAMPLE, 12 + (to - from) / 32));
    char[] sample = new char[keys * Alphabet.MAX_LETTERS];
    int count = 0;
    for (int i = 0; i < keys; i++) {
      int index = Sample.index(from, (to - from) / keys, i);
      int length = read(index, start, start + Alphabet.MAX_LETTERS, buffer) - start;
      System.arraycopy(buffer, start, sample, count, length);
      count += length;
    }
    return new Alphabet(sample, count, keys, to - from);
  }

  private int rowAt(int index) {
    return rows.at(ranking.position(index));
  }

  private @Nullable Object keyAt(int index) {
    return rows.object(key, rowAt(index));
  }

  /** Reads the key at an index for a sample. One that cannot be read counts as having ended. */
  private int read(int index, int from, int to, char[] into) {
    return Math.max(from, read(keyAt(index), rowAt(index), from, to, into));
  }

  private int read(@Nullable Object text, int row, int from, int to, char[] into) {
    return letters.covers(text) ? letters.read(text, row, from, to, into) : Letters.UNREADABLE;
  }
}

package org.dpqs.internal.column;

import org.dpqs.internal.engine.LongDispatch;
import org.dpqs.internal.primitive.element.LongElements;

/**
 * Sorts the rows of a {@link Table} that fit the scratch. It makes one word for each row, sorts the
 * words as plain longs, and then gathers each column once.
 *
 * <pre>
 *   | 0 | first key | next key | leading bits of the key that does not fit | position |
 * </pre>
 *
 * <p>A key takes only the bits that its distance from the least key of the range needs. Rows that
 * differ only in their positions are sorted again, from the key that did not fit.
 */
final class ColumnLeaf {
  private ColumnLeaf() {}

  /** Sorts rows that tie in all keys before the given one, with the scratch from {@code at} on. */
  static void sort(Table table, int from, int to, int key, Scratch scratch, int at) {
    int size = to - from;
    if (size < 2) {
      return;
    }
    long[] words = scratch.words;
    int positionBits = Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
    for (int i = 0; i < size; i++) {
      words[at + i] = 0;
    }
    int next = key;
    for (int free = Long.SIZE - 1 - positionBits; next < table.keys.length; next++) {
      table.keys[next].read(from, to, scratch.keys, at);
      free -= append(scratch.keys, words, at, at + size, free);
      if (free < 0) {
        break;
      }
    }
    if (addPositions(words, at, size, positionBits)) {
      if (size <= Scratch.MAX_SHORT) {
        LongDispatch.sortInPlace(words, at, at + size);
      } else {
        LongDispatch.sort(words, at, at + size);
      }
      for (Column column : table.columns) {
        column.gather(from, to, words, at, (1 << positionBits) - 1, scratch.keys);
      }
    }
    for (int start = 0, end; next < table.keys.length && start < size; start = end) {
      end = start + 1;
      while (end < size && (words[at + end] ^ words[at + start]) >>> positionBits == 0) {
        end++;
      }
      if (end - start > 1) {
        sort(table, from + start, from + end, next, scratch, at + start);
      }
    }
  }

  /**
   * Appends up to {@code free} bits of each key to its word, and returns how many the keys need.
   */
  private static int append(long[] keys, long[] words, int from, int to, int free) {
    long min = keys[from];
    long max = min;
    for (int i = from + 1; i < to; i++) {
      min = LongElements.min(min, keys[i]);
      max = LongElements.max(max, keys[i]);
    }
    int needed = Long.SIZE - Long.numberOfLeadingZeros(max - min);
    int taken = Math.min(needed, free);
    for (int i = from; taken > 0 && i < to; i++) {
      words[i] = words[i] << taken | (keys[i] - min) >>> (needed - taken);
    }
    return needed;
  }

  /** Completes the words, and returns whether any of them is out of order. */
  private static boolean addPositions(long[] words, int at, int size, int positionBits) {
    long falls = 0;
    long previous = 0;
    for (int i = 0; i < size; i++) {
      long word = words[at + i] << positionBits | i;
      words[at + i] = word;
      falls |= word - previous;
      previous = word;
    }
    return falls < 0;
  }
}

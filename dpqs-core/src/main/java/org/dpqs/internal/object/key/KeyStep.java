package org.dpqs.internal.object.key;

import java.util.Comparator;
import org.dpqs.internal.object.letters.Letters;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.stable.Loops;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the groups of a {@link Ranking} by one {@link Key}: as numbers, words or text if it can,
 * else by comparing. Keys may be made on each call, so it reads them again rather than keep more
 * than a few.
 */
final class KeyStep implements Ranking.Step, Comparator<@Nullable Object> {
  /** A group this small has its keys read once, and is sorted by insertion. */
  static final int MAX_HELD = 32;

  /** So few keys are compared faster than they are turned into words. */
  private static final int MAX_COMPARED = 4;

  /** Stands for a key inside one that has turned null since the nulls were set aside. */
  private static final Object GONE = new Object();

  /** What all steps of a sort share: position i stands for {@code a[base + i]}. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Rows(Ranking ranking, @Nullable Object[] a, int base, Loops loops) {}

  private final Loops loops;
  private final Ranking ranking;
  private final @Nullable Object[] a;
  private final int base;
  private final Key key;
  private final boolean descending;

  /** The step whose keys are this one's elements, if its order is inside another. */
  private final @Nullable KeyStep outer;

  private final NumberSort numbers;
  private @Nullable Object @Nullable [] held;
  private @Nullable Words words;
  private @Nullable Letters letters;
  private @Nullable TextSort text;

  /** Whether a key has turned up that the words do not cover. */
  private boolean stranger;

  /** Keeps the JIT from removing the loads. */
  int prefetched;

  KeyStep(Rows rows, Key key, @Nullable KeyStep outer) {
    this.ranking = rows.ranking;
    this.a = rows.a;
    this.base = rows.base;
    this.loops = rows.loops;
    this.key = key;
    this.outer = outer;
    this.descending = key.descending() != (outer != null && outer.descending);
    this.numbers =
        new NumberSort(ranking, key.isPrimitive() ? this::number : this::word, descending);
  }

  @Override
  public void sort(int from, int to) {
    if (outer != null && isAmongNulls(from, to)) {
      return;
    }
    if (key.isPrimitive()) {
      numbers.sort(from, to);
    } else if (key.nulls() != 0) {
      splitOffNulls(from, to);
    } else {
      sortObjects(from, to);
    }
  }

  /** Whether a step around this one has set a group aside. One key may just have vanished. */
  private boolean isAmongNulls(int from, int to) {
    return outer.passOn(a[base + position(from)]) == GONE
        && outer.passOn(a[base + position(to - 1)]) == GONE;
  }

  private void splitOffNulls(int from, int to) {
    ranking.writeBlank();
    boolean first = (key.nulls() < 0) != descending;
    int mid = ranking.split(from, to, position -> (keyOf(a[base + position]) == null) == first);
    sortObjects(first ? mid : from, first ? to : mid);
  }

  private void sortObjects(int from, int to) {
    if (to - from < 2 || key.order() instanceof Order) {
      return; // The keys of an inner order are steps of their own.
    }
    Object sample = to - from <= MAX_COMPARED || key.isOpaque() ? null : keyAt(from);
    if (letters == null && sample != null && (letters = key.lettersOf(sample)) != null) {
      text = new TextSort(ranking, this, letters, descending);
    }
    if (sample != null && text != null) {
      ranking.writeBlank();
      text.sort(from, to);
    } else if (sample == null || key.order() != null || !trySortByWords(sample, from, to)) {
      ranking.writeBlank();
      sortByComparing(from, to);
    }
  }

  private boolean trySortByWords(Object sample, int from, int to) {
    words = words != null && words.cover(sample) ? words : Words.of(sample);
    if (words == null) {
      return false;
    }
    stranger = false;
    numbers.read(from, to);
    if (stranger) {
      numbers.putBack(from, to);
      return false;
    }
    boolean marksTies = ranking.marksTies;
    ranking.marksTies |= !words.exact();
    numbers.sortKeys(from, to);
    ranking.marksTies = marksTies;
    if (!words.exact()) {
      ranking.forEachGroup(from, to, this::sortByComparing);
    }
    return true;
  }

  private long number(int position) {
    Object element = outer == null ? a[base + position] : outer.passOn(a[base + position]);
    if (element == GONE) {
      return 0;
    }
    if (key.toInt() != null) {
      return key.toInt().applyAsInt(element);
    }
    return key.toLong() != null
        ? key.toLong().applyAsLong(element)
        : ComputedKeys.keyOf(key.toDouble().applyAsDouble(element));
  }

  private long word(int position) {
    Object value = keyOf(a[base + position]);
    if (!stranger && words.cover(value)) {
      return words.wordOf(value);
    }
    stranger = true;
    return 0;
  }

  @Nullable Object keyAt(int index) {
    return keyOf(a[base + position(index)]);
  }

  /** Reads a few keys into a buffer, and their letters into the cache: here the misses overlap. */
  @Nullable Object[] hold(int from, int to) {
    @Nullable Object[] keys = held != null ? held : new Object[MAX_HELD];
    held = keys;
    for (int i = from; i < to; i++) {
      keys[i - from] = keyAt(i);
    }
    int found = 0;
    for (int i = 0; i < to - from; i++) {
      found +=
          keys[i] instanceof String s ? s.length() : keys[i] instanceof byte[] b ? b.length : 0;
    }
    prefetched += found;
    return keys;
  }

  private int position(int index) {
    return ranking.blank ? index : ranking.position(index);
  }

  private @Nullable Object keyOf(@Nullable Object element) {
    Object x = outer == null ? element : outer.passOn(element);
    return x == GONE ? GONE : key.of(x);
  }

  /** The key as the order inside this one gets it: never a null that this one deals with. */
  private @Nullable Object passOn(@Nullable Object element) {
    Object x = keyOf(element);
    return x == null && key.nulls() != 0 ? GONE : x;
  }

  @Override
  public int compare(@Nullable Object x, @Nullable Object y) {
    return compareKeys(keyOf(x), keyOf(y));
  }

  private int compareKeys(@Nullable Object x, @Nullable Object y) {
    if (x == GONE || y == GONE) {
      return Boolean.compare(x == GONE, y == GONE);
    }
    if (letters != null
        && x instanceof String s
        && (x == y || (!letters.isExact() && s.equals(y)))) {
      return 0; // Rows are equal most often because the strings are, which is quick to see.
    }
    return descending ? key.compareKeys(y, x) : key.compareKeys(x, y);
  }

  void sortByComparing(int from, int to) {
    if (to - from <= MAX_HELD) {
      insertionSort(from, to);
    } else if (allTie(from, to)) {
      ranking.markTies(from, to);
    } else {
      quicksort(from, to);
    }
  }

  /**
   * A binary insertion of its own, which reads each key once and learns of each tie on the way: an
   * element lands just behind its equal. Finding the ties afterwards would compare each once more.
   */
  private void insertionSort(int from, int to) {
    @Nullable Object[] keys = hold(from, to);
    long[] entries = ranking.entries;
    // While it sorts, an entry holds the index of its key where its word was.
    for (int i = 0; i < to - from; i++) {
      long entry = (long) i << Integer.SIZE | ranking.position(from + i);
      int low = from;
      for (int high = from + i, probe = high - 1; low < high; probe = (low + high) >>> 1) {
        int order = compareKeys(keys[i], keys[(byte) (entries[probe] >> Integer.SIZE)]);
        if (order < 0) {
          high = probe;
        } else {
          low = probe + 1;
          entry |= order == 0 ? Ranking.TIED : 0;
        }
      }
      for (int slot = from + i; slot > low; slot--) {
        entries[slot] = entries[slot - 1];
      }
      entries[low] = entry;
    }
    entries[from] &= ~Ranking.TIED; // Only a comparator that contradicts itself leaves a mark here.
  }

  private boolean allTie(int from, int to) {
    Object first = keyAt(from);
    int i = from + 1;
    while (i < to && compareKeys(keyAt(i), first) == 0) {
      i++;
    }
    return i == to;
  }

  private void quicksort(int from, int to) {
    @Nullable Object[] group = new Object[to - from];
    for (int i = from; i < to; i++) {
      group[i - from] = a[base + ranking.position(i)];
    }
    boolean ownKeys = outer == null && key.function() == null && !descending;
    int[] order = loops.quicksort(group, 0, group.length, ownKeys ? key.order() : this).finish();
    for (int i = 0; i < order.length; i++) {
      order[i] = ranking.position(from + order[i]);
    }
    for (int i = 0; i < order.length; i++) {
      boolean tied =
          ranking.marksTies && i > 0 && compare(a[base + order[i]], a[base + order[i - 1]]) == 0;
      ranking.entries[from + i] = order[i] | (tied ? Ranking.TIED : 0);
    }
  }
}

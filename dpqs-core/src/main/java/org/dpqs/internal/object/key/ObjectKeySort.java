package org.dpqs.internal.object.key;

import java.util.Collections;
import java.util.Comparator;
import org.dpqs.internal.object.common.NaturalOrder;
import org.dpqs.internal.object.common.ObjectRanges;
import org.dpqs.internal.object.stable.StableSorts;
import org.jspecify.annotations.Nullable;

/**
 * Sorts groups of a {@link Ranking} by objects: as numbers or text if it can, else by comparing.
 */
final class ObjectKeySort<K extends @Nullable Object> {
  /** A group this small is finished by insertion. */
  static final int CUTOFF = 8;

  private final Ranking ranking;
  private final K[] keys;
  private final int base;
  private final boolean natural;
  private final Comparator<? super K> c;
  private final NumberSort numbers;
  private final StringSort strings;

  ObjectKeySort(Ranking ranking, K[] keys, int base, Comparator<? super K> c, boolean descending) {
    this.ranking = ranking;
    this.keys = keys;
    this.base = base;
    this.natural = NaturalOrder.is(c);
    this.c = descending ? Collections.reverseOrder(c) : c;
    this.numbers =
        new NumberSort(ranking, position -> NaturalKeys.number(keys[base + position]), descending);
    this.strings = new StringSort(ranking, keys, base, descending, this::sortByComparing);
  }

  void sort(int from, int to) {
    if (!natural
        || to - from <= CUTOFF
        || !NaturalKeys.hasKey(key(from))
        || !haveOneClass(from, to)) {
      sortByComparing(from, to);
    } else if (key(from) instanceof String) {
      strings.sort(from, to);
    } else {
      numbers.sort(from, to);
    }
  }

  private K key(int index) {
    return keys[base + ranking.position(index)];
  }

  private boolean haveOneClass(int from, int to) {
    Class<?> type = key(from).getClass();
    for (int i = from + 1; i < to; i++) {
      if (key(i) == null || key(i).getClass() != type) {
        return false;
      }
    }
    return true;
  }

  private void sortByComparing(int from, int to) {
    if (to - from <= CUTOFF) {
      insertionSort(from, to);
    } else {
      quicksort(from, to);
    }
    for (int i = from + 1; ranking.marksTies && i < to; i++) {
      if (c.compare(key(i), key(i - 1)) == 0) {
        ranking.markTie(i);
      }
    }
  }

  private void insertionSort(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int position = ranking.position(i);
      int slot = i;
      for (; slot > from && c.compare(keys[base + position], key(slot - 1)) < 0; slot--) {
        ranking.entries[slot] = ranking.entries[slot - 1];
      }
      ranking.entries[slot] = position;
    }
  }

  private void quicksort(int from, int to) {
    K[] group = ObjectRanges.newArray(keys, to - from);
    for (int i = from; i < to; i++) {
      group[i - from] = key(i);
    }
    int[] order = StableSorts.<K>argsort(group, c, null);
    for (int i = 0; i < order.length; i++) {
      order[i] = ranking.position(from + order[i]);
    }
    for (int i = 0; i < order.length; i++) {
      ranking.entries[from + i] = order[i];
    }
  }
}

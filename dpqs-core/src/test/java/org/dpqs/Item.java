package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Comparator;
import org.dpqs.patterns.Pattern;

/** An object with a key, and an id that tells it from others with that key. */
record Item(long key, int id) implements Comparable<Item> {
  static final Comparator<Item> BY_KEY = (x, y) -> Long.compare(x.key, y.key);

  static Item[] of(long[] keys) {
    Item[] items = new Item[keys.length];
    Arrays.setAll(items, i -> new Item(keys[i], i));
    return items;
  }

  static Item[] of(Pattern pattern, int n) {
    return of(pattern.longs(n, n));
  }

  static Item[] stablySorted(Item[] items) {
    Item[] sorted = items.clone();
    Arrays.sort(sorted, BY_KEY);
    return sorted;
  }

  /** Asserts that {@code actual} is a permutation of items that are still in their first order. */
  static void assertNoneLost(Item[] original, Item[] actual) {
    Item[] byId = new Item[actual.length];
    for (Item item : actual) {
      byId[item.id] = item;
    }
    assertArrayEquals(original, byId);
  }

  @Override
  public int compareTo(Item other) {
    return BY_KEY.compare(this, other);
  }
}

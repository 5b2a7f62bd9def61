package org.dpqs.internal.object.key;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** An order of rows: one key or more, of which each breaks the ties of those before it. */
public final class Order {
  /**
   * A key costs the sort a pass over all rows, however few of them still tie. So the keys beyond
   * this many are only compared, together as one.
   */
  public static final int MAX_STEPS = 32;

  private final Key[] keys;

  public Order(Key... keys) {
    this.keys = keys;
  }

  /** The order by a comparator of rows that shows no keys. Each row is then its own key. */
  public static Order comparing(IntBinaryOperator rows) {
    Comparator<@Nullable Object> boxed = (x, y) -> rows.applyAsInt((Integer) x, (Integer) y);
    return new Order(new Key.OfObject(Integer::valueOf, boxed, false, false));
  }

  public int size() {
    return keys.length;
  }

  public Key key(int index) {
    return keys[index];
  }

  public Order then(Order next) {
    Key[] all = Arrays.copyOf(keys, keys.length + next.keys.length);
    System.arraycopy(next.keys, 0, all, keys.length, next.keys.length);
    return new Order(all);
  }

  public Order reversed() {
    Key[] flipped = new Key[keys.length];
    for (int i = 0; i < keys.length; i++) {
      flipped[i] = keys[i].reversed();
    }
    return new Order(flipped);
  }

  /** The same order in at most {@link #MAX_STEPS} keys. */
  public Order shortened() {
    if (keys.length <= MAX_STEPS) {
      return this;
    }
    int kept = MAX_STEPS - 1;
    return new Order(Arrays.copyOf(keys, kept)).then(comparing((x, y) -> compareFrom(kept, x, y)));
  }

  /** Compares two rows. It reads a key only if they tie in all keys before it. */
  public int compare(int x, int y) {
    return compareFrom(0, x, y);
  }

  private int compareFrom(int firstKey, int x, int y) {
    int sign = 0;
    for (int i = firstKey; sign == 0 && i < keys.length; i++) {
      sign = keys[i].compare(x, y);
    }
    return sign;
  }
}

package org.dpqs.internal.object.order;

import java.util.Collections;
import java.util.Comparator;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.letters.KnownOrders;
import org.jspecify.annotations.Nullable;

/** Tells whether a user wrote the code that compares. Only such code is worth a guard. */
public final class Blame {
  private Blame() {}

  /** False if a comparator, or else the natural order of an element, is known to be no user's. */
  public static boolean mayCallUser(@Nullable Object c, @Nullable Object element) {
    boolean natural = c == null || c == Collections.reverseOrder();
    return natural ? Compare.isUsers(null, element) : !KnownOrders.has(c);
  }

  /** Whether comparing two elements calls a user's {@code compare} or {@code compareTo}. */
  public static boolean callsUser(
      @Nullable Comparator<?> c, @Nullable Object x, @Nullable Object y) {
    return callsUser(Order.of(c), x, 0, y, 0);
  }

  /** The same with their rows. A comparator that cannot be opened counts as a user's. */
  public static boolean callsUser(
      Order order, @Nullable Object x, int xRow, @Nullable Object y, int yRow) {
    return reachesUser(Opener.open(order, Integer.MAX_VALUE), x, xRow, y, yRow);
  }

  private static boolean reachesUser(
      Order order, @Nullable Object x, int xRow, @Nullable Object y, int yRow) {
    for (int i = 0; i < order.size(); i++) {
      Key key = order.key(i);
      if (!key.isNumber && !key.isNull(x, xRow) && !key.isNull(y, yRow)) {
        Object xObject = key.object(x, xRow);
        Object yObject = key.object(y, yRow);
        if (key.order instanceof Order inner
            ? reachesUser(inner, xObject, xRow, yObject, yRow)
            : mayCallUser(key.comparer(), xObject) || mayCallUser(key.comparer(), yObject)) {
          return true;
        }
      }
      if (key.compare(x, xRow, y, yRow) != 0) {
        break;
      }
    }
    return false;
  }
}

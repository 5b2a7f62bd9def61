package org.dpqs;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.util.Comparator;
import org.dpqs.KeyComparator.Step;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;
import org.jspecify.annotations.Nullable;

/**
 * The serial form of {@link KeyComparator}, version 1. Every later release must read it.
 *
 * <pre>
 *   previous   the comparator that the step adds to, or null if it is the first
 *   step       what the step does
 *   key        its function, or null if it has none
 *   order      its comparator, or null if it has none
 * </pre>
 */
final class KeyComparatorForm {
  private KeyComparatorForm() {}

  static ObjectStreamField[] fields() {
    return new ObjectStreamField[] {
      new ObjectStreamField("previous", KeyComparator.class),
      new ObjectStreamField("step", Step.class),
      new ObjectStreamField("key", Object.class),
      new ObjectStreamField("order", Comparator.class)
    };
  }

  /** Writes a chain as its two halves, so that a long one needs little stack. */
  static void write(Order keys, ObjectOutputStream out) throws IOException {
    ObjectOutputStream.PutField fields = out.putFields();
    Key key = keys.key(0);
    if (keys.size() > 1) {
      fields.put("previous", comparator(keys.part(0, keys.size() / 2)));
      fields.put("step", Step.COMPARATOR);
      fields.put("order", comparator(keys.part(keys.size() / 2, keys.size())));
    } else if (key.descending) {
      fields.put("previous", comparator(keys.reversed()));
      fields.put("step", Step.REVERSE);
    } else if (key.isNumber) {
      fields.put("step", stepOfNumber(key.kind));
      fields.put("key", key.function);
    } else {
      boolean self = key.function == null;
      Comparator<?> order = key.order instanceof Order inner ? comparator(inner) : key.order;
      fields.put("step", self ? Step.COMPARATOR : Step.KEY);
      fields.put("key", key.function);
      fields.put("order", order == null && self ? Comparator.naturalOrder() : order);
    }
    out.writeFields();
  }

  private static KeyComparator<?> comparator(Order keys) {
    return new KeyComparator<>(keys, null);
  }

  private static Step stepOfNumber(Key.Kind kind) {
    return kind == Key.Kind.INT ? Step.INT : kind == Key.Kind.LONG ? Step.LONG : Step.DOUBLE;
  }

  @SuppressWarnings("unchecked") // The previous one was stored as a part of this one.
  static <T extends @Nullable Object> KeyComparator<T> read(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    ObjectInputStream.GetField fields = in.readFields();
    KeyComparator<T> previous = (KeyComparator<T>) fields.get("previous", null);
    Step step = (Step) fields.get("step", null);
    return step == Step.REVERSE
        ? previous.reversed()
        : KeyComparator.add(
            previous, step, fields.get("key", null), (Comparator<?>) fields.get("order", null));
  }
}

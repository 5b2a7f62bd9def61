package org.dpqs.internal.object.key;

import java.text.Collator;
import java.util.Comparator;
import org.dpqs.internal.loading.Host;
import org.dpqs.internal.object.letters.KnownOrders;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.word.WordSort;
import org.jspecify.annotations.Nullable;

/**
 * Tells people what a long sort would do with an order. It opens the order as a sort does, and
 * walks the {@link Level}s of a sort of no rows. It calls nothing of the user's, not even {@code
 * toString}.
 */
public final class Explanation {
  /** Begins a line of advice below a key. */
  private static final String ADVICE = "\n   ";

  private final StringBuilder text = new StringBuilder();
  private int keys;

  /** Whether the first key can be read. If not, the key sort never starts. */
  private boolean sortsByKeys;

  /** Whether that is so only for some classes. */
  private boolean dependsOnClass;

  private Explanation() {}

  /** A null comparator means natural order. */
  public static String of(@Nullable Comparator<?> c) {
    Order closed = Order.of(c);
    Order order = KeySorter.opened(closed, Integer.MAX_VALUE);
    Explanation explanation = new Explanation();
    explanation.describeAll(
        new Level(new WordSort(0), Rows.range(0, 0), order, Level.MAX_LEVELS, null), false, "");
    return explanation.verdict(closed.key(0).hidesKeys()) + explanation.text;
  }

  private String verdict(boolean opened) {
    if (!sortsByKeys) {
      return "A sort reads no key of this order, since it cannot read the first. It only compares.";
    }
    return "A long sort reads the keys of this order"
        + (opened ? " from " + KeySorter.MIN_OPENED + " elements on" : "")
        + (dependsOnClass ? ", if it can read the first." : ".");
  }

  private void describeAll(Level first, boolean insideKey, String nulls) {
    for (Level level = first;
        level != null && keys <= Level.MAX_LEVELS;
        level = level.nextInOrder()) {
      Key key = level.key;
      boolean isKey = insideKey || key.function != null;
      if (level.inner == null) {
        describe(level, isKey, nulls);
      } else {
        describeAll(
            level.inner,
            isKey,
            !key.isNullCheck() ? nulls : key.descending ? ", nulls last" : ", nulls first");
      }
    }
  }

  private void describe(Level level, boolean isKey, String nulls) {
    Key key = level.key;
    sortsByKeys |= keys == 0 && level.mayBeRead;
    text.append("\n").append(++keys).append(". ");
    if (key.order instanceof Order || keys > Level.MAX_LEVELS) {
      text.append("The keys from here on: called, as a sort reads only so many.");
      return;
    }
    text.append(what(key, isKey))
        .append(key.descending ? ", reversed" : "")
        .append(nulls)
        .append(": ");
    if (!level.mayBeRead) {
      text.append(sortsByKeys ? "called for elements that tie so far." : "called.")
          .append(ADVICE)
          .append(remedy(key));
    } else if (!sortsByKeys) {
      text.append("called, though it could be read.");
    } else if (key.isNumber || key.order != null) {
      text.append("read.");
    } else {
      dependsOnClass |= keys == 1;
      text.append(
          "read if it is a String, a boxed primitive, an enum or another class that the manual lists."
              + ADVICE
              + "Any other compareTo is only called: compare by the fields that it uses instead.");
    }
  }

  private static String what(Key key, boolean isKey) {
    if (key.isNumber) {
      return key.kind == Key.Kind.INT
          ? "An int key"
          : key.kind == Key.Kind.LONG ? "A long key" : "A double key";
    }
    String subject = isKey ? "An object key" : "The element";
    if (key.order == null) {
      return subject + " in natural order";
    }
    if (key.order == (Object) String.CASE_INSENSITIVE_ORDER) {
      return subject + " by String.CASE_INSENSITIVE_ORDER";
    }
    if (KnownOrders.has(key.order)) {
      return subject + " by " + (KnownOrders.isCollator(key.order) ? "a collator" : key.order);
    }
    Class<?> type = key.order.getClass();
    return subject
        + " by "
        + (type.isHidden() ? "a lambda in " + type.getNestHost().getName() : type.getName());
  }

  private static String remedy(Key key) {
    if (key.order == null || KnownOrders.has(key.order)) {
      return "A sort reads only so many keys.";
    }
    if (key.order instanceof Collator) {
      return "Of the collators, only a RuleBasedCollator that is of no subclass is read.";
    }
    if (key.hidesKeys()) {
      return (Host.PLAIN
              ? "Under -Ddpqs.plain, no comparator of the JDK is opened."
              : "This comparator of the JDK cannot be opened, as after it was deserialized.")
          + ADVICE
          + "Build it with KeyComparator, whose keys are always read.";
    }
    return "A sort cannot see into a lambda or a class, such as those of Kotlin's compareBy and thenBy."
        + ADVICE
        + "Build the order from its keys, with Comparator.comparing or KeyComparator.";
  }
}

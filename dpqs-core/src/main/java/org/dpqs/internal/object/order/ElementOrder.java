package org.dpqs.internal.object.order;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.dpqs.internal.loading.Host;
import org.dpqs.internal.object.key.Order;
import org.jspecify.annotations.Nullable;

/**
 * An order of elements as a chain of keys, of which each breaks the ties of those before it.
 * Natural order, a {@code KeyComparator} and the comparators of the JDK all come down to one. It is
 * immutable, and compares exactly as what it describes.
 */
@SuppressWarnings("unchecked") // A function only ever meets the elements that it was meant for.
public final class ElementOrder implements Comparator<@Nullable Object> {
  /** A key and its direction. */
  public record Link(ElementKey key, boolean descending) {
    /** Like the JDK, it descends by swapping the elements. */
    int compare(@Nullable Object x, @Nullable Object y) {
      return key.compare(descending ? y : x, descending ? x : y);
    }

    /** Functions are equal only to themselves, whatever their own {@code equals} says. */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Link link
          && descending == link.descending
          && key.getClass() == link.key.getClass()
          && key.function() == link.key.function()
          && Objects.equals(key.order(), link.key.order());
    }

    @Override
    public int hashCode() {
      return Objects.hash(System.identityHashCode(key.function()), key.order(), descending);
    }
  }

  public static final ElementOrder NATURAL =
      new ElementOrder(new ElementKey.OfObject(ElementKey.SELF, null), false);

  private final Link[] links;

  private ElementOrder(Link... links) {
    this.links = links;
  }

  private ElementOrder(ElementKey key, boolean descending) {
    this(new Link(key, descending));
  }

  /** The order of any comparator, without opening it. Null means natural order. */
  public static ElementOrder of(@Nullable Comparator<?> c) {
    if (c instanceof ElementOrder order) {
      return order;
    }
    if (c == null || c == Comparator.naturalOrder()) {
      return NATURAL;
    }
    if (c == Collections.reverseOrder()) {
      return NATURAL.reversed();
    }
    return new ElementOrder(
        new ElementKey.OfObject(ElementKey.SELF, (Comparator<@Nullable Object>) c), false);
  }

  /** The order of any comparator, with as many keys in view as a sort of this size pays for. */
  public static ElementOrder describe(@Nullable Comparator<?> c, int size) {
    ElementOrder closed = of(c);
    return size >= Insight.MIN_OPENED && !Host.PLAIN && closed.hasKeyToOpen()
        ? Opener.open(closed, size)
        : closed;
  }

  private boolean hasKeyToOpen() {
    for (int i = 0; i < Math.min(links.length, Order.MAX_STEPS); i++) {
      Comparator<?> c = links[i].key.order();
      if (c instanceof ElementOrder inner
          ? inner.hasKeyToOpen()
          : Insight.into(c) == Insight.BY_OPENING) {
        return true;
      }
    }
    return false;
  }

  /** The order by a {@code ToIntFunction}. */
  public static ElementOrder byInt(Object function) {
    return new ElementOrder(
        new ElementKey.OfInt((ToIntFunction<@Nullable Object>) function), false);
  }

  /** The order by a {@code ToLongFunction}. */
  public static ElementOrder byLong(Object function) {
    return new ElementOrder(
        new ElementKey.OfLong((ToLongFunction<@Nullable Object>) function), false);
  }

  /** The order by a {@code ToDoubleFunction}. */
  public static ElementOrder byDouble(Object function) {
    return new ElementOrder(
        new ElementKey.OfDouble((ToDoubleFunction<@Nullable Object>) function), false);
  }

  /** This order, applied to what a {@code Function} gives. */
  public ElementOrder ofKey(Object function) {
    Function<@Nullable Object, ?> key = (Function<@Nullable Object, ?>) function;
    if (links.length == 1
        && links[0].key instanceof ElementKey.OfObject plain
        && plain.function() == ElementKey.SELF) {
      return new ElementOrder(new ElementKey.OfObject(key, plain.order()), links[0].descending);
    }
    return new ElementOrder(new ElementKey.OfObject(key, this), false);
  }

  /** This order, with the nulls before or after all else. */
  ElementOrder withNulls(boolean first) {
    return new ElementOrder(new ElementKey.NullCheck(first, this), false);
  }

  public ElementOrder then(ElementOrder next) {
    Link[] all = Arrays.copyOf(links, links.length + next.links.length);
    System.arraycopy(next.links, 0, all, links.length, next.links.length);
    return new ElementOrder(all);
  }

  @Override
  public ElementOrder reversed() {
    Link[] flipped = new Link[links.length];
    for (int i = 0; i < links.length; i++) {
      flipped[i] = new Link(links[i].key, !links[i].descending);
    }
    return new ElementOrder(flipped);
  }

  /** The order by some of the keys. */
  public ElementOrder part(int from, int to) {
    return new ElementOrder(Arrays.copyOfRange(links, from, to));
  }

  public int size() {
    return links.length;
  }

  public Link link(int index) {
    return links[index];
  }

  @Override
  public int compare(@Nullable Object x, @Nullable Object y) {
    int sign = links[0].compare(x, y);
    return sign != 0 ? sign : compareFrom(1, x, y);
  }

  /** Compares two elements by the keys from an index on. */
  int compareFrom(int index, @Nullable Object x, @Nullable Object y) {
    int sign = 0;
    for (int i = index; sign == 0 && i < links.length; i++) {
      sign = links[i].compare(x, y);
    }
    return sign;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ElementOrder order && Arrays.equals(links, order.links);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(links);
  }
}

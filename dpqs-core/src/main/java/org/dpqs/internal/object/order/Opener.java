package org.dpqs.internal.object.order;

import java.io.IOException;
import java.lang.invoke.SerializedLambda;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/**
 * Reads the keys of the comparators that the JDK's factories make, by public API alone.
 *
 * <p>Each factory gives one class, whatever its arguments, and documents its result as
 * serializable, which lets a {@link Peephole} see them. Nothing promises which argument stands
 * where, so every factory is first tried on a probe. What is not recognised stays an opaque key.
 */
public final class Opener {
  /** Each level costs stack. The links of a chain are not levels. */
  private static final int MAX_DEPTH = 16;

  private static final Function<Map.Entry<?, ?>, ?> ENTRY_KEY = Map.Entry::getKey;
  private static final Function<Map.Entry<?, ?>, ?> ENTRY_VALUE = Map.Entry::getValue;

  /** Stands for a comparator of the user's. */
  private static final Comparator<String> MARK = String::compareTo;

  private enum Factory {
    INT,
    LONG,
    DOUBLE,
    KEY,
    KEY_IN_ORDER,
    ENTRY_KEY,
    ENTRY_VALUE,
    THEN,
    REVERSED,
    NULLS
  }

  /** Empty on a JDK that fails a probe, or where a security manager forbids the peephole. */
  private static final Map<Class<?>, Factory> FACTORIES = probe();

  private final Map<Class<?>, Factory> factories;
  private final Peephole peephole = new Peephole();

  private Opener(Map<Class<?>, Factory> factories) throws IOException {
    this.factories = factories;
  }

  /** The order of a comparator, with as many of its keys in view as can be seen. */
  public static Order open(Comparator<?> c) {
    try {
      return FACTORIES.isEmpty() ? Order.of(c) : new Opener(FACTORIES).open(c, MAX_DEPTH);
    } catch (IOException | RuntimeException e) {
      return Order.of(c);
    }
  }

  private Order open(Object c, int depth) throws IOException {
    if (c instanceof Order order) {
      return openKeys(order, depth);
    }
    Factory factory = depth == 0 ? null : factories.get(c.getClass());
    if (factory == null) {
      return Order.of((Comparator<?>) c);
    }
    return switch (factory) {
      case INT -> Order.byInt(peephole.captured(c)[0]);
      case LONG -> Order.byLong(peephole.captured(c)[0]);
      case DOUBLE -> Order.byDouble(peephole.captured(c)[0]);
      case KEY -> Order.NATURAL.ofKey(peephole.captured(c)[0]);
      case KEY_IN_ORDER -> {
        Object[] parts = peephole.captured(c);
        yield open(parts[0], depth - 1).ofKey(parts[1]);
      }
      case ENTRY_KEY, ENTRY_VALUE -> {
        Object[] parts = peephole.captured(c);
        Order inner = parts.length == 0 ? Order.NATURAL : open(parts[0], depth - 1);
        yield inner.ofKey(factory == Factory.ENTRY_KEY ? ENTRY_KEY : ENTRY_VALUE);
      }
      case THEN -> openChain(c, depth);
      case REVERSED -> open(((Comparator<?>) c).reversed(), depth - 1).reversed();
      case NULLS -> openNulls(c, depth);
    };
  }

  /** A chain leans to the left, so it is read from its last link. */
  private Order openChain(Object chain, int depth) throws IOException {
    Order later = null;
    Object rest = chain;
    while (rest.getClass() == chain.getClass()) {
      Object[] parts = peephole.captured(rest);
      Order link = open(parts[1], depth - 1);
      later = later == null ? link : link.then(later);
      rest = parts[0];
    }
    return open(rest, depth - 1).then(later);
  }

  /**
   * The comparator inside is a field, and writing it would run its {@code writeReplace}. But a
   * further key is handed on to it, and that gives a lambda which has captured it. A class may
   * answer that call with another comparator, so the field has the last word.
   */
  @SuppressWarnings("unchecked") // It meets a null, and so never looks at the string.
  private Order openNulls(Object c, int depth) throws IOException {
    Comparator<String> withNulls = (Comparator<String>) c;
    if (peephole.inside(withNulls.thenComparing(MARK)) instanceof SerializedLambda form
        && form.getCapturedArgCount() == 2
        && form.getCapturedArg(1) == MARK) {
      Object inner = form.getCapturedArg(0);
      if (inner.getClass().getClassLoader() == null && peephole.holds(c, inner)) {
        return open(inner, depth - 1).withNulls(withNulls.compare(null, ""));
      }
    }
    return Order.of(withNulls);
  }

  /** Opens the comparators that a {@code KeyComparator} was given. */
  private Order openKeys(Order order, int depth) throws IOException {
    Order all = null;
    for (int i = 0; i < order.size(); i++) {
      Key key = order.key(i);
      Order own = new Order(key);
      if (key.order() != null && depth > 0) {
        own = open(key.order(), depth - 1);
        own = key.function() == null ? own : own.ofKey(key.function());
        own = key.descending() ? own.reversed() : own;
      }
      all = all == null ? own : all.then(own);
    }
    return all;
  }

  /** A comparator from a factory, and what it must open as. */
  private record Probe(Factory factory, Comparator<?> c, Order expected) {}

  private static Map<Class<?>, Factory> probe() {
    ToIntFunction<String> toInt = String::length;
    ToLongFunction<String> toLong = String::length;
    ToDoubleFunction<String> toDouble = String::length;
    Function<String, String> toKey = String::trim;
    Comparator<String> byKey = Comparator.comparing(toKey);
    Order ofKey = Order.NATURAL.ofKey(toKey);
    Order marked = Order.of(MARK);
    List<Probe> probes =
        List.of(
            new Probe(Factory.INT, Comparator.comparingInt(toInt), Order.byInt(toInt)),
            new Probe(Factory.LONG, Comparator.comparingLong(toLong), Order.byLong(toLong)),
            new Probe(
                Factory.DOUBLE, Comparator.comparingDouble(toDouble), Order.byDouble(toDouble)),
            new Probe(Factory.KEY, byKey, ofKey),
            new Probe(Factory.KEY_IN_ORDER, Comparator.comparing(toKey, MARK), marked.ofKey(toKey)),
            new Probe(
                Factory.ENTRY_KEY,
                Map.Entry.<String, String>comparingByKey(),
                Order.NATURAL.ofKey(ENTRY_KEY)),
            new Probe(Factory.ENTRY_KEY, Map.Entry.comparingByKey(MARK), marked.ofKey(ENTRY_KEY)),
            new Probe(
                Factory.ENTRY_VALUE,
                Map.Entry.<String, String>comparingByValue(),
                Order.NATURAL.ofKey(ENTRY_VALUE)),
            new Probe(
                Factory.ENTRY_VALUE, Map.Entry.comparingByValue(MARK), marked.ofKey(ENTRY_VALUE)),
            new Probe(Factory.THEN, byKey.thenComparing(MARK), ofKey.then(marked)),
            new Probe(Factory.REVERSED, byKey.reversed(), ofKey.reversed()),
            new Probe(Factory.NULLS, Comparator.nullsFirst(byKey), ofKey.withNulls(-1)),
            new Probe(Factory.NULLS, Comparator.nullsLast(byKey), ofKey.withNulls(1)));
    Map<Class<?>, Factory> factories = new HashMap<>();
    for (Probe probe : probes) {
      factories.put(probe.c.getClass(), probe.factory);
    }
    try {
      Opener opener = new Opener(factories);
      for (Probe probe : probes) {
        if (!probe.expected.equals(opener.open(probe.c, MAX_DEPTH))) {
          return Map.of();
        }
      }
      return factories;
    } catch (IOException | RuntimeException | Error e) { // A native image may throw a plain Error.
      return Map.of();
    }
  }
}

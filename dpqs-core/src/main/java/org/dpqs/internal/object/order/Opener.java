package org.dpqs.internal.object.order;

import java.io.IOException;
import java.lang.invoke.SerializedLambda;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads the keys of the comparators that the JDK's factories make, by public API alone.
 *
 * <p>Each factory gives one class, whatever its arguments, and documents its result as
 * serializable, which lets a {@link Peephole} see them. Nothing promises which argument stands
 * where, so a factory is first tried on marks. What is not recognised stays an opaque key.
 */
public final class Opener {
  /** Each level costs stack. The links of a chain are not levels. */
  private static final int MAX_DEPTH = 16;

  private static final Mark FIRST = new Mark();
  private static final Mark SECOND = new Mark();

  /** For a mark that the stream meets: its cache of classes could keep this library loaded. */
  private static final Comparator<String> JDK_MARK = String.CASE_INSENSITIVE_ORDER;

  /** The commonest come first, since a JVM takes a millisecond to link each that is tried. */
  private enum Factory {
    THEN(2),
    KEY(1),
    INT(1),
    LONG(1),
    DOUBLE(1),
    REVERSED(1),
    NULLS(1),
    KEY_IN_ORDER(2),
    ENTRY_VALUE(0),
    ENTRY_KEY(0),
    ENTRY_VALUE_IN_ORDER(1),
    ENTRY_KEY_IN_ORDER(1);

    final int parts;

    Factory(int parts) {
      this.parts = parts;
    }

    /** Its comparator of the marks, whose parts must come out in their order. */
    Comparator<?> ofMarks() {
      return switch (this) {
        case THEN -> FIRST.thenComparing((Comparator<String>) SECOND);
        case KEY -> Comparator.comparing(FIRST);
        case INT -> Comparator.comparingInt(FIRST);
        case LONG -> Comparator.comparingLong(FIRST);
        case DOUBLE -> Comparator.comparingDouble(FIRST);
        case REVERSED -> FIRST.reversed();
        case NULLS -> Comparator.nullsFirst(JDK_MARK);
        case KEY_IN_ORDER -> Comparator.comparing(SECOND, FIRST);
        case ENTRY_VALUE -> Map.Entry.<String, String>comparingByValue();
        case ENTRY_KEY -> Map.Entry.<String, String>comparingByKey();
        case ENTRY_VALUE_IN_ORDER -> Map.Entry.comparingByValue(FIRST);
        case ENTRY_KEY_IN_ORDER -> Map.Entry.comparingByKey(FIRST);
      };
    }
  }

  /** The classes whose factories have passed. Threads that race find the same. */
  private static final Map<Class<?>, Factory> PASSED = new ConcurrentHashMap<>();

  private final Peephole peephole = new Peephole();

  private Opener() throws IOException {}

  /** The order of a comparator, with as many of its keys in view as can be seen. */
  public static Order open(Comparator<?> c) {
    try {
      return new Opener().open(c, MAX_DEPTH);
    } catch (VirtualMachineError e) {
      throw e;
    } catch (IOException | RuntimeException | Error e) {
      return Order.of(c); // A security manager forbids the peephole, or a native image does.
    }
  }

  private Order open(Object c, int depth) throws IOException {
    if (c instanceof Order order) {
      return openKeys(order, depth);
    }
    Comparator<?> comparator = (Comparator<?>) c;
    Factory factory = depth > 0 && Order.mayOpen(comparator) ? factoryOf(c) : null;
    Object[] parts = factory == null || factory == Factory.THEN ? null : parts(factory, c);
    if (factory == null || (parts != null && parts.length != factory.parts)) {
      return Order.of(comparator);
    }
    return switch (factory) {
      case THEN -> openChain(c, depth);
      case KEY -> Order.NATURAL.ofKey(parts[0]);
      case INT -> Order.byInt(parts[0]);
      case LONG -> Order.byLong(parts[0]);
      case DOUBLE -> Order.byDouble(parts[0]);
      case REVERSED -> open(parts[0], depth - 1).reversed();
      case NULLS -> open(parts[0], depth - 1).withNulls(ofStrings(c).compare(null, ""));
      case KEY_IN_ORDER -> open(parts[0], depth - 1).ofKey(parts[1]);
      case ENTRY_VALUE, ENTRY_KEY, ENTRY_VALUE_IN_ORDER, ENTRY_KEY_IN_ORDER -> {
        boolean byKey = factory == Factory.ENTRY_KEY || factory == Factory.ENTRY_KEY_IN_ORDER;
        Function<Map.Entry<?, ?>, ?> part = byKey ? Map.Entry::getKey : Map.Entry::getValue;
        yield (parts.length == 0 ? Order.NATURAL : open(parts[0], depth - 1)).ofKey(part);
      }
    };
  }

  private @Nullable Factory factoryOf(Object c) throws IOException {
    Factory known = PASSED.get(c.getClass());
    if (known != null) {
      return known;
    }
    for (Factory factory : Factory.values()) {
      Comparator<?> marked = factory.ofMarks();
      Object[] marks = {factory == Factory.NULLS ? JDK_MARK : FIRST, SECOND};
      if (marked.getClass() == c.getClass()
          && Arrays.equals(parts(factory, marked), Arrays.copyOf(marks, factory.parts))) {
        PASSED.put(c.getClass(), factory);
        return factory;
      }
    }
    return null;
  }

  private Object[] parts(Factory factory, Object c) throws IOException {
    if (factory == Factory.REVERSED) {
      return new Object[] {((Comparator<?>) c).reversed()};
    }
    return factory == Factory.NULLS ? insideNulls(c) : peephole.captured(c);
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
   * The comparator that {@code nullsFirst} or {@code nullsLast} was given; or nothing if that is a
   * user's. It is a field, and writing it would run its {@code writeReplace}. But a further key is
   * handed on to it, and that gives a lambda which has captured it. A class may answer that call
   * with another comparator, so the field has the last word.
   */
  private Object[] insideNulls(Object c) throws IOException {
    Comparator<String> further = SECOND;
    if (peephole.inside(ofStrings(c).thenComparing(further)) instanceof SerializedLambda form
        && form.getCapturedArgCount() == 2
        && form.getCapturedArg(1) == further) {
      Object inner = form.getCapturedArg(0);
      if (!Order.isUsers((Comparator<?>) inner) && peephole.holds(c, inner)) {
        return new Object[] {inner};
      }
    }
    return new Object[0];
  }

  @SuppressWarnings("unchecked") // It meets a null or a mark, and so never looks at a string.
  private static Comparator<String> ofStrings(Object c) {
    return (Comparator<String>) c;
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

  /** Stands for any argument of a factory, and is never called. */
  private static final class Mark
      implements Comparator<String>,
          Function<String, String>,
          ToIntFunction<String>,
          ToLongFunction<String>,
          ToDoubleFunction<String> {
    @Override
    public int compare(String x, String y) {
      return x.compareTo(y);
    }

    @Override
    public String apply(String x) {
      return x;
    }

    @Override
    public int applyAsInt(String x) {
      return 0;
    }

    @Override
    public long applyAsLong(String x) {
      return 0;
    }

    @Override
    public double applyAsDouble(String x) {
      return 0;
    }
  }
}

package org.dpqs.internal.object.order;

import java.io.IOException;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.dpqs.internal.loading.Host;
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

  /** A sort may open so many comparators, and one more for every so many of its elements. */
  private static final int MIN_ALLOWANCE = 12;

  private static final int ELEMENTS_PER_COMPARATOR = 16;

  /** The key sort takes no more keys than so many comparators can give. */
  private static final int MAX_ALLOWANCE = 128;

  private static final Mark FIRST = new Mark();
  private static final Mark SECOND = new Mark();

  /** For a mark that the stream meets: its cache of classes could keep this library loaded. */
  private static final Comparator<String> JDK_MARK = String.CASE_INSENSITIVE_ORDER;

  /**
   * Each names the types of its parts, since a JVM takes a millisecond to link a factory that is
   * tried.
   */
  private enum Factory {
    THEN(Comparator.class, Comparator.class),
    KEY(Function.class),
    INT(ToIntFunction.class),
    LONG(ToLongFunction.class),
    DOUBLE(ToDoubleFunction.class),
    REVERSED(Comparator.class),
    NULLS(Comparator.class),
    KEY_IN_ORDER(Comparator.class, Function.class),
    ENTRY_VALUE,
    ENTRY_KEY,
    ENTRY_VALUE_IN_ORDER(Comparator.class),
    ENTRY_KEY_IN_ORDER(Comparator.class);

    @SuppressWarnings("ImmutableEnumChecker") // It is never written.
    final Class<?>[] parts;

    Factory(Class<?>... parts) {
      this.parts = parts;
    }

    /**
     * Whether it may have made a lambda that has captured some values, or else an object of a
     * class.
     */
    boolean mayHaveMade(@Nullable List<Object> captured) {
      if (this == REVERSED || this == NULLS || captured == null) {
        return captured == null && (this == REVERSED || this == NULLS);
      }
      boolean fits = captured.size() == parts.length;
      for (int i = 0; fits && i < parts.length; i++) {
        fits = parts[i].isInstance(captured.get(i));
      }
      return fits;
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

  /** How many more comparators may be opened. The others stay opaque keys. */
  private int allowance;

  private Opener(int allowance) throws IOException {
    this.allowance = allowance;
  }

  /** The same order, with as many of its keys in view as a sort of this size pays for. */
  public static Order open(Order closed, int size) {
    if (Host.PLAIN) {
      return closed;
    }
    int allowance = Math.min(MAX_ALLOWANCE, MIN_ALLOWANCE + size / ELEMENTS_PER_COMPARATOR);
    try {
      return new Opener(allowance).openKeys(closed, MAX_DEPTH);
    } catch (VirtualMachineError e) {
      throw e;
    } catch (IOException | RuntimeException | Error e) {
      return closed; // A security manager forbids the peephole, or a native image does.
    }
  }

  private Order openKeys(Order order, int depth) throws IOException {
    Order all = openKey(order.key(0), depth);
    int next = 1;
    for (; next < order.size() && next < MAX_ALLOWANCE; next++) {
      all = all.then(openKey(order.key(next), depth));
    }
    return next == order.size() ? all : all.then(order.part(next, order.size()));
  }

  private Order openKey(Key key, int depth) throws IOException {
    if (depth == 0 || allowance <= 0 || !key.hidesKeys()) {
      return new Order(key);
    }
    Order inner =
        key.order instanceof Order own ? openKeys(own, depth - 1) : takeApart(key.order, depth - 1);
    if (key.isNullCheck()) {
      return new Order(new Key(key.kind, key.function, inner, key.descending));
    }
    Order ascending = key.function == null ? inner : inner.ofObject(key.kind, key.function);
    return key.descending ? ascending.reversed() : ascending;
  }

  private Order openPart(@Nullable Object c, int depth) throws IOException {
    return openKeys(Order.of((Comparator<?>) c), depth);
  }

  /** The order of a comparator of the JDK. */
  private Order takeApart(Comparator<?> c, int depth) throws IOException {
    Factory factory = factoryOf(c);
    List<Object> parts = factory == null ? List.of() : parts(factory, c);
    if (factory == null || parts.size() != factory.parts.length) {
      return Order.of(c);
    }
    allowance--;
    Object first = parts.isEmpty() ? null : parts.get(0);
    return switch (factory) {
      case THEN -> openChain(c.getClass(), parts, depth);
      case KEY -> Order.of(null).ofObject(Key.Kind.OBJECT, first);
      case INT -> Order.by(Key.Kind.INT, first);
      case LONG -> Order.by(Key.Kind.LONG, first);
      case DOUBLE -> Order.by(Key.Kind.DOUBLE, first);
      case REVERSED -> openPart(first, depth).reversed();
      case NULLS -> openPart(first, depth).withNulls(null, ofStrings(c).compare(null, "") < 0);
      case KEY_IN_ORDER -> openPart(first, depth).ofObject(Key.Kind.OBJECT, parts.get(1));
      case ENTRY_VALUE, ENTRY_KEY, ENTRY_VALUE_IN_ORDER, ENTRY_KEY_IN_ORDER -> {
        boolean byKey = factory == Factory.ENTRY_KEY || factory == Factory.ENTRY_KEY_IN_ORDER;
        Function<Map.Entry<?, ?>, ?> part = byKey ? Map.Entry::getKey : Map.Entry::getValue;
        yield openPart(first, depth).ofObject(Key.Kind.OBJECT, part);
      }
    };
  }

  private @Nullable Factory factoryOf(Object c) throws IOException {
    Factory known = PASSED.get(c.getClass());
    if (known != null) {
      return known;
    }
    if (!(c instanceof Serializable)) {
      return null;
    }
    List<Object> captured = c.getClass().isHidden() ? peephole.captured(c) : null;
    for (Factory factory : Factory.values()) {
      if (!factory.mayHaveMade(captured)) {
        continue;
      }
      Comparator<?> marked = factory.ofMarks();
      List<Object> marks = List.of(factory == Factory.NULLS ? JDK_MARK : FIRST, SECOND);
      if (marked.getClass() == c.getClass()
          && parts(factory, marked).equals(marks.subList(0, factory.parts.length))) {
        PASSED.put(c.getClass(), factory);
        return factory;
      }
    }
    return null;
  }

  /** The arguments that a factory was given. */
  private List<Object> parts(Factory factory, Object c) throws IOException {
    if (factory == Factory.REVERSED) {
      return List.of(((Comparator<?>) c).reversed());
    }
    return factory == Factory.NULLS ? insideNulls(c) : peephole.captured(c);
  }

  /**
   * A chain leans to the left, so it is taken apart from its last link. The links are then opened
   * from the first, since the allowance is best spent on those.
   */
  private Order openChain(Class<?> chain, List<Object> halves, int depth) throws IOException {
    Deque<Object> links = new ArrayDeque<>(); // Its copying constructor would link a lambda.
    links.push(halves.get(1));
    links.push(halves.get(0));
    for (; links.peek().getClass() == chain && allowance > 0; allowance--) {
      List<Object> parts = peephole.captured(links.pop());
      links.push(parts.get(1));
      links.push(parts.get(0));
    }
    Order all = openPart(links.pop(), depth);
    for (Object link : links) {
      all = all.then(openPart(link, depth));
    }
    return all;
  }

  /**
   * The comparator that {@code nullsFirst} or {@code nullsLast} was given, if it can be had. It is
   * a field, and a lambda there shows only as its serial form. If that form is of the JDK's own, a
   * further key is handed on to it, which gives a lambda that has captured it.
   */
  private List<Object> insideNulls(Object c) throws IOException {
    Object field = peephole.inside(c);
    if (!(field instanceof SerializedLambda lambda)) {
      return field != null && peephole.showedItself(field) ? List.of(field) : List.of();
    }
    Comparator<String> further = SECOND;
    if (lambda.getCapturingClass().startsWith("java/")
        && peephole.inside(ofStrings(c).thenComparing(further)) instanceof SerializedLambda chain
        && chain.getCapturedArgCount() == 2
        && chain.getCapturedArg(1) == further
        && peephole.hasForm(chain.getCapturedArg(0), lambda)) {
      return List.of(chain.getCapturedArg(0));
    }
    return List.of();
  }

  @SuppressWarnings("unchecked") // It meets a null or a mark, and so never looks at a string.
  private static Comparator<String> ofStrings(Object c) {
    return (Comparator<String>) c;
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

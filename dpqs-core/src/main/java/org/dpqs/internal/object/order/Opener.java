package org.dpqs.internal.object.order;

import java.io.IOException;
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
import org.dpqs.internal.object.key.Order;
import org.jspecify.annotations.Nullable;

/**
 * Reads the keys of the comparators that the JDK's factories make, by public API alone.
 *
 * <p>Each factory gives one class, whatever its arguments, and documents its result as
 * serializable, which lets a {@link Peephole} see them. Nothing promises which argument stands
 * where, so a factory is first tried on marks. What is not recognised stays an opaque key.
 */
final class Opener {
  /** Each level costs stack. The links of a chain are not levels. */
  private static final int MAX_DEPTH = 16;

  /** A sort may open so many comparators, and one more for every so many of its elements. */
  private static final int MIN_ALLOWANCE = 12;

  private static final int ELEMENTS_PER_COMPARATOR = 16;

  /** The key sort takes no more keys than so many comparators can give. */
  private static final int MAX_ALLOWANCE = 4 * Order.MAX_STEPS;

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

  /** How many more comparators may be opened. The others stay opaque keys. */
  private int allowance;

  private Opener(int allowance) throws IOException {
    this.allowance = allowance;
  }

  /** The same order, with as many of its keys in view as a sort of this size pays for. */
  static ElementOrder open(ElementOrder closed, int size) {
    int allowance = Math.min(MAX_ALLOWANCE, MIN_ALLOWANCE + size / ELEMENTS_PER_COMPARATOR);
    try {
      return new Opener(allowance).openLinks(closed, MAX_DEPTH);
    } catch (VirtualMachineError e) {
      throw e;
    } catch (IOException | RuntimeException | Error e) {
      return closed; // A security manager forbids the peephole, or a native image does.
    }
  }

  private ElementOrder open(Object c, int depth) throws IOException {
    if (c instanceof ElementOrder order) {
      return openLinks(order, depth - 1);
    }
    Comparator<?> comparator = (Comparator<?>) c;
    boolean opens = depth > 0 && allowance > 0 && Insight.into(comparator) == Insight.BY_OPENING;
    Factory factory = opens ? factoryOf(c) : null;
    List<Object> parts = factory == null ? List.of() : parts(factory, c);
    if (factory == null || parts.size() != factory.parts) {
      return ElementOrder.of(comparator);
    }
    allowance--;
    return switch (factory) {
      case THEN -> openChain(c.getClass(), parts, depth);
      case KEY -> ElementOrder.NATURAL.ofKey(parts.get(0));
      case INT -> ElementOrder.byInt(parts.get(0));
      case LONG -> ElementOrder.byLong(parts.get(0));
      case DOUBLE -> ElementOrder.byDouble(parts.get(0));
      case REVERSED -> open(parts.get(0), depth - 1).reversed();
      case NULLS -> open(parts.get(0), depth - 1).withNulls(ofStrings(c).compare(null, "") < 0);
      case KEY_IN_ORDER -> open(parts.get(0), depth - 1).ofKey(parts.get(1));
      case ENTRY_VALUE, ENTRY_KEY, ENTRY_VALUE_IN_ORDER, ENTRY_KEY_IN_ORDER -> {
        boolean byKey = factory == Factory.ENTRY_KEY || factory == Factory.ENTRY_KEY_IN_ORDER;
        Function<Map.Entry<?, ?>, ?> part = byKey ? Map.Entry::getKey : Map.Entry::getValue;
        yield (parts.isEmpty() ? ElementOrder.NATURAL : open(parts.get(0), depth - 1)).ofKey(part);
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
      List<Object> marks = List.of(factory == Factory.NULLS ? JDK_MARK : FIRST, SECOND);
      if (marked.getClass() == c.getClass()
          && parts(factory, marked).equals(marks.subList(0, factory.parts))) {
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
  private ElementOrder openChain(Class<?> chain, List<Object> halves, int depth)
      throws IOException {
    Deque<Object> links = new ArrayDeque<>(halves);
    for (; links.peek().getClass() == chain && allowance > 0; allowance--) {
      List<Object> parts = peephole.captured(links.pop());
      links.push(parts.get(1));
      links.push(parts.get(0));
    }
    ElementOrder all = open(links.pop(), depth - 1);
    for (Object link : links) {
      all = all.then(open(link, depth - 1));
    }
    return all;
  }

  /**
   * The comparator that {@code nullsFirst} or {@code nullsLast} was given; or nothing if that is a
   * user's. It is a field, and writing it would run its {@code writeReplace}. But a further key is
   * handed on to it, and that gives a lambda which has captured it. A class may answer that call
   * with another comparator, so the field has the last word.
   */
  private List<Object> insideNulls(Object c) throws IOException {
    Comparator<String> further = SECOND;
    if (peephole.inside(ofStrings(c).thenComparing(further)) instanceof SerializedLambda form
        && form.getCapturedArgCount() == 2
        && form.getCapturedArg(1) == further) {
      Object inner = form.getCapturedArg(0);
      if (Insight.into((Comparator<?>) inner) != Insight.NONE && peephole.holds(c, inner)) {
        return List.of(inner);
      }
    }
    return List.of();
  }

  @SuppressWarnings("unchecked") // It meets a null or a mark, and so never looks at a string.
  private static Comparator<String> ofStrings(Object c) {
    return (Comparator<String>) c;
  }

  /** Opens the comparators of the keys that the key sort will get to. */
  private ElementOrder openLinks(ElementOrder order, int depth) throws IOException {
    int count = Math.min(order.size(), Order.MAX_STEPS);
    ElementOrder all = openLink(order, 0, depth);
    for (int i = 1; i < count; i++) {
      all = all.then(openLink(order, i, depth));
    }
    return count == order.size() ? all : all.then(order.part(count, order.size()));
  }

  private ElementOrder openLink(ElementOrder order, int index, int depth) throws IOException {
    ElementOrder.Link link = order.link(index);
    if (link.key().order() == null || depth <= 0) {
      return order.part(index, index + 1);
    }
    Object function = link.key().function();
    ElementOrder inner = open(link.key().order(), depth);
    ElementOrder ascending = function == ElementKey.SELF ? inner : inner.ofKey(function);
    return link.descending() ? ascending.reversed() : ascending;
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

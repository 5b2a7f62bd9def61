package org.dpqs;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.dpqs.internal.object.common.NaturalOrder;
import org.dpqs.internal.object.key.KeyChain;
import org.dpqs.internal.object.key.KeyChain.Link;
import org.dpqs.internal.object.key.KeyOrder;
import org.jspecify.annotations.Nullable;

/**
 * A comparator whose keys the stable sorts of this library can see. Write {@code KeyComparator.} in
 * place of {@code Comparator.}: the order and the exceptions are the same, in any sort or
 * collection.
 *
 * <pre>{@code
 * DualPivot.sort(orders, KeyComparator.comparing(Order::customer).thenComparingLong(Order::cents));
 * }</pre>
 *
 * <p>{@link DualPivot#sort(Object[], Comparator)}, its variants and {@link
 * KeySort#argsort(Object[], Comparator)} sort by the first key, then each group of ties by the
 * next. Numbers and strings are sorted without comparing. A later key is read only for elements
 * that tie, and a comparator in the chain is really called. A key may be read more than once, and
 * one that throws never costs an element.
 *
 * <p>It is immutable, and serializable if its functions and comparators are.
 *
 * @param <T> the type of the elements
 */
@SuppressWarnings({"exports", "serial"})
public final class KeyComparator<T extends @Nullable Object>
    implements Comparator<T>, Serializable {
  private static final long serialVersionUID = 1;

  /** The names are part of the serial form. */
  private enum Step {
    INT,
    LONG,
    DOUBLE,
    KEY,
    COMPARATOR,
    REVERSE
  }

  /**
   * @serial what this step adds to, or null if it is the first
   */
  private final @Nullable KeyComparator<T> previous;

  /**
   * @serial what this step does
   */
  private final Step step;

  /**
   * @serial its function, or null if it has none
   */
  private final @Nullable Object key;

  /**
   * @serial its comparator, or null if it has none
   */
  private final @Nullable Comparator<?> order;

  private final transient KeyChain<T> chain;

  private KeyComparator(
      @Nullable KeyComparator<T> previous,
      Step step,
      @Nullable Object key,
      @Nullable Comparator<?> order) {
    this.previous = previous;
    this.step = step;
    this.key = key;
    this.order = order;
    if (step == Step.REVERSE) {
      this.chain = Objects.requireNonNull(previous).chain.reversed();
    } else {
      KeyChain<T> own = chainOf(step, key, order);
      this.chain = previous == null ? own : previous.chain.then(own);
    }
  }

  /** One step's twin from {@link Comparator}, which also refuses null, beside its link. */
  @SuppressWarnings("unchecked") // The public methods pair each step with its types.
  private static <T extends @Nullable Object> KeyChain<T> chainOf(
      Step step, @Nullable Object key, @Nullable Comparator<?> order) {
    return switch (step) {
      case INT -> {
        ToIntFunction<T> function = (ToIntFunction<T>) key;
        yield new KeyChain<>(Comparator.comparingInt(function), Link.<T>of(function::applyAsInt));
      }
      case LONG -> {
        ToLongFunction<T> function = (ToLongFunction<T>) key;
        yield new KeyChain<>(Comparator.comparingLong(function), Link.of(function));
      }
      case DOUBLE -> {
        ToDoubleFunction<T> function = (ToDoubleFunction<T>) key;
        yield new KeyChain<>(
            Comparator.comparingDouble(function),
            Link.<T>of(x -> KeyOrder.keyOf(function.applyAsDouble(x))));
      }
      case KEY -> {
        Function<T, Comparable<Object>> function = (Function<T, Comparable<Object>>) key;
        yield order == null
            ? new KeyChain<>(
                Comparator.comparing(function), Link.of(function, NaturalOrder.INSTANCE))
            : new KeyChain<>(
                Comparator.comparing(function, (Comparator<Object>) order),
                Link.of(function, order));
      }
      default ->
          order instanceof KeyComparator<?> keys
              ? (KeyChain<T>) keys.chain
              : new KeyChain<>(
                  (Comparator<T>) Objects.requireNonNull(order), Link.<T>of(null, order));
    };
  }

  /**
   * The twin of {@link Comparator#comparingInt(ToIntFunction)}.
   *
   * @param <T> the type of the elements
   * @param key gives the key of an element
   * @return the comparator
   */
  public static <T extends @Nullable Object> KeyComparator<T> comparingInt(
      ToIntFunction<? super T> key) {
    return new KeyComparator<>(null, Step.INT, key, null);
  }

  /**
   * The twin of {@link Comparator#comparingLong(ToLongFunction)}.
   *
   * @param <T> the type of the elements
   * @param key gives the key of an element
   * @return the comparator
   */
  public static <T extends @Nullable Object> KeyComparator<T> comparingLong(
      ToLongFunction<? super T> key) {
    return new KeyComparator<>(null, Step.LONG, key, null);
  }

  /**
   * The twin of {@link Comparator#comparingDouble(ToDoubleFunction)}.
   *
   * @param <T> the type of the elements
   * @param key gives the key of an element
   * @return the comparator
   */
  public static <T extends @Nullable Object> KeyComparator<T> comparingDouble(
      ToDoubleFunction<? super T> key) {
    return new KeyComparator<>(null, Step.DOUBLE, key, null);
  }

  /**
   * The twin of {@link Comparator#comparing(Function)}.
   *
   * @param <T> the type of the elements
   * @param <U> the type of the key
   * @param key gives the key of an element
   * @return the comparator
   */
  public static <T extends @Nullable Object, U extends Comparable<? super U>>
      KeyComparator<T> comparing(Function<? super T, ? extends U> key) {
    return new KeyComparator<>(null, Step.KEY, key, null);
  }

  /**
   * The twin of {@link Comparator#comparing(Function, Comparator)}.
   *
   * @param <T> the type of the elements
   * @param <U> the type of the key
   * @param key gives the key of an element
   * @param order the order of the keys
   * @return the comparator
   */
  public static <T extends @Nullable Object, U extends @Nullable Object> KeyComparator<T> comparing(
      Function<? super T, ? extends U> key, Comparator<? super U> order) {
    return new KeyComparator<>(null, Step.KEY, key, Objects.requireNonNull(order));
  }

  @Override
  public KeyComparator<T> thenComparingInt(ToIntFunction<? super T> key) {
    return new KeyComparator<>(this, Step.INT, key, null);
  }

  @Override
  public KeyComparator<T> thenComparingLong(ToLongFunction<? super T> key) {
    return new KeyComparator<>(this, Step.LONG, key, null);
  }

  @Override
  public KeyComparator<T> thenComparingDouble(ToDoubleFunction<? super T> key) {
    return new KeyComparator<>(this, Step.DOUBLE, key, null);
  }

  @Override
  public <U extends Comparable<? super U>> KeyComparator<T> thenComparing(
      Function<? super T, ? extends U> key) {
    return new KeyComparator<>(this, Step.KEY, key, null);
  }

  @Override
  public <U extends @Nullable Object> KeyComparator<T> thenComparing(
      Function<? super T, ? extends U> key, Comparator<? super U> order) {
    return new KeyComparator<>(this, Step.KEY, key, Objects.requireNonNull(order));
  }

  @Override
  public KeyComparator<T> thenComparing(Comparator<? super T> other) {
    return new KeyComparator<>(this, Step.COMPARATOR, null, other);
  }

  @Override
  public KeyComparator<T> reversed() {
    return new KeyComparator<>(this, Step.REVERSE, null, null);
  }

  @Override
  public int compare(T x, T y) {
    return chain.plain().compare(x, y);
  }

  KeyChain<T> chain() {
    return chain;
  }

  /**
   * Builds the chain anew.
   *
   * @return a comparator with the same steps
   */
  private Object readResolve() {
    return new KeyComparator<>(previous, step, key, order);
  }
}

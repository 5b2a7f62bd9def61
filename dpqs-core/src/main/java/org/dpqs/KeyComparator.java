package org.dpqs;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;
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
 * next. Numbers, strings, enums, dates and times are sorted without comparing. A later key is read
 * only for elements that tie, and a comparator in the chain is really called. A key may be read
 * more than once, and one that throws never costs an element.
 *
 * <p>The sorts can see the keys of the JDK's own comparators too, but only from 257 elements, and
 * where the host allows it. This class needs no such permission, and its keys are read from 32
 * elements, or from 101 if they are strings.
 *
 * <p>It is immutable, and serializable if its functions and comparators are.
 *
 * @param <T> the type of the elements
 * @since 0.2.0
 */
@SuppressWarnings({"exports", "serial"})
public final class KeyComparator<T extends @Nullable Object>
    implements Comparator<T>, Serializable {
  private static final long serialVersionUID = 1;

  /** What is done to a comparator. Stored ones name this class and its constants. */
  enum Step {
    INT,
    LONG,
    DOUBLE,
    KEY,
    COMPARATOR,
    REVERSE
  }

  /** A comparator is stored as a step, and the comparator that the step adds to. */
  @SuppressWarnings("UnusedVariable") // The streams read it.
  private static final ObjectStreamField[] serialPersistentFields = KeyComparatorForm.fields();

  private final Order keys;

  /** The comparator of which this is the reversal, if it was made as one. */
  private final @Nullable KeyComparator<T> mirror;

  /** What an object that was just read stands for. */
  private @Nullable KeyComparator<T> read;

  KeyComparator(Order keys, @Nullable KeyComparator<T> mirror) {
    this.keys = keys;
    this.mirror = mirror;
  }

  /** Adds a step, which is no reversal, to a comparator or to none. */
  static <T extends @Nullable Object> KeyComparator<T> add(
      @Nullable KeyComparator<T> previous,
      Step step,
      @Nullable Object key,
      @Nullable Comparator<?> order) {
    Objects.requireNonNull(step == Step.COMPARATOR ? order : key);
    Order own =
        switch (step) {
          case INT -> Order.by(Key.Kind.INT, key);
          case LONG -> Order.by(Key.Kind.LONG, key);
          case DOUBLE -> Order.by(Key.Kind.DOUBLE, key);
          default -> Order.of(order instanceof KeyComparator<?> inner ? inner.keys : order);
        };
    own = step == Step.KEY ? own.ofObject(Key.Kind.OBJECT, key) : own;
    return new KeyComparator<>(previous == null ? own : previous.keys.then(own), null);
  }

  /**
   * The twin of {@link Comparator#comparingInt(ToIntFunction)}.
   *
   * @param <T> the type of the elements
   * @param key gives the key of an element
   * @return the comparator
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> KeyComparator<T> comparingInt(
      ToIntFunction<? super T> key) {
    return add(null, Step.INT, key, null);
  }

  /**
   * The twin of {@link Comparator#comparingLong(ToLongFunction)}.
   *
   * @param <T> the type of the elements
   * @param key gives the key of an element
   * @return the comparator
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> KeyComparator<T> comparingLong(
      ToLongFunction<? super T> key) {
    return add(null, Step.LONG, key, null);
  }

  /**
   * The twin of {@link Comparator#comparingDouble(ToDoubleFunction)}.
   *
   * @param <T> the type of the elements
   * @param key gives the key of an element
   * @return the comparator
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> KeyComparator<T> comparingDouble(
      ToDoubleFunction<? super T> key) {
    return add(null, Step.DOUBLE, key, null);
  }

  /**
   * The twin of {@link Comparator#comparing(Function)}.
   *
   * @param <T> the type of the elements
   * @param <U> the type of the key
   * @param key gives the key of an element
   * @return the comparator
   * @since 0.2.0
   */
  public static <T extends @Nullable Object, U extends Comparable<? super U>>
      KeyComparator<T> comparing(Function<? super T, ? extends U> key) {
    return add(null, Step.KEY, key, null);
  }

  /**
   * The twin of {@link Comparator#comparing(Function, Comparator)}.
   *
   * @param <T> the type of the elements
   * @param <U> the type of the key
   * @param key gives the key of an element
   * @param order the order of the keys
   * @return the comparator
   * @since 0.2.0
   */
  public static <T extends @Nullable Object, U extends @Nullable Object> KeyComparator<T> comparing(
      Function<? super T, ? extends U> key, Comparator<? super U> order) {
    return add(null, Step.KEY, key, Objects.requireNonNull(order));
  }

  @Override
  public KeyComparator<T> thenComparingInt(ToIntFunction<? super T> key) {
    return add(this, Step.INT, key, null);
  }

  @Override
  public KeyComparator<T> thenComparingLong(ToLongFunction<? super T> key) {
    return add(this, Step.LONG, key, null);
  }

  @Override
  public KeyComparator<T> thenComparingDouble(ToDoubleFunction<? super T> key) {
    return add(this, Step.DOUBLE, key, null);
  }

  @Override
  public <U extends Comparable<? super U>> KeyComparator<T> thenComparing(
      Function<? super T, ? extends U> key) {
    return add(this, Step.KEY, key, null);
  }

  @Override
  public <U extends @Nullable Object> KeyComparator<T> thenComparing(
      Function<? super T, ? extends U> key, Comparator<? super U> order) {
    return add(this, Step.KEY, key, Objects.requireNonNull(order));
  }

  @Override
  public KeyComparator<T> thenComparing(Comparator<? super T> other) {
    return add(this, Step.COMPARATOR, null, other);
  }

  @Override
  public KeyComparator<T> reversed() {
    return mirror != null ? mirror : new KeyComparator<>(keys.reversed(), this);
  }

  @Override
  public int compare(T x, T y) {
    return keys.compare(x, y);
  }

  /**
   * Comparators are equal if they have the same functions and equal comparators, in the same order
   * and directions.
   *
   * @since 0.3.0
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KeyComparator<?> c && keys.equals(c.keys);
  }

  @Override
  public int hashCode() {
    return keys.hashCode();
  }

  Order order() {
    return keys;
  }

  /**
   * Writes the last step.
   *
   * @param out the stream
   * @throws IOException if a part is not serializable, or the stream fails
   */
  private void writeObject(ObjectOutputStream out) throws IOException {
    KeyComparatorForm.write(keys, out);
  }

  /**
   * Takes the stored step.
   *
   * @param in the stream
   * @throws IOException if the stream fails
   * @throws ClassNotFoundException if the class of a part is missing
   */
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    read = KeyComparatorForm.read(in);
  }

  /**
   * Gives the comparator that was read.
   *
   * @return a comparator with the stored steps
   */
  private Object readResolve() {
    return Objects.requireNonNull(read);
  }
}

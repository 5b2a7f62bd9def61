package org.dpqs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dpqs.internal.stream.DoubleBatches;
import org.dpqs.internal.stream.IntBatches;
import org.dpqs.internal.stream.Least;
import org.dpqs.internal.stream.LongBatches;
import org.dpqs.internal.stream.ObjectBatches;
import org.jspecify.annotations.Nullable;

/**
 * Sorted streams, sorted copies, and the least few of many.
 *
 * <pre>{@code
 * List<Order> newest =
 *     Sorted.stream(orders.stream(), Comparator.comparing(Order::placedAt).reversed())
 *         .limit(10)
 *         .toList();
 * List<String> names = people.stream().map(Person::name).collect(Sorted.toList());
 * }</pre>
 *
 * <p>Every method is stable, in parallel streams too: among equal elements, the first met comes
 * first. Nulls are allowed where the comparator allows them. A comparator is treated as by {@link
 * DualPivot}. A null argument is a {@link NullPointerException} at the call.
 *
 * <p>A sorted stream reads nothing before its terminal operation. It then holds all elements, as
 * {@code sorted()} does; but where only the first are read, it makes about one comparison per
 * element. So a comparison that would throw in a whole sort may never be made. Without a
 * comparator, a sequential source that is known to be in natural order is only passed on.
 *
 * <p>The source is used up at the call. A sequential one is asked for its characteristics then,
 * which opens a source that is made from a supplier. Closing either stream closes both. The result
 * is parallel if the source is. A later {@code parallel()} does not reach back to the steps of a
 * sequential source, so call it before.
 *
 * @since 0.3.0
 */
@SuppressWarnings("exports")
public final class Sorted {
  private Sorted() {}

  /**
   * Gives what {@link Stream#sorted()} gives, sorted only as far as it is read.
   *
   * @param <T> the element type
   * @param source the stream, which this uses up
   * @return the sorted stream
   * @since 0.3.0
   */
  public static <T extends Comparable<? super T>> Stream<T> stream(Stream<? extends T> source) {
    return Sorted.<T>stream(source, Comparator.naturalOrder(), true);
  }

  /**
   * Gives what {@link Stream#sorted(Comparator)} gives, sorted only as far as it is read.
   *
   * @param <T> the element type
   * @param source the stream, which this uses up
   * @param c the order
   * @return the sorted stream
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> Stream<T> stream(
      Stream<? extends T> source, Comparator<? super T> c) {
    return Sorted.<T>stream(source, c, false);
  }

  private static <T extends @Nullable Object> Stream<T> stream(
      Stream<? extends T> source, Comparator<? super T> c, boolean natural) {
    return ObjectBatches.<T>stream(
        source,
        order(c),
        natural,
        Arguments.CHECKS_ORDER ? all -> Arguments.<T>checkOrder(all, c) : null);
  }

  /**
   * Gives what {@link IntStream#sorted()} gives, sorted only as far as it is read.
   *
   * @param source the stream, which this uses up
   * @return the sorted stream
   * @since 0.3.0
   */
  public static IntStream stream(IntStream source) {
    return IntBatches.stream(source);
  }

  /**
   * Gives what {@link LongStream#sorted()} gives, sorted only as far as it is read.
   *
   * @param source the stream, which this uses up
   * @return the sorted stream
   * @since 0.3.0
   */
  public static LongStream stream(LongStream source) {
    return LongBatches.stream(source);
  }

  /**
   * Gives what {@link DoubleStream#sorted()} gives, sorted only as far as it is read.
   *
   * @param source the stream, which this uses up
   * @return the sorted stream
   * @since 0.3.0
   */
  public static DoubleStream stream(DoubleStream source) {
    return DoubleBatches.stream(source);
  }

  /**
   * Copies elements into a list in natural order.
   *
   * @param <T> the element type
   * @param elements the elements, which are left as they are
   * @return a new, modifiable list
   * @since 0.3.0
   */
  public static <T extends Comparable<? super T>> List<T> copyOf(Iterable<? extends T> elements) {
    return copyOf(elements, Comparator.naturalOrder());
  }

  /**
   * Copies elements into a sorted list.
   *
   * @param <T> the element type
   * @param elements the elements, which are left as they are
   * @param c the order
   * @return a new, modifiable list
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> List<T> copyOf(
      Iterable<? extends T> elements, Comparator<? super T> c) {
    Objects.requireNonNull(c, "c");
    return sorted(Arguments.<T>copy(elements), c);
  }

  /**
   * Collects elements into a list in natural order.
   *
   * @param <T> the element type
   * @return a collector that gives a new, modifiable list
   * @since 0.3.0
   */
  public static <T extends Comparable<? super T>> Collector<T, ?, List<T>> toList() {
    return toList(Comparator.<T>naturalOrder());
  }

  /**
   * Collects elements into a sorted list.
   *
   * @param <T> the element type
   * @param c the order
   * @return a collector that gives a new, modifiable list
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> Collector<T, ?, List<T>> toList(
      Comparator<? super T> c) {
    Objects.requireNonNull(c, "c");
    return Collectors.collectingAndThen(
        Collectors.<T, List<T>>toCollection(ArrayList::new), list -> sorted(list, c));
  }

  /**
   * Collects the k least elements in natural order, sorted. It holds at most 2k at a time, however
   * long the stream.
   *
   * @param <T> the element type
   * @param k how many to keep at most; {@link Integer#MAX_VALUE} keeps all
   * @return a collector that gives a new, modifiable list
   * @throws IllegalArgumentException if {@code k} is negative
   * @since 0.3.0
   */
  public static <T extends Comparable<? super T>> Collector<T, ?, List<T>> least(int k) {
    return least(k, Comparator.<T>naturalOrder());
  }

  /**
   * Collects the k least elements, sorted. It holds at most 2k at a time, however long the stream.
   *
   * @param <T> the element type
   * @param k how many to keep at most; {@link Integer#MAX_VALUE} keeps all
   * @param c the order
   * @return a collector that gives a new, modifiable list
   * @throws IllegalArgumentException if {@code k} is negative
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> Collector<T, ?, List<T>> least(
      int k, Comparator<? super T> c) {
    Collector<T, ?, List<T>> least = Least.<T>collector(Arguments.count(k), order(c));
    return Arguments.CHECKS_ORDER // The check needs all elements at once.
        ? Collectors.collectingAndThen(
            Sorted.<T>toList(c), all -> new ArrayList<>(all.subList(0, Math.min(k, all.size()))))
        : least;
  }

  private static <T extends @Nullable Object> @Nullable Comparator<? super T> order(
      Comparator<? super T> c) {
    return Arguments.order(Objects.requireNonNull(c, "c"));
  }

  private static <T extends @Nullable Object> List<T> sorted(
      List<T> list, Comparator<? super T> c) {
    DualPivot.sort(list, c);
    return list;
  }
}

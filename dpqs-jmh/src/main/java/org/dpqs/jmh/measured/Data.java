package org.dpqs.jmh.measured;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dpqs.DualPivot;
import org.dpqs.Sorted;
import org.dpqs.jmh.model.Generator;
import org.dpqs.jmh.model.Input;
import org.dpqs.jmh.model.Job;
import org.dpqs.patterns.Text;
import org.jspecify.annotations.Nullable;

/** Objects and their order, null if natural. Its methods make the jobs that sort them. */
record Data<E>(String name, Generator<List<E>> elements, @Nullable Comparator<? super E> order) {
  /** Makes an element that rises with a rank among n. */
  interface Maker<E> {
    E make(long rank, int n);
  }

  /** Elements that stand in their order as the keys of the shape do. */
  static <E> Data<E> ranked(String name, Maker<E> element, @Nullable Comparator<? super E> order) {
    return new Data<>(
        name,
        (shape, n, seed) ->
            IntStream.of(ranks(shape.longs(n, seed)))
                .mapToObj(rank -> element.make(rank, n))
                .toList(),
        order);
  }

  /** The place of each key among the sorted ones. Equal keys get one place. */
  static int[] ranks(long[] keys) {
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    return Arrays.stream(keys).mapToInt(key -> Arrays.binarySearch(sorted, key)).toArray();
  }

  static Data<String> text(String name, Text text, @Nullable Comparator<String> order) {
    return new Data<>(
        name, (shape, n, seed) -> Arrays.asList(text.generate(shape, n, seed)), order);
  }

  Data<E> by(String name, @Nullable Comparator<? super E> order) {
    return new Data<>(name, elements, order);
  }

  Job<E[]> inArray(IntFunction<E[]> newArray) {
    return new Job<>(
        name,
        Input.of(elements, list -> list.toArray(newArray)),
        a -> DualPivot.sort(a, order),
        a -> Arrays.sort(a, order),
        Arrays::equals);
  }

  Job<List<E>> inList() {
    return sorting(name, Input.of(elements, ArrayList::new));
  }

  Job<List<E>> inSubList() {
    return sorting(
        "sub-list-" + name,
        Input.of(elements, list -> new ArrayList<>(list).subList(1, list.size())));
  }

  private Job<List<E>> sorting(String name, Input<List<E>> input) {
    return new Job<>(
        name, input, list -> DualPivot.sort(list, order), list -> list.sort(order), List::equals);
  }

  Job<?> inStream() {
    return streaming("stream-of-" + name, stream -> stream);
  }

  Job<?> firstTenOfStream() {
    return streaming("stream-10-of-" + name, stream -> stream.limit(10));
  }

  private Job<?> streaming(String name, UnaryOperator<Stream<E>> then) {
    return Job.finding(
        name,
        Input.<List<E>, List<E>>of(elements, ArrayList::new),
        list -> then.apply(Sorted.stream(list.stream(), order)).toList(),
        list -> then.apply(list.stream().sorted(order)).toList(),
        (list, ours, rivals) -> ours.equals(rivals));
  }
}

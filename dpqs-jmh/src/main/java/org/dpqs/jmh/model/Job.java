package org.dpqs.jmh.model;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Work that we and a rival each do on a copy of one input. It knows nothing of how it is timed, so
 * it runs warm as well as in a fresh JVM.
 *
 * @param name what a table calls it; a {@code %s} stands for the length
 * @param check whether two copies agree, after our call on the first and the rival's on the second
 * @param <T> what a call works on
 */
public record Job<T>(
    String name, Input<T> input, Consumer<T> ours, Consumer<T> rival, BiPredicate<T, T> check) {
  /** Whether two results for an input agree. */
  public interface Agreement<T, R> {
    boolean test(T input, R ours, R rivals);
  }

  /** An input, with room for the result of a call. */
  public static final class Question<T, R> {
    private final T input;
    private @Nullable R answer;

    private Question(T input) {
      this.input = input;
    }
  }

  /** A job whose calls return their results. */
  public static <T, R> Job<Question<T, R>> finding(
      String name,
      Input<T> input,
      Function<T, R> ours,
      Function<T, R> rival,
      Agreement<T, R> check) {
    return new Job<>(
        name,
        input.map(Question::new),
        question -> question.answer = ours.apply(question.input),
        question -> question.answer = rival.apply(question.input),
        (x, y) -> x.answer != null && check.test(x.input, x.answer, y.answer));
  }

  public Job<T> named(String name) {
    return new Job<>(name, input, ours, rival, check);
  }

  /** The same with another call of ours. */
  public Job<T> by(String name, Consumer<T> ours) {
    return new Job<>(name, input, ours, rival, check);
  }

  public Job<T> against(Consumer<T> rival) {
    return new Job<>(name, input, ours, rival, check);
  }

  /** This job on so many inputs in a row. */
  public Job<List<T>> times(int count) {
    return new Job<>(
        name,
        (shape, length, seed) -> {
          List<Supplier<T>> inputs = input.makeSeveral(count, shape, length, seed);
          return () -> inputs.stream().map(Supplier::get).toList();
        },
        all -> all.forEach(ours),
        all -> all.forEach(rival),
        (x, y) -> IntStream.range(0, count).allMatch(i -> check.test(x.get(i), y.get(i))));
  }
}

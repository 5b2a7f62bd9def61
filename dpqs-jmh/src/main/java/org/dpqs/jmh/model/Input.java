package org.dpqs.jmh.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dpqs.patterns.Shape;

/** The input of a {@link Job}. Neither making it nor copying it is timed. */
public interface Input<T> {
  /** Each {@code get} gives a copy for one call. */
  Supplier<T> make(Shape shape, int length, long seed);

  /** The input of calls that change their data. */
  static <S, T> Input<T> of(Generator<S> data, Function<S, T> copy) {
    return (shape, length, seed) -> {
      S original = data.make(shape, length, seed);
      return () -> copy.apply(original);
    };
  }

  /** The input of calls that only read. */
  static <T> Input<T> shared(Generator<T> data) {
    return of(data, original -> original);
  }

  /** So many different inputs, which share no seed with those of another seed. */
  default List<Supplier<T>> makeSeveral(int count, Shape shape, int length, long seed) {
    List<Supplier<T>> inputs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      inputs.add(make(shape, length, seed * count + i));
    }
    return inputs;
  }

  default <U> Input<U> map(Function<T, U> wrap) {
    return (shape, length, seed) -> {
      Supplier<T> copies = make(shape, length, seed);
      return () -> wrap.apply(copies.get());
    };
  }
}

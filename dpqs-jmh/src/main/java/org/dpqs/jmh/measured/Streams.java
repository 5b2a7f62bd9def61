package org.dpqs.jmh.measured;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dpqs.Sorted;
import org.jspecify.annotations.Nullable;

/** Sorted streams, ours or the JDK's. Each puts its result in the place of its input. */
public final class Streams {
  static final String WHOLE = "stream";
  static final String FIRST_10 = "stream-10";

  private Streams() {}

  /** The contestant of a name: "arrays" for the JDK, "released", or any other for ours. */
  static Contestant of(String use, String name, Data data) {
    boolean whole = use.equals(WHOLE);
    BiConsumer<Object[], @Nullable Comparator<Object>> sort =
        switch (name) {
          case "arrays" -> (batch, c) -> sort(batch, c, false, whole);
          case "released" -> DropIn.released(whole ? Whole.class : FirstTen.class);
          default -> whole ? new Whole() : new FirstTen();
        };
    return new Contestant(batch -> sort.accept(batch, data.order()), Objects::deepEquals);
  }

  /** Public, for the class loader of the released jar. */
  public record Whole() implements BiConsumer<Object[], @Nullable Comparator<Object>> {
    @Override
    public void accept(Object[] batch, @Nullable Comparator<Object> c) {
      sort(batch, c, true, true);
    }
  }

  /** Public, for the class loader of the released jar. */
  public record FirstTen() implements BiConsumer<Object[], @Nullable Comparator<Object>> {
    @Override
    public void accept(Object[] batch, @Nullable Comparator<Object> c) {
      sort(batch, c, true, false);
    }
  }

  private static void sort(
      Object[] batch, @Nullable Comparator<Object> order, boolean ours, boolean whole) {
    for (int i = 0; i < batch.length; i++) {
      if (batch[i] instanceof long[] longs) {
        LongStream sorted =
            ours ? Sorted.stream(Arrays.stream(longs)) : Arrays.stream(longs).sorted();
        batch[i] = (whole ? sorted : sorted.limit(10)).toArray();
      } else {
        Comparator<Object> c = Objects.requireNonNull(order);
        @SuppressWarnings("unchecked")
        Stream<Object> source = ((List<Object>) batch[i]).stream();
        Stream<Object> sorted = ours ? Sorted.stream(source, c) : source.sorted(c);
        batch[i] = (whole ? sorted : sorted.limit(10)).toList();
      }
    }
  }
}

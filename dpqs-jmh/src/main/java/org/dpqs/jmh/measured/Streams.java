package org.dpqs.jmh.measured;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dpqs.Sorted;

/** Sorted streams, ours or the JDK's. Each puts its result in the place of its input. */
final class Streams {
  static final String WHOLE = "stream";
  static final String FIRST_10 = "stream-10";

  private Streams() {}

  static Contestant of(String use, boolean ours, Data data) {
    boolean whole = use.equals(WHOLE);
    return new Contestant(
        batch -> {
          for (int i = 0; i < batch.length; i++) {
            if (batch[i] instanceof long[] longs) {
              LongStream sorted =
                  ours ? Sorted.stream(Arrays.stream(longs)) : Arrays.stream(longs).sorted();
              batch[i] = (whole ? sorted : sorted.limit(10)).toArray();
            } else {
              Comparator<Object> c = Objects.requireNonNull(data.order());
              @SuppressWarnings("unchecked")
              Stream<Object> source = ((List<Object>) batch[i]).stream();
              Stream<Object> sorted = ours ? Sorted.stream(source, c) : source.sorted(c);
              batch[i] = (whole ? sorted : sorted.limit(10)).toList();
            }
          }
        },
        Objects::deepEquals);
  }
}

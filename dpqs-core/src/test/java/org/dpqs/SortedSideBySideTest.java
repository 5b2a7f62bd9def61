package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** {@code Sorted.stream} beside {@code sorted()}. */
@Again.ObjectsOn25
class SortedSideBySideTest {
  private static final List<Function<List<Integer>, Stream<Integer>>> SOURCES =
      List.of(
          List::stream,
          List::parallelStream,
          list -> new TreeSet<>(list).stream(),
          list -> new TreeSet<>(list).descendingSet().stream(),
          list -> new LinkedHashSet<>(list).stream(),
          list -> IntStream.range(0, list.size()).boxed(),
          list -> Stream.iterate(0, x -> (31 * x + 7) % 1_009).limit(list.size()),
          list ->
              StreamSupport.stream(
                  Spliterators.spliteratorUnknownSize(list.iterator(), Spliterator.ORDERED),
                  false));

  private static final List<UnaryOperator<Stream<Integer>>> STEPS =
      List.of(
          s -> s,
          s -> s.filter(x -> x % 3 != 0),
          s -> s.map(x -> x ^ 5),
          s -> s.flatMap(x -> Stream.of(x, -x)),
          s -> s.limit(7),
          s -> s.skip(2),
          s -> s.takeWhile(x -> x < 900),
          Stream::distinct,
          Stream::sorted,
          s -> s.sorted(Comparator.reverseOrder()),
          s -> Stream.concat(Stream.of(4), s));

  private static final List<Function<Stream<Integer>, Object>> ENDS =
      List.of(
          Stream::toList,
          Stream::count,
          Stream::findFirst,
          s -> s.anyMatch(x -> x > 3),
          s -> s.iterator().hasNext(),
          s -> s.spliterator().tryAdvance(x -> {}),
          s -> Arrays.asList(s.toArray()),
          s -> s.parallel().toList(),
          s -> "never run");

  private record Outcome(Object result, int read, String pipeline) {}

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Outcome run(long seed, boolean ours) {
    Random random = new Random(seed);
    List<Integer> list =
        random.ints(random.nextInt(1 << random.nextInt(11)), 0, 1_000).boxed().toList();
    AtomicInteger read = new AtomicInteger();
    Stream<Integer> before =
        any(STEPS, random)
            .apply(any(SOURCES, random).apply(list).peek(x -> read.incrementAndGet()));
    boolean parallel = before.isParallel();
    boolean spoiled = random.nextInt(10) == 0;
    Stream<Integer> source = spoiled ? before.map(x -> x % 7 == 0 ? null : x) : before;
    Comparator<Integer> c = any(Arrays.asList(null, Comparator.comparing(x -> x / 10)), random);
    UnaryOperator<Stream<Integer>> after = any(STEPS, random);
    Function<Stream<Integer>, Object> end = any(ENDS, random);
    Object result;
    try {
      Stream<Integer> sorted =
          c == null
              ? (ours ? Sorted.stream(source) : source.sorted())
              : (ours ? Sorted.stream(source, c) : source.sorted(c));
      result = end.apply(after.apply(sorted));
    } catch (RuntimeException e) {
      result = e.getClass();
    }
    // How far threads read ahead is up to chance.
    return new Outcome(
        result,
        parallel || end.equals(ENDS.get(7)) ? 0 : read.get(),
        "parallel " + parallel + ", step " + STEPS.indexOf(after) + ", end " + ENDS.indexOf(end));
  }

  @Property(seed = "1", tries = 20_000)
  void givesTheSameAndReadsNoMore(@ForAll long seed) {
    Outcome theirs = run(seed, false);
    Outcome ours = run(seed, true);
    assertEquals(theirs.result, ours.result, ours.pipeline);
    assertTrue(ours.read <= theirs.read, ours + " against " + theirs);
  }

  @Test
  void aSortedSourceIsReadOnlyAsFarAsAsked() {
    assertArrayEquals(
        new long[] {0, 1, 2}, Sorted.stream(LongStream.range(0, 1L << 40)).limit(3).toArray());
    List<Integer> read = new ArrayList<>();
    assertEquals(
        List.of(1, 2),
        Sorted.stream(new TreeSet<>(List.of(4, 3, 2, 1)).stream().peek(read::add))
            .limit(2)
            .toList());
    assertEquals(List.of(1, 2), read);
  }

  @Test
  void concatReadsNothing() {
    List<Integer> read = new ArrayList<>();
    IntStream both =
        IntStream.concat(
            IntStream.of(9), Sorted.stream(IntStream.of(2, 1).peek(read::add).filter(x -> x > 0)));
    assertEquals(List.of(), read);
    assertArrayEquals(new int[] {9, 1, 2}, both.toArray());
  }

  @Test
  @SuppressWarnings("StreamResourceLeak")
  void theSourceIsUsedUpAndClosesWithTheResult() {
    for (boolean closesSource : new boolean[] {true, false}) {
      List<String> closed = new ArrayList<>();
      Stream<Integer> source = Stream.of(2, 1).onClose(() -> closed.add("source"));
      Stream<Integer> sorted = Sorted.stream(source).onClose(() -> closed.add("sorted"));
      assertThrows(IllegalStateException.class, source::count);
      assertThrows(IllegalStateException.class, () -> Sorted.stream(source));
      (closesSource ? source : sorted).close();
      assertEquals(List.of("source", "sorted"), closed);
    }
  }
}

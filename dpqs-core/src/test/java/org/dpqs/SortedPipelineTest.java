package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * Random pipelines around {@code Sorted.stream} and around {@code sorted()}. Both are built from
 * one seed, and take no step whose outcome the JDK leaves open.
 */
@Again.ObjectsOn25
class SortedPipelineTest {
  /** A stream under construction. Its elements are decimals, ints, longs or doubles. */
  private static final class Pipeline {
    final Random random;
    final List<String> steps = new ArrayList<>();
    BaseStream<?, ?> stream;

    /** Without an order it is open which elements a limit keeps, and how ties come out. */
    boolean ordered = true;

    /** Whether there are elements such as 1.0 and 1.00, which tie and are not equal. */
    final boolean scales;

    /**
     * Whether the stream is known to be in natural order. Its {@code distinct()} then goes by
     * neighbours if it is sequential, and by a hash table otherwise, which differs on such ties.
     */
    boolean natural;

    Pipeline(long seed) {
      random = new Random(seed);
      int type = random.nextInt(5);
      scales = type == 4;
      List<BigDecimal> values =
          random
              .ints(random.nextInt(1 << random.nextInt(10)), 0, 1 << random.nextInt(1, 10))
              .mapToObj(x -> BigDecimal.valueOf(x).setScale(scales ? random.nextInt(3) : 0))
              .toList();
      int source = random.nextInt(scales ? 5 : 7);
      steps.add("type " + type + ", source " + source);
      ordered = source != 5;
      Stream<BigDecimal> objects =
          switch (source) {
            case 0 -> new TreeSet<>(values).stream();
            case 1 -> new TreeSet<>(values).descendingSet().stream();
            case 2 -> new LinkedHashSet<>(values).stream();
            case 3 -> new ConcurrentSkipListSet<>(values).stream();
            case 5 -> new HashSet<>(values).stream();
            default -> values.stream();
          };
      stream =
          switch (type) {
            case 0 ->
                source == 0
                    ? IntStream.range(0, values.size())
                    : objects.mapToInt(BigDecimal::intValue);
            case 1 ->
                source == 0
                    ? LongStream.range(0, values.size())
                    : objects.mapToLong(BigDecimal::longValue);
            case 2 ->
                objects.mapToDouble(x -> x.intValue() == 1 ? -0.0 : Math.sqrt(x.intValue() - 3));
            default -> objects;
          };
    }

    void addSteps(boolean afterSort) {
      for (int i = random.nextInt(5); i > 0; i--) {
        int step = random.nextInt(8);
        int k = random.nextInt(1 << random.nextInt(8));
        boolean open =
            switch (step) {
              case 0, 1 -> !ordered;
              case 2 -> afterSort || scales;
              case 3 -> scales && natural;
              default -> false;
            };
        if (!open) {
          steps.add(
              List.of(
                      "skip",
                      "limit",
                      "unordered",
                      "distinct",
                      "sorted",
                      "filter",
                      "parallel",
                      "sequential")
                  .get(step));
          stream =
              step == 2
                  ? stream.unordered()
                  : step == 6 ? stream.parallel() : step == 7 ? stream.sequential() : add(step, k);
          ordered = step == 4 || (ordered && step != 2);
          natural |= step == 4;
        }
      }
    }

    private BaseStream<?, ?> add(int step, int k) {
      if (stream instanceof IntStream s) {
        return switch (step) {
          case 0 -> s.skip(k);
          case 1 -> s.limit(k);
          case 3 -> s.distinct();
          case 4 -> s.sorted();
          default -> s.filter(x -> x != k);
        };
      }
      if (stream instanceof LongStream s) {
        return switch (step) {
          case 0 -> s.skip(k);
          case 1 -> s.limit(k);
          case 3 -> s.distinct();
          case 4 -> s.sorted();
          default -> s.filter(x -> x != k);
        };
      }
      if (stream instanceof DoubleStream s) {
        return switch (step) {
          case 0 -> s.skip(k);
          case 1 -> s.limit(k);
          case 3 -> s.distinct();
          case 4 -> s.sorted();
          default -> s.filter(x -> x != k);
        };
      }
      return switch (step) {
        case 0 -> objects().skip(k);
        case 1 -> objects().limit(k);
        case 3 -> objects().distinct();
        case 4 -> objects().sorted();
        default -> objects().filter(x -> x.intValue() != k);
      };
    }

    @SuppressWarnings("unchecked")
    private Stream<BigDecimal> objects() {
      return (Stream<BigDecimal>) stream;
    }

    void sort(boolean ours) {
      int order = random.nextInt(3);
      steps.add("SORT " + order);
      Comparator<BigDecimal> c = order == 1 ? Comparator.naturalOrder() : Comparator.reverseOrder();
      if (stream instanceof IntStream s) {
        stream = ours ? Sorted.stream(s) : s.sorted();
      } else if (stream instanceof LongStream s) {
        stream = ours ? Sorted.stream(s) : s.sorted();
      } else if (stream instanceof DoubleStream s) {
        stream = ours ? Sorted.stream(s) : s.sorted();
      } else if (order == 0) {
        stream = ours ? Sorted.stream(objects()) : objects().sorted();
      } else {
        stream = ours ? Sorted.stream(objects(), c) : objects().sorted(c);
      }
      ordered = true;
      natural = order == 0;
    }

    Object finish() {
      Stream<?> boxed =
          stream instanceof IntStream ints
              ? ints.boxed()
              : stream instanceof LongStream longs
                  ? longs.boxed()
                  : stream instanceof DoubleStream doubles ? doubles.boxed() : objects();
      return switch (random.nextInt(5)) {
        case 0 -> boxed.count();
        case 1 -> boxed.findFirst();
        case 2 -> {
          List<Object> all = new ArrayList<>();
          boxed.iterator().forEachRemaining(all::add);
          yield all;
        }
        default -> boxed.toList();
      };
    }

    Pipeline build(boolean ours) {
      addSteps(false);
      sort(ours);
      addSteps(true);
      return this;
    }
  }

  @Property(seed = "1", tries = 30_000)
  void whateverFollowsGivesWhatItGivesAfterSorted(@ForAll long seed) {
    Pipeline ours = new Pipeline(seed).build(true);
    assertEquals(new Pipeline(seed).build(false).finish(), ours.finish(), ours.steps::toString);
  }

  @Test
  void aComparatorClaimsNoNaturalOrder() {
    Stream<BigDecimal> decimals = Stream.of("2", "1.0", "1.00", "1.0").map(BigDecimal::new);
    assertEquals(
        "[1.0, 1.00, 2]",
        Sorted.stream(decimals, Comparator.naturalOrder()).distinct().toList().toString());
  }

  @Test
  void aSortedSourceWithoutAnOrderGetsOne() {
    Stream<Integer> source =
        new TreeSet<>(IntStream.range(0, 10).boxed().toList())
            .stream().unordered().filter(x -> true);
    assertEquals(List.of(7, 8, 9), Sorted.stream(source).parallel().skip(7).toList());
  }
}

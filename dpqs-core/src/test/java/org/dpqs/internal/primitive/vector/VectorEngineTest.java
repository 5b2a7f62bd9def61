package org.dpqs.internal.primitive.vector;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dpqs.Again;
import org.dpqs.CountRule;
import org.dpqs.DualPivot;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.engine.DoubleDispatch;
import org.dpqs.internal.engine.FloatDispatch;
import org.dpqs.internal.engine.IntDispatch;
import org.dpqs.internal.engine.LongDispatch;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Primitive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The vector kernels alone. With the engine forced, these fail if it cannot load. */
@EnabledIfSystemProperty(named = "dpqs.engine", matches = "vector")
@Again.Vectors
@Again.NarrowVectors
class VectorEngineTest {
  @Test
  void everyTypeRunsOnVectors() {
    assertEquals(4, DualPivot.engineInfo().lines().filter(l -> l.contains(": vector (")).count());
    assertInstanceOf(IntVectorKernels.class, IntDispatch.engine(1_000).kernels);
    assertInstanceOf(LongVectorKernels.class, LongDispatch.engine(1_000).kernels);
    assertInstanceOf(FloatVectorKernels.class, FloatDispatch.engine(1_000).kernels);
    assertInstanceOf(DoubleVectorKernels.class, DoubleDispatch.engine(1_000).kernels);
  }

  private static final int GUARD = 17;

  @Test
  void theLeavesSortEveryLengthBetweenGuards() {
    for (Pattern pattern : List.of(Pattern.RANDOM_BITS, Pattern.DISTINCT_2, Pattern.DESCENDING)) {
      for (int n = IntLanes.LANES; n <= IntVectorLeaf.LIMIT; n++) {
        int to = GUARD + n;
        check(pattern.ints(to + GUARD, n), to, a -> new IntVectorLeaf().sort(a, GUARD, to));
        check(pattern.floats(to + GUARD, n), to, a -> new FloatVectorLeaf().sort(a, GUARD, to));
      }
      for (int n = LongLanes.LANES; n <= LongVectorLeaf.LIMIT; n++) {
        int to = GUARD + n;
        check(pattern.longs(to + GUARD, n), to, a -> new LongVectorLeaf().sort(a, GUARD, to));
        check(pattern.doubles(to + GUARD, n), to, a -> new DoubleVectorLeaf().sort(a, GUARD, to));
      }
    }
  }

  /** Checks work that may rearrange the range, and must leave the guards alone. */
  private static <A> void check(A a, int to, Consumer<A> work) {
    Object expected = sorted(a, to);
    work.accept(a);
    assertArrayEquals(new Object[] {expected}, new Object[] {a});
  }

  private static Object sorted(Object a, int to) {
    Object copy = Array.newInstance(a.getClass().getComponentType(), Array.getLength(a));
    Object range = Array.newInstance(a.getClass().getComponentType(), to - GUARD);
    System.arraycopy(a, 0, copy, 0, Array.getLength(a));
    System.arraycopy(a, GUARD, range, 0, to - GUARD);
    Primitive.of(a).sortWithArrays(range);
    System.arraycopy(range, 0, copy, GUARD, to - GUARD);
    return copy;
  }

  @Test
  void thePartitionSplitsEveryLengthBetweenGuards() {
    for (int n = LongVectorPartition.COUNTED; n <= 3 * IntVectorPartition.STASH; n++) {
      int to = GUARD + n;
      Pattern pattern = n % 3 == 0 ? Pattern.DISTINCT_5 : Pattern.RANDOM;
      // Sorting each part sorts the whole only if the parts are right.
      check(
          pattern.ints(to + GUARD, n),
          to,
          a -> {
            long split =
                new IntVectorKernels()
                    .partition(a, GUARD, to, Math.min(a[0], a[1]), Math.max(a[0], a[1]));
            Arrays.sort(a, GUARD, Split.mediumStart(split));
            Arrays.sort(a, Split.mediumStart(split), Split.largeStart(split));
            Arrays.sort(a, Split.largeStart(split), to);
          });
      check(
          pattern.doubles(to + GUARD, n),
          to,
          a -> {
            long split =
                new DoubleVectorKernels()
                    .partition(a, GUARD, to, Math.min(a[0], a[1]), Math.max(a[0], a[1]));
            Arrays.sort(a, GUARD, Split.mediumStart(split));
            Arrays.sort(a, Split.mediumStart(split), Split.largeStart(split));
            Arrays.sort(a, Split.largeStart(split), to);
          });
    }
  }

  @Test
  void theScansAgreeWithTheScalarOnes() {
    LongKernels vector = new LongVectorKernels();
    LongKernels scalar = new LongKernels();
    for (int n = 1; n < 200; n++) {
      int to = GUARD + n;
      for (Pattern pattern :
          List.of(Pattern.ONE_CHANGED, Pattern.DESCENDING_SWAPPED, Pattern.MOSTLY_ZERO)) {
        long[] a = pattern.longs(to + GUARD, n);
        assertEquals(scalar.nextDescent(a, GUARD + 1, to), vector.nextDescent(a, GUARD + 1, to));
        assertEquals(scalar.nextAscent(a, GUARD + 1, to), vector.nextAscent(a, GUARD + 1, to));
      }
    }
  }

  @Test
  void thePartitionFollowsTheCountOfItsFirstElements() {
    for (CountRule rule : CountRule.examples(LongVectorPartition.BLOCK)) {
      long[] a = rule.keys().clone();
      long[] stash = new long[LongVectorPartition.STASH];
      long balance =
          Arrays.stream(a, 0, LongVectorPartition.COUNTED)
              .map(x -> x < rule.p() ? 1 : x > rule.q() ? -1 : 0)
              .sum();
      long split = LongVectorPartition.partition(a, 0, a.length, rule.p(), rule.q(), stash);
      rule.assertPartitioned(a, split);
      // So short a range is stashed whole, and the stash still holds what met the second pivot.
      int from = balance >= 0 ? Split.mediumStart(split) : 0;
      int to = balance >= 0 ? a.length : Split.largeStart(split);
      assertArrayEquals(
          Arrays.stream(a, from, to).sorted().toArray(),
          Arrays.stream(stash, 0, to - from).sorted().toArray());
    }
  }
}

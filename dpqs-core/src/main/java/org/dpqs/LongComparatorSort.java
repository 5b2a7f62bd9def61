package org.dpqs;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.dpqs.internal.loading.Copies;
import org.dpqs.internal.object.plan.Doubt;
import org.dpqs.internal.object.plan.RunPlan;
import org.dpqs.internal.object.plan.SecondOpinion;
import org.dpqs.internal.object.plan.Sequence;
import org.dpqs.internal.object.value.LongValueSort;

/** The way into the sort by a {@link PrimitiveComparator.OfLong}, and the call of that. */
final class LongComparatorSort extends LongValueSort
    implements BiFunction<long[], PrimitiveComparator.OfLong, Sequence> {
  private final PrimitiveComparator.OfLong c;

  /** The object that stands for one copy of this class; {@link #apply} makes one for each sort. */
  LongComparatorSort() {
    this(new long[0], null);
  }

  private LongComparatorSort(long[] a, PrimitiveComparator.OfLong c) {
    super(a);
    this.c = c;
  }

  /**
   * Each busy comparator class gets its own copy of this sort. Among five comparators, 200,000
   * random longs then sort 3.5 times as fast. This holder is not copied.
   */
  private static final class Copied {
    /** Three classes, which the JIT compiles in about a tenth of a second. */
    static final Copies<BiFunction<long[], PrimitiveComparator.OfLong, Sequence>> COPIES =
        new Copies<>(
            4_000_000,
            new LongComparatorSort(),
            List.of(
                "org.dpqs.internal.object.plan.LongSequence",
                "org.dpqs.internal.object.value.LongValueSort"));
  }

  /** Under {@code -Ddpqs.check}, checks the order of the values in a range. */
  static void check(long[] a, int from, int to, PrimitiveComparator.OfLong c) {
    if (Arguments.CHECKS_ORDER) {
      Arguments.checkOrder(Arrays.stream(a, from, to).boxed().toList(), c::compare);
    }
  }

  /**
   * Sorts a copy of the range, so that an exception changes nothing. A range that is too long for
   * that is halved, and the halves are merged where they lie.
   */
  static void sort(long[] a, int from, int to, PrimitiveComparator.OfLong c) {
    Sequence items;
    if (to - from > MAX_SLICE) {
      int mid = (from + to) >>> 1;
      sort(a, from, mid, c);
      sort(a, mid, to, c);
      items = Copied.COPIES.codeFor(c.getClass()).apply(a, c);
      RunPlan.join(items, from, mid, to);
    } else {
      long[] values = Arrays.copyOfRange(a, from, to);
      items = Copied.COPIES.codeFor(c.getClass()).apply(values, c);
      try {
        RunPlan.sort(items, 0, items.makeRun(0, values.length), values.length);
      } catch (Doubt doubt) {
        int[] order =
            SecondOpinion.argsort(
                values.length, (i, j) -> c.compare(a[from + i], a[from + j]), doubt);
        Arrays.setAll(values, i -> a[from + order[i]]);
      }
      System.arraycopy(values, 0, a, from, values.length);
    }
    Copied.COPIES.addWork(c.getClass(), items.work);
  }

  @Override
  public Sequence apply(long[] values, PrimitiveComparator.OfLong order) {
    return new LongComparatorSort(values, order);
  }

  @Override
  protected int compareValues(long x, long y) {
    return c.compare(x, y);
  }

  /** Only in this form does C2 fuse the test with an inlined comparison into a conditional move. */
  @Override
  protected int less(long x, long y) {
    return c.compare(x, y) < 0 ? 1 : 0;
  }
}

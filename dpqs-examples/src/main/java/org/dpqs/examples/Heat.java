package org.dpqs.examples;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.dpqs.CountingComparator;
import org.dpqs.DualPivot;
import org.dpqs.patterns.Batch;

/** One row of a race: both sorts on the same arrays, in turns. */
record Heat(ElementType type, String name, int size, IntFunction<Object> arrayForSeed) {
  private static final String ROW = "%-20s %11s %10s %12s %9s";

  static void header(Output output, ElementType type, Locale locale) {
    String note =
        switch (type) {
          case STRING -> "in natural order; comparisons are those under a comparator";
          case COLLATOR ->
              "strings by the Collator for "
                  + locale.toLanguageTag()
                  + "; comparisons are those under a counter";
          case RECORD -> "by a comparator";
          case CHAIN ->
              "records by Comparator.comparing(..).thenComparing(..); comparisons are those under a counter";
          case LIST ->
              "records by a Comparator.comparing chain, in an ArrayList, against List.sort";
          default -> "engine: " + type.primitive().engine();
        };
    output.line("%n%s, %s", type.label(), note);
    String counts = type.isPrimitive() ? "" : "   comparisons: dpqs          JDK";
    output.line(ROW + "%s", "input", "elements", "dpqs", "JDK", "speed-up", counts);
  }

  /**
   * Sorts until the JIT has been quiet for a while, or for {@code maxNanos}, and shows the best
   * times of that while. Throws if the results differ.
   */
  void run(Output output, long maxNanos, Locale locale) {
    long deadline = System.nanoTime() + maxNanos;
    Batch batch =
        type == ElementType.COLLATOR
            ? new Batch(arrayForSeed, Math.max(1, type.defaultSize() / size))
            : new Batch(size, arrayForSeed);
    Object[] expected = type.contain(batch.copies());
    System.gc(); // Where a later collection would move the objects differs from run to run.
    Consumer<Object> ourSort = type.dualPivotSort(locale);
    Consumer<Object> theirSort = type.jdkSort(locale);
    time(expected, theirSort);
    JitWatch jit = new JitWatch();
    double ours = Double.POSITIVE_INFINITY;
    double theirs = Double.POSITIVE_INFINITY;
    do {
      if (jit.hasWorked()) {
        ours = theirs = Double.POSITIVE_INFINITY;
      }
      Object[] actual = type.contain(batch.refill());
      ours = Math.min(ours, time(actual, ourSort));
      if (!Arrays.deepEquals(expected, actual)) {
        throw new IllegalStateException("the sorts disagree on " + name);
      }
      theirs = Math.min(theirs, time(type.contain(batch.refill()), theirSort));
    } while (!jit.isQuiet() && System.nanoTime() - deadline < 0);
    String note = jit.isQuiet() ? "" : "  (the JIT was still at work)";
    String counts =
        type.isPrimitive()
            ? ""
            : String.format(
                Locale.ROOT,
                " %,19d %,12d",
                count(batch, locale, DualPivot::sort),
                count(batch, locale, Arrays::sort));
    output.line(
        "%-20s %,11d %10.2f %12.2f %8.2fx%s",
        name, size, ours, theirs, theirs / ours, counts + note);
  }

  private double time(Object[] arrays, Consumer<Object> sort) {
    long start = System.nanoTime();
    for (Object a : arrays) {
      sort.accept(a);
    }
    return (double) (System.nanoTime() - start) / arrays.length / size;
  }

  private long count(Batch batch, Locale locale, BiConsumer<Object[], Comparator<Object>> sort) {
    CountingComparator<Object> counter = type.counter(locale);
    sort.accept((Object[]) batch.refill()[0], counter);
    return counter.count();
  }
}

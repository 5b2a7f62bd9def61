package org.dpqs.examples;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dpqs.DualPivot;
import org.dpqs.patterns.Batch;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Primitive;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A quick look at speed. The benchmarks in dpqs-jmh are the careful one. */
@Command(
    name = "race",
    description = "Time DualPivot.sort against Arrays.sort, and check that they agree.")
final class Race implements Runnable {
  private static final long TOTAL_NANOS = 12_000_000_000L;
  private static final long MAX_ROW_NANOS = 1_500_000_000L;

  @Spec CommandSpec spec;

  @Option(
      names = {"-t", "--type"},
      split = ",",
      paramLabel = "TYPE",
      defaultValue = "int",
      description = "int (the default), long, float, double, short, char or byte.")
  List<Primitive> types = List.of();

  @Option(
      names = {"-n", "--size"},
      description = "Elements per array; default ${DEFAULT-VALUE}.")
  int size = 1_000_000;

  @Option(
      names = {"-p", "--pattern"},
      split = ",",
      paramLabel = "PATTERN",
      completionCandidates = Main.PatternLabels.class,
      description = "Any of ${COMPLETION-CANDIDATES}; default all.")
  List<Pattern> patterns = List.of();

  @Override
  public void run() {
    Main.checkRange(spec, "--size", size, 1, 1_000_000_000);
    List<Pattern> chosen = patterns.isEmpty() ? List.of(Pattern.values()) : patterns;
    Output output = new Output(spec);
    output.progress("choosing engines");
    DualPivot.warmUp();
    output.line("Java %s, %,d elements, best time in ns per element", Runtime.version(), size);
    int rows = types.size() * chosen.size();
    int row = 0;
    for (Primitive type : types) {
      output.line("%n%s, engine: %s", type.label(), type.engine());
      output.line("%-14s %10s %12s %9s", "pattern", "DualPivot", "Arrays.sort", "speed-up");
      for (Pattern pattern : chosen) {
        output.progress("[" + ++row + "/" + rows + "] " + pattern.label());
        // The first row of a type also warms up the JIT.
        long nanos = pattern == chosen.get(0) ? MAX_ROW_NANOS : TOTAL_NANOS / rows;
        race(output, type, pattern, Math.min(nanos, MAX_ROW_NANOS));
      }
    }
    output.line("%nAll results agree.");
  }

  private void race(Output output, Primitive type, Pattern pattern, long nanos) {
    long deadline = System.nanoTime() + nanos;
    Batch batch = new Batch(size, seed -> type.generate(pattern, size, seed));
    Object[] expected = batch.copies();
    double theirs = time(expected, type::sortWithArrays);
    double ours = Double.POSITIVE_INFINITY;
    do {
      Object[] actual = batch.refill();
      ours = Math.min(ours, time(actual, type::sortWithDualPivot));
      if (!Arrays.deepEquals(expected, actual)) {
        throw new IllegalStateException("the sorts disagree on " + pattern.label());
      }
      theirs = Math.min(theirs, time(batch.refill(), type::sortWithArrays));
    } while (System.nanoTime() - deadline < 0);
    output.line("%-14s %10.2f %12.2f %8.2fx", pattern.label(), ours, theirs, theirs / ours);
  }

  private double time(Object[] arrays, Consumer<Object> sort) {
    long start = System.nanoTime();
    for (Object a : arrays) {
      sort.accept(a);
    }
    return (double) (System.nanoTime() - start) / arrays.length / size;
  }
}

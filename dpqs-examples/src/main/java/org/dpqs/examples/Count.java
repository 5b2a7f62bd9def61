package org.dpqs.examples;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.dpqs.CountQuicksort;
import org.dpqs.CountingComparator;
import org.dpqs.DualPivot;
import org.dpqs.patterns.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "count", description = "Count the comparisons of the object sorts on one input.")
final class Count implements Runnable {
  private static final String ROW = "%-24s %,15d %12.2f";

  @Spec CommandSpec spec;

  @Option(
      names = {"-n", "--size"},
      description = "Number of elements; default ${DEFAULT-VALUE}.")
  int size = 1_000_000;

  @Option(
      names = {"-p", "--pattern"},
      defaultValue = "random",
      completionCandidates = Main.PatternLabels.class,
      description = "One of ${COMPLETION-CANDIDATES}; default ${DEFAULT-VALUE}.")
  Pattern pattern = Pattern.RANDOM;

  @Option(names = "--seed", description = "Seed of the input; default ${DEFAULT-VALUE}.")
  long seed = 1;

  @Override
  public void run() {
    Main.checkRange(spec, "--size", size, 1, 1_000_000_000);
    Output output = new Output(spec);
    Long[] input = Arrays.stream(pattern.longs(size, seed)).boxed().toArray(Long[]::new);
    output.line("%,d elements, pattern %s%n", size, pattern.label());
    output.line("%-24s %15s %12s", "sort", "comparisons", "per element");
    row(output, "DualPivot.sort", DualPivot::sort, input);
    row(output, "DualPivot.parallelSort", DualPivot::parallelSort, input);
    row(output, "CountQuicksort.sort", CountQuicksort::sort, input);
    row(output, "Arrays.sort", Arrays::sort, input);
    double bound = IntStream.rangeClosed(2, size).mapToDouble(Math::log).sum() / Math.log(2);
    output.line(ROW, "log2(n!)", Math.round(bound), bound / size);
    output.line(
        "%nArrays.sort is TimSort. No sort averages below log2(n!) on distinct keys in random order.");
  }

  private void row(
      Output output, String name, BiConsumer<Long[], Comparator<Long>> sort, Long[] input) {
    output.progress(name);
    CountingComparator<Long> counter = CountingComparator.natural();
    Long[] a = input.clone();
    sort.accept(a, counter);
    if (IntStream.range(1, size).anyMatch(i -> a[i] < a[i - 1])) {
      throw new IllegalStateException(name + " did not sort");
    }
    output.line(ROW, name, counter.count(), (double) counter.count() / size);
  }
}

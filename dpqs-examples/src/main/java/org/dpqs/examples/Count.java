package org.dpqs.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dpqs.CountQuicksort;
import org.dpqs.CountingComparator;
import org.dpqs.DualPivot;
import org.dpqs.patterns.Pattern;
import org.dpqs.research.Experiment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "count", description = "Count the comparisons of the object sorts.")
final class Count implements Callable<Integer> {
  private static final int MAX_SIZE = 1_000_000_000;
  private static final String ROW = "%-24s %,15d %12.2f";

  private interface Body {
    <T> void sort(T[] a, Comparator<T> c);
  }

  private record Sort(String name, Body body) {}

  private record Counts(double mean, double standardError, long min, long max) {}

  private static final List<Sort> SORTS =
      List.of(
          new Sort("DualPivot.sort", DualPivot::sort),
          new Sort("DualPivot.parallelSort", DualPivot::parallelSort),
          new Sort("CountQuicksort.sort", CountQuicksort::sort),
          new Sort("Arrays.sort", Arrays::sort));

  @Spec CommandSpec spec;

  @Option(
      names = {"-n", "--size"},
      description = "Number of elements; default ${DEFAULT-VALUE}.")
  int size = 1_000_000;

  @Option(
      names = "--sizes",
      split = ",",
      paramLabel = "N",
      description = "Several numbers of elements, in place of --size.")
  List<Integer> sizes = List.of();

  @Option(
      names = {"-p", "--pattern"},
      defaultValue = "random",
      completionCandidates = Main.PatternLabels.class,
      description = "One of ${COMPLETION-CANDIDATES}; default ${DEFAULT-VALUE}.")
  Pattern pattern = Pattern.RANDOM;

  @Option(names = "--seed", description = "Seed of the input; default ${DEFAULT-VALUE}.")
  long seed = 1;

  @Option(names = "--trials", description = "Inputs to average over; default ${DEFAULT-VALUE}.")
  int trials = 1;

  @Option(names = "--csv", paramLabel = "FILE", description = "Also write the results as CSV.")
  @Nullable Path csv;

  private final List<String> csvLines =
      new ArrayList<>(List.of("sort,pattern,n,trials,mean,standard_error,min,max"));

  @Override
  public Integer call() throws IOException {
    if (!sizes.isEmpty() && spec.commandLine().getParseResult().hasMatchedOption("--size")) {
      throw new ParameterException(
          spec.commandLine(), "--size " + size + " does not go with --sizes");
    }
    Main.checkRange(spec, "--size", size, 1, MAX_SIZE);
    sizes.forEach(n -> Main.checkRange(spec, "--sizes", n, 1, MAX_SIZE));
    Main.checkRange(spec, "--trials", trials, 1, 1_000_000);
    if (csv != null) {
      Main.checkWritable(spec, "--csv", csv);
    }
    Output output = new Output(spec);
    for (int n : sizes.isEmpty() ? List.of(size) : sizes) {
      table(output, n);
    }
    output.line(
        "Arrays.sort is TimSort. No sort averages below log2(n!) on distinct keys in random order.");
    if (csv != null) {
      Files.write(csv, csvLines);
    }
    return 0;
  }

  private void table(Output output, int n) {
    boolean several = trials > 1;
    output.line(
        "%,d elements, pattern %s%s%n",
        n, pattern.label(), several ? ", mean of " + trials + " trials" : "");
    output.line(
        "%-24s %15s %12s%s", "sort", "comparisons", "per element", several ? "   std. error" : "");
    for (Sort sort : SORTS) {
      output.progress(sort.name());
      Counts counts =
          several && pattern == Pattern.RANDOM ? onPermutations(sort, n) : onPattern(sort, n);
      output.line(
          several ? ROW + " %12.2f" : ROW,
          sort.name(),
          Math.round(counts.mean()),
          counts.mean() / n,
          counts.standardError());
      String error = several ? String.format(Locale.ROOT, "%.9f", counts.standardError()) : "";
      csvLines.add(
          String.format(
              Locale.ROOT,
              "%s,%s,%d,%d,%.9f,%s,%d,%d",
              sort.name(),
              pattern.label(),
              n,
              trials,
              counts.mean(),
              error,
              counts.min(),
              counts.max()));
    }
    double bound = IntStream.rangeClosed(2, n).mapToDouble(Math::log).sum() / Math.log(2);
    output.line(ROW + "%n", "log2(n!)", Math.round(bound), bound / n);
  }

  private Counts onPermutations(Sort sort, int n) {
    Experiment.Result result = Experiment.of(sort.body()::sort).random(n, trials, seed);
    return new Counts(result.mean(), result.standardError(), result.min(), result.max());
  }

  /** An experiment has only random permutations, so a pattern is counted here, seed after seed. */
  private Counts onPattern(Sort sort, int n) {
    long[] counts =
        LongStream.range(0, trials)
            .map(trial -> count(sort, pattern.longs(n, seed + trial)))
            .toArray();
    LongSummaryStatistics all = LongStream.of(counts).summaryStatistics();
    double squares =
        LongStream.of(counts)
            .mapToDouble(count -> Math.pow((double) count - all.getAverage(), 2))
            .sum();
    return new Counts(
        all.getAverage(), Math.sqrt(squares / (trials - 1) / trials), all.getMin(), all.getMax());
  }

  private static long count(Sort sort, long[] keys) {
    Long[] a = LongStream.of(keys).boxed().toArray(Long[]::new);
    CountingComparator<Long> counter = CountingComparator.natural();
    sort.body().sort(a, counter);
    if (IntStream.range(1, a.length).anyMatch(i -> a[i] < a[i - 1])) {
      throw new IllegalStateException(sort.name() + " did not sort");
    }
    return counter.count();
  }
}

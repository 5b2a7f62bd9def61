package org.dpqs.examples;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.IntConsumer;
import org.dpqs.examples.Experiments.Result;
import org.dpqs.research.ExpectedCost;
import org.dpqs.research.Rational;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "paper",
    sortOptions = false,
    description = "Repeat the two experiments of arXiv:1602.04031 and draw its figure.")
final class Paper implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--permutations",
      paramLabel = "N",
      description = "Sort all permutations of 2 to N keys; default ${DEFAULT-VALUE}, the paper 12.")
  int permutations = 10;

  @Option(
      names = "--min-exponent",
      paramLabel = "K",
      description = "Random trials start at 2^K keys; default ${DEFAULT-VALUE}.")
  int minExponent = 11;

  @Option(
      names = "--max-exponent",
      paramLabel = "K",
      description = "They end at 2^K keys; default ${DEFAULT-VALUE}, the paper 28.")
  int maxExponent = 17;

  @Option(
      names = "--trials",
      description = "Inputs per size; default ${DEFAULT-VALUE}, the paper 400.")
  int trials = 200;

  @Option(names = "--seed", description = "Seed of the random trials; default ${DEFAULT-VALUE}.")
  long seed = 1;

  @Option(names = "--csv", paramLabel = "FILE", description = "Also write the results as CSV.")
  @Nullable Path csv;

  @Option(
      names = "--figure",
      paramLabel = "FILE",
      description = "Where the figure goes, as PNG; default ${DEFAULT-VALUE}.")
  Path figure = Path.of("dpqs-paper.png");

  private final List<String> csvLines =
      new ArrayList<>(List.of("experiment,algorithm,n,inputs,mean,standard_error,exact"));

  @Override
  public Integer call() throws IOException {
    Main.checkRange(spec, "--permutations", permutations, 2, 14);
    Main.checkRange(spec, "--max-exponent", maxExponent, 2, 30);
    Main.checkRange(spec, "--min-exponent", minExponent, 2, maxExponent);
    Main.checkRange(spec, "--trials", trials, 2, 1_000_000);
    checkWritable("--figure", figure);
    if (csv != null) {
      checkWritable("--csv", csv);
    }
    Output output = new Output(spec);
    allPermutations(output);
    PaperFigure.draw(randomTrials(output), figure);
    output.line("%nFigure: %s", figure);
    if (csv != null) {
      Files.write(csv, csvLines);
    }
    return 0;
  }

  /** Fails now rather than after hours of sorting. */
  private void checkWritable(String option, Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file) || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new ParameterException(spec.commandLine(), option + ": cannot write " + file);
    }
  }

  private void allPermutations(Output output) {
    header(output, "All permutations");
    for (int n = 2; n <= permutations; n++) {
      for (ExpectedCost cost : ExpectedCost.values()) {
        Algorithm algorithm = Algorithm.valueOf(cost.name());
        Result result = Experiments.allPermutations(algorithm, n, progress(output, algorithm, n));
        row(output, "permutations", result);
        Rational exact = cost.exactComparisons(n);
        BigInteger scaledTotal = BigInteger.valueOf(result.total()).multiply(exact.denominator());
        if (!scaledTotal.equals(exact.numerator().multiply(BigInteger.valueOf(result.inputs())))) {
          throw new IllegalStateException(algorithm.label + " does not average " + exact);
        }
      }
    }
    output.line("Each mean equals its theorem exactly, as a fraction.%n");
  }

  private List<Result> randomTrials(Output output) {
    header(output, "Random trials");
    List<Result> results = new ArrayList<>();
    for (int k = minExponent; k <= maxExponent; k++) {
      int n = 1 << k;
      for (Algorithm algorithm : Algorithm.values()) {
        Result result =
            Experiments.randomTrials(algorithm, n, trials, seed, progress(output, algorithm, n));
        row(output, "random", result);
        results.add(result);
      }
    }
    return results;
  }

  private static IntConsumer progress(Output output, Algorithm algorithm, int n) {
    return percent -> output.progress(algorithm.label + ", n = " + n + ": " + percent + "%");
  }

  private static void header(Output output, String title) {
    output.line("%s: comparisons per sort", title);
    output.line(
        "%-13s %10s %11s %18s %14s %18s",
        "algorithm", "n", "inputs", "mean", "std. error", "exact");
  }

  private void row(Output output, String experiment, Result result) {
    Object[] values = {
      result.algorithm().label,
      result.n(),
      result.inputs(),
      result.mean(),
      result.standardError(),
      result.algorithm().expected(result.n())
    };
    output.line("%-13s %10d %11d %18.5f %14.5f %18.5f", values);
    csvLines.add(experiment + String.format(Locale.ROOT, ",%s,%d,%d,%.9f,%.9f,%.9f", values));
  }
}

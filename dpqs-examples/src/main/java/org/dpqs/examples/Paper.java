package org.dpqs.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dpqs.research.ExpectedCost;
import org.dpqs.research.Experiment;
import org.dpqs.research.Rational;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "paper",
    sortOptions = false,
    description =
        "Repeat the two experiments of arXiv:1602.04031 and draw its figure, then measure the costs of later variants.")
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
      description =
          "Where the figure goes, as PNG; default ${DEFAULT-VALUE}. That of the costs goes beside it, with -costs in its name.")
  Path figure = Path.of("dpqs-paper.png");

  /** The comparisons of one algorithm on some inputs of n keys. */
  record Row(Algorithm algorithm, int n, Experiment.Result result) {}

  private final List<String> csvLines =
      new ArrayList<>(List.of("experiment,algorithm,n,inputs,mean,standard_error,exact"));

  @Override
  public Integer call() throws IOException {
    Main.checkRange(spec, "--permutations", permutations, 2, 14);
    Main.checkRange(spec, "--max-exponent", maxExponent, 2, 30);
    Main.checkRange(spec, "--min-exponent", minExponent, 2, maxExponent);
    Main.checkRange(spec, "--trials", trials, 2, 1_000_000);
    Main.checkWritable(spec, "--figure", figure);
    Path costsFigure = Path.of(figure.toString().replaceFirst("(?i)(\\.png)?$", "-costs$1"));
    Main.checkWritable(spec, "--figure", costsFigure);
    if (csv != null) {
      Main.checkWritable(spec, "--csv", csv);
    }
    Output output = new Output(spec);
    allPermutations(output);
    PaperFigure.draw(randomTrials(output), figure);
    output.line("%nFigure: %s%n", figure);
    Costs costs = Costs.measure(output, minExponent, maxExponent, Math.max(2, trials / 4), seed);
    costs.print(output);
    CostsFigure.draw(costs, costsFigure);
    output.line("%nFigure: %s", costsFigure);
    if (csv != null) {
      csvLines.addAll(costs.csvLines());
      Files.write(csv, csvLines);
    }
    return 0;
  }

  private void allPermutations(Output output) {
    header(output, "All permutations");
    List<Algorithm> withTheorem =
        Stream.of(ExpectedCost.values()).map(cost -> Algorithm.valueOf(cost.name())).toList();
    for (int n = 2; n <= permutations; n++) {
      long inputs = LongStream.rangeClosed(1, n).reduce(1, (x, y) -> x * y);
      int keys = n;
      for (Row row : measure(output, withTheorem, n, inputs, sort -> sort.allPermutations(keys))) {
        row(output, "permutations", row);
        Rational exact = ExpectedCost.valueOf(row.algorithm().name()).exactComparisons(n);
        // The total is below 2^43, so the mean gives it back exactly.
        long total = Math.round(row.result().mean() * (double) inputs);
        if (!Rational.of(total, inputs).equals(exact)) {
          throw new IllegalStateException(row.algorithm().label + " does not average " + exact);
        }
      }
    }
    output.line("Each mean equals its theorem exactly, as a fraction.%n");
  }

  private List<Row> randomTrials(Output output) {
    header(output, "Random trials");
    List<Row> rows = new ArrayList<>();
    for (int k = minExponent; k <= maxExponent; k++) {
      int n = 1 << k;
      for (Row row :
          measure(
              output,
              List.of(Algorithm.values()),
              n,
              trials,
              sort -> sort.random(n, trials, seed + n))) {
        row(output, "random", row);
        rows.add(row);
      }
    }
    return rows;
  }

  /** Runs one experiment for each algorithm, side by side. */
  private static List<Row> measure(
      Output output,
      List<Algorithm> algorithms,
      int n,
      long inputs,
      Function<Experiment, Experiment.Result> run) {
    Runnable step = output.steps("n = " + n, inputs * algorithms.size());
    return algorithms.parallelStream()
        .map(
            algorithm -> {
              Experiment experiment =
                  Experiment.of(
                      (a, c) -> {
                        algorithm.sort().sort(a, c);
                        step.run();
                      });
              return new Row(algorithm, n, run.apply(experiment));
            })
        .toList();
  }

  private static void header(Output output, String title) {
    output.line("%s: comparisons per sort", title);
    output.line(
        "%-13s %10s %11s %18s %14s %18s",
        "algorithm", "n", "inputs", "mean", "std. error", "exact");
  }

  private void row(Output output, String experiment, Row row) {
    Object[] values = {
      row.algorithm().label,
      row.n(),
      row.result().trials(),
      row.result().mean(),
      row.result().standardError(),
      row.algorithm().expected(row.n())
    };
    output.line("%-13s %10d %11d %18.5f %14.5f %18.5f", values);
    csvLines.add(experiment + String.format(Locale.ROOT, ",%s,%d,%d,%.9f,%.9f,%.9f", values));
  }
}

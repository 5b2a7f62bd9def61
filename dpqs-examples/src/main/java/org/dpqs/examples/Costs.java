package org.dpqs.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.dpqs.research.Experiment;
import org.dpqs.research.SortCost;

/** The comparisons, swaps and scanned elements of each variant on random input of several sizes. */
record Costs(int trials, List<Series> series) {
  enum Kind {
    COMPARISONS,
    SWAPS,
    SCANNED;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    long of(SortCost cost) {
      return switch (this) {
        case COMPARISONS -> cost.comparisons();
        case SWAPS -> cost.swaps();
        case SCANNED -> cost.scannedElements();
      };
    }
  }

  /** The costs of the trials on 2^exponent keys. */
  record Point(int exponent, List<SortCost> trials) {
    double logN() {
      return exponent * Math.log(2);
    }

    double perKey(Kind kind) {
      return trials.stream().mapToLong(kind::of).average().orElseThrow() / (1 << exponent);
    }

    double standardError(Kind kind) {
      double mean = perKey(kind) * (1 << exponent);
      double squares =
          trials.stream().mapToDouble(cost -> Math.pow((double) kind.of(cost) - mean, 2)).sum();
      return Math.sqrt(squares / (trials.size() - 1) / trials.size());
    }

    double overNLogN(Kind kind) {
      return perKey(kind) / logN();
    }
  }

  record Series(Variant variant, List<Point> points) {}

  static Costs measure(Output output, int minExponent, int maxExponent, int trials, long seed) {
    long sorts = (long) Variant.ALL.size() * (maxExponent - minExponent + 1) * trials;
    Runnable step = output.steps("costs of the variants", sorts);
    return new Costs(
        trials,
        Variant.ALL.parallelStream()
            .map(
                variant ->
                    new Series(
                        variant,
                        IntStream.rangeClosed(minExponent, maxExponent)
                            .mapToObj(k -> point(variant, k, trials, seed, step))
                            .toList()))
            .toList());
  }

  private static Point point(Variant variant, int exponent, int trials, long seed, Runnable step) {
    List<SortCost> costs = new ArrayList<>();
    int n = 1 << exponent;
    Experiment.of(
            (a, c) -> {
              costs.add(variant.sort().sort(a, c));
              step.run();
            })
        .random(n, trials, seed + n);
    return new Point(exponent, costs);
  }

  void print(Output output) {
    String row = "%-22s %-12s %10s %12s %8s %9s";
    output.line("Costs of the variants: means of %d inputs", trials);
    output.line(row, "variant", "cost", "n", "over n ln n", "slope", "constant");
    for (Series one : series) {
      Point first = one.points().get(0);
      Point last = one.points().get(one.points().size() - 1);
      for (Kind kind : Kind.values()) {
        double slope = (last.perKey(kind) - first.perKey(kind)) / (last.logN() - first.logN());
        output.line(
            row,
            one.variant().label(),
            kind.label(),
            1 << last.exponent(),
            number(last.overNLogN(kind)),
            number(slope),
            number(one.variant().constant(kind)));
      }
    }
    output.line(
        "A cost is c n ln n + d n + o(n), so over n ln n it nears the constant c only slowly. The slope%nof cost / n over ln n, from the least size to the greatest, leaves d out.");
  }

  /** A line for each variant, kind of cost and size, in the columns of {@code paper --csv}. */
  List<String> csvLines() {
    List<String> lines = new ArrayList<>();
    for (Series one : series) {
      for (Kind kind : Kind.values()) {
        for (Point point : one.points()) {
          int n = 1 << point.exponent();
          lines.add(
              CSVFormat.DEFAULT.format(
                  "costs-" + kind.label(),
                  one.variant().label(),
                  n,
                  trials,
                  String.format(Locale.ROOT, "%.9f", point.perKey(kind) * n),
                  String.format(Locale.ROOT, "%.9f", point.standardError(kind)),
                  ""));
        }
      }
    }
    return lines;
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.3f", value);
  }
}

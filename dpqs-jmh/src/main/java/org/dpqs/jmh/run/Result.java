package org.dpqs.jmh.run;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dpqs.jmh.measured.Cell;
import org.dpqs.patterns.Batch;

/** One of JMH's JSON result files. */
public record Result(JsonObject json) {
  public static Path file(Path folder, String id) {
    return folder.resolve(id + ".json");
  }

  /** The result, unless that part of the matrix was not run. */
  public static Optional<Result> read(Path folder, String id) {
    if (!Files.exists(file(folder, id))) {
      return Optional.empty();
    }
    try {
      return JsonParser.parseString(Files.readString(file(folder, id)))
          .getAsJsonArray()
          .asList()
          .stream()
          .findFirst()
          .map(run -> new Result(run.getAsJsonObject()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String jdk() {
    return "JDK " + json.get("vmVersion").getAsString();
  }

  /** The score of each iteration, by fork. */
  public double[][] scores() {
    return rawData(json.getAsJsonObject("primaryMetric"));
  }

  /** The median time of a sort's iterations, in nanoseconds per element. */
  public double time(Cell cell, String sort) {
    return median(Arrays.stream(turnsOf(cell, sort))) / Batch.arrays(cell.size()) / cell.size();
  }

  /**
   * The median of the ratios within each round, since the speed of the machine varies between them.
   */
  public double speedUp(Cell cell, String rival) {
    double[] ours = turnsOf(cell, cell.names().get(0));
    double[] theirs = turnsOf(cell, rival);
    return median(IntStream.range(0, ours.length).mapToDouble(i -> theirs[i] / ours[i]));
  }

  private static double[][] rawData(JsonObject metric) {
    return new Gson().fromJson(metric.get("rawData"), double[][].class);
  }

  private double[] turnsOf(Cell cell, String sort) {
    List<String> names = cell.names();
    String chosen =
        sort.equals(Cell.FASTEST)
            ? names.stream()
                .skip(1)
                .min(Comparator.comparingDouble(s -> time(cell, s)))
                .orElseThrow()
            : sort;
    double[] iterations = scores()[0];
    return IntStream.range(0, iterations.length)
        .filter(i -> names.get(i % names.size()).equals(chosen))
        .mapToDouble(i -> iterations[i])
        .toArray();
  }

  public static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}

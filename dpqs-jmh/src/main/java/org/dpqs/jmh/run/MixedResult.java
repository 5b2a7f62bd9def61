package org.dpqs.jmh.run;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dpqs.jmh.measured.MixedCell;
import org.dpqs.jmh.model.Jvm;

/** The medians of one run of {@link MixedBenchmark}, or of some of its cells. */
public record MixedResult(List<Row> rows) {
  /** Nanoseconds per element by contestant, ours as "dpqs". */
  public record Row(MixedCell cell, Map<String, Double> times) {
    public List<String> rivals() {
      return times.keySet().stream().filter(name -> !name.equals("dpqs")).sorted().toList();
    }

    public double speedUp(String rival) {
      return times.get(rival) / times.get("dpqs");
    }
  }

  public static Path file(Path folder, Jvm jvm) {
    return folder.resolve(jvm.name() + "_mixed-cells.json");
  }

  /** The result of a set-up, which is empty if that run was left out. */
  public static MixedResult read(Path folder, Jvm jvm) throws IOException {
    Path file = file(folder, jvm);
    Map<String, Map<String, Double>> byId =
        new Gson()
            .fromJson(Files.exists(file) ? Files.readString(file) : "{}", new TypeToken<>() {});
    return new MixedResult(
        MixedCell.all().stream()
            .filter(cell -> byId.containsKey(cell.id()))
            .map(cell -> new Row(cell, byId.get(cell.id())))
            .toList());
  }

  public void write(Path file) throws IOException {
    Map<String, Map<String, Double>> byId = new LinkedHashMap<>();
    rows.forEach(row -> byId.put(row.cell().id(), row.times()));
    Files.writeString(file, new Gson().toJson(byId));
  }

  public MixedResult where(Predicate<MixedCell> wanted) {
    return new MixedResult(rows.stream().filter(row -> wanted.test(row.cell())).toList());
  }

  /** The geometric mean of the speed-ups, or NaN if there are none. */
  public double mean(String rival) {
    return Math.exp(
        against(rival)
            .mapToDouble(row -> Math.log(row.speedUp(rival)))
            .average()
            .orElse(Double.NaN));
  }

  public List<Row> worst(String rival, int count) {
    return against(rival)
        .sorted(Comparator.comparingDouble(row -> row.speedUp(rival)))
        .limit(count)
        .toList();
  }

  private Stream<Row> against(String rival) {
    return rows.stream().filter(row -> row.times().containsKey(rival));
  }
}

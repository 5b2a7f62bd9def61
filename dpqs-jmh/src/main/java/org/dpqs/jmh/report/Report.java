package org.dpqs.jmh.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dpqs.jmh.measured.Cell;
import org.dpqs.jmh.measured.Job;
import org.dpqs.jmh.measured.Matrix;
import org.dpqs.jmh.measured.Matrix.Entry;
import org.dpqs.jmh.model.Figures;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.run.Forks;
import org.dpqs.jmh.run.Machine;
import org.dpqs.jmh.run.Result;

/**
 * Writes the figures of a folder of results into a page, with charts and a CSV file beside it. Each
 * table replaces what stands between its marker and {@link #END}, or else is appended.
 */
public record Report(Path folder) {
  public static final String END = "<!-- end -->";

  static final String CSV = "benchmarks.csv";

  /** Whether writing to a page would leave a figure wherever it has one now. */
  public boolean hasEveryFigureOf(Path page) throws IOException {
    Path draft = folder.resolve(page.getFileName());
    write(draft);
    return Coverage.of(draft).containsAll(Coverage.of(page));
  }

  public void write(Path page) throws IOException {
    Map<String, String> blocks = new LinkedHashMap<>();
    blocks.put("uses", Uses.table(folder) + "\n" + Machine.describe(folder) + ".\n");

    blocks.put(
        "random",
        speedUps(Matrix.random()) + (hasVqsort() ? "" : "\nvqsort was absent or not run.\n"));
    blocks.put("comparisons", Comparisons.table(45, 1_000, 100_000).toString());
    blocks.put("methods", speedUps(Matrix.methods()).toString());
    blocks.put("tables", speedUps(Matrix.tables()).toString());
    blocks.put("program", Program.table(folder).toString());
    blocks.put("numbers", jobs(Job.Input.NUMBERS).toString());
    blocks.put("jobs", jobs(Job.Input.OBJECTS).toString());
    blocks.put("files", jobs(Job.Input.FILE).toString());

    blocks.put("start", start().toString());
    String text = Files.exists(page) ? Files.readString(page) : "";
    for (Map.Entry<String, String> block : blocks.entrySet()) {
      text = replace(text, "<!-- dpqs-jmh: " + block.getKey() + " -->", block.getValue());
    }
    Files.writeString(page, text);
    SpeedUpChart.write(folder, page.resolveSibling("speed-up.png"));
    HeatMap.write(folder, page.resolveSibling("patterns.png"));
    Csv.writeSummary(folder, page.resolveSibling(CSV));
    Csv.writeCells(folder, folder.resolve("cells.csv"));
  }

  private static String replace(String text, String marker, String block) {
    int start = text.indexOf(marker);
    int end = start < 0 ? -1 : text.indexOf(END, start);
    return end < 0
        ? text + marker + "\n" + block + END + "\n\n"
        : text.substring(0, start) + marker + "\n" + block + text.substring(end);
  }

  private Table speedUps(List<Entry> entries) {
    Table table = new Table();
    for (Entry entry : entries) {
      Cell cell = entry.cell();
      Result.read(folder, cell.id())
          .ifPresent(
              result -> {
                boolean timed = entry.column().equals(cell.jvm().label);
                String time =
                    timed
                        ? " (" + Figures.digits(result.time(cell, cell.names().get(0))) + ")"
                        : "";
                table.put(
                    entry.row(),
                    entry.column(),
                    Table.speedUp(result.speedUp(cell, entry.rival())) + time);
              });
    }
    return table;
  }

  private boolean hasVqsort() {
    return Matrix.cells().stream()
        .anyMatch(
            cell -> cell.names().contains("vqsort") && Result.read(folder, cell.id()).isPresent());
  }

  private Table jobs(Job.Input input) throws IOException {
    Table table = new Table();
    for (Jvm jvm : Jvm.NO_FLAGS) {
      for (String line : lines(Forks.jobsFile(folder, jvm))) {
        String[] fields = line.split("\t", -1);
        boolean ofFile = input == Job.Input.FILE;
        if (fields[0].equals(input.name())) {
          table.put(
              ofFile ? fields[2] + " " + fields[1] : fields[1] + ", " + jvm.label,
              ofFile ? jvm.label : fields[2],
              Figures.digits(Double.parseDouble(fields[3]))
                  + " / "
                  + Figures.digits(Double.parseDouble(fields[4])));
        }
      }
    }
    return table;
  }

  static List<String> lines(Path file) throws IOException {
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }

  private static void putLines(Table table, Jvm jvm, Path file) throws IOException {
    for (String line : lines(file)) {
      int tab = line.indexOf('\t');
      table.put(line.substring(0, tab), jvm.label, line.substring(tab + 1));
    }
  }

  private Table start() throws IOException {
    Table table = new Table();
    for (Jvm jvm : Jvm.MAIN) {
      putLines(table, jvm, Forks.firstSecondsFile(folder, jvm));
      putLines(table, jvm, Forks.freshFile(folder, jvm));
      Result.read(folder, Forks.firstCallsId(jvm))
          .ifPresent(
              result -> {
                Stream<double[]> forks = Arrays.stream(result.scores());
                double slowest =
                    Result.median(
                        forks.mapToDouble(
                            calls -> Arrays.stream(calls).skip(1).max().orElseThrow()));
                table.put(
                    "Slowest of calls 2 to 200 on 1,000,000 ints, in ms",
                    jvm.label,
                    Figures.digits(slowest));
              });
    }
    return table;
  }
}

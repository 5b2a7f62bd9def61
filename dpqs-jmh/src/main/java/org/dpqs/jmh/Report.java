package org.dpqs.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dpqs.jmh.Matrix.Entry;
import org.dpqs.jmh.Matrix.Table;

/** Writes the figures of benchmarks.md from a folder of results, leaving out what was not run. */
record Report(Path folder) {
  static final String MARKER = "<!-- dpqs-jmh writes everything below this line. -->\n";

  /** A Markdown table whose rows and columns stand in the order of their first use. */
  private static final class Grid {
    private final Set<String> columns = new LinkedHashSet<>();
    private final Map<String, Map<String, String>> rows = new LinkedHashMap<>();

    void put(String row, String column, String value) {
      columns.add(column);
      rows.computeIfAbsent(row, name -> new LinkedHashMap<>()).put(column, value);
    }

    String section(String title, String note) {
      StringBuilder text = new StringBuilder("\n## " + title + "\n\n" + note + "\n\n");
      text.append("| | ").append(String.join(" | ", columns)).append(" |\n");
      text.append("|---|").append("--:|".repeat(columns.size())).append('\n');
      rows.forEach(
          (row, values) ->
              text.append(
                  columns.stream()
                      .map(column -> values.getOrDefault(column, ""))
                      .collect(Collectors.joining(" | ", "| " + row + " | ", " |\n"))));
      return rows.isEmpty() ? "" : text.toString();
    }
  }

  void write(Path page) throws IOException {
    String old = Files.exists(page) ? Files.readString(page) : "";
    StringBuilder text =
        new StringBuilder(old.contains(MARKER) ? old.substring(0, old.indexOf(MARKER)) : old);
    text.append(MARKER).append(machine());
    Charts charts = new Charts(folder);
    charts.headline(page.resolveSibling("speed-up.png"));
    charts.patterns(page.resolveSibling("patterns.png"));
    text.append(
        "\n![Speed-up on random keys](speed-up.png)\n\n![Speed-up by pattern](patterns.png)\n");
    Matrix.tables().forEach(table -> text.append(speedUps(table)));
    Files.writeString(page, text.append(allocation()).append(firstCalls()));
  }

  private String machine() throws IOException {
    Path cpuInfo = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.of();
    String cpu = field(lines, "model name").orElse(System.getProperty("os.arch"));
    String family = field(lines, "cpu family").map(f -> " (family " + f + ")").orElse("");
    String avx = field(lines, "flags").orElse("").contains("avx512f") ? " with AVX-512" : "";
    StringBuilder text = new StringBuilder("\n## Machine\n\n- " + cpu + family + avx + ", ");
    text.append(
        Runtime.getRuntime().availableProcessors()
            + " cores, "
            + System.getProperty("os.name")
            + "\n");
    for (Jvm jvm : List.of(Jvm.JDK_17, Jvm.JDK_25)) {
      Result.read(folder, Matrix.primitive(jvm, "int", "random", Matrix.LARGE).id())
          .ifPresent(result -> text.append("- " + jvm.label + ": " + result.jdk() + "\n"));
    }
    return text.toString();
  }

  private static Optional<String> field(List<String> cpuInfo, String name) {
    return cpuInfo.stream()
        .filter(line -> line.startsWith(name))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst();
  }

  private String speedUps(Table table) {
    Grid grid = new Grid();
    for (Entry entry : table.entries()) {
      Cell cell = entry.cell();
      Result.read(folder, cell.id())
          .ifPresent(
              result -> {
                String ratio = digits(result.speedUp(cell, entry.rival()));
                String value = Double.parseDouble(ratio) < 1 ? "**" + ratio + "**" : ratio;
                String time = " (" + digits(result.time(cell, cell.names().get(0))) + ")";
                grid.put(entry.row(), entry.column(), table.showTimes() ? value + time : value);
              });
    }
    String units = table.showTimes() ? " In brackets: our ns per element." : "";
    return grid.section(table.title(), table.note() + units);
  }

  private String allocation() {
    Grid grid = new Grid();
    Matrix.tables().stream()
        .flatMap(table -> table.entries().stream())
        .map(Entry::cell)
        .distinct()
        .filter(
            cell -> cell.data().matches("long|record") && cell.pattern().matches("random|runs-4"))
        .filter(cell -> cell.sorts().startsWith("dpqs+arrays") && cell.history().equals("nothing"))
        .filter(cell -> cell.size() >= Matrix.SMALL && Jvm.MAIN.contains(cell.jvm()))
        .forEach(
            cell ->
                Result.read(folder, cell.id())
                    .ifPresent(
                        result ->
                            grid.put(
                                cell.data()
                                    + ", "
                                    + cell.pattern()
                                    + ", "
                                    + Matrix.number(cell.size()),
                                cell.jvm().label,
                                digits(result.bytes(cell, "dpqs") / cell.size())
                                    + " / "
                                    + digits(result.bytes(cell, "arrays") / cell.size()))));
    return grid.section(
        "Allocation",
        "Bytes per element, `DualPivot.sort` / `Arrays.sort`, from JMH's GC profiler. Primitive"
            + " scratch is reused between calls, so it hardly shows.");
  }

  private String firstCalls() {
    Grid grid = new Grid();
    for (Jvm jvm : Jvm.MAIN) {
      Result.read(folder, Forks.firstCallsId(jvm, "arrays"))
          .ifPresent(
              result -> grid.put("`Arrays.sort`, first call", jvm.label, slowest(result, 0, 1)));
      Result.read(folder, Forks.firstCallsId(jvm, "dpqs"))
          .ifPresent(
              result -> {
                int calls = result.scores()[0].length;
                grid.put("`DualPivot.sort`, first call", jvm.label, slowest(result, 0, 1));
                grid.put(
                    "`DualPivot.sort`, slowest later call", jvm.label, slowest(result, 1, calls));
              });
    }
    return grid.section(
        "A fresh JVM",
        "Milliseconds for 1,000,000 random ints, in each of three JVMs. The later calls are the"
            + " next 199, during which the vector engine has its trial.");
  }

  private static String slowest(Result result, int from, int to) {
    return Arrays.stream(result.scores())
        .map(fork -> Long.toString(Math.round(Arrays.stream(fork, from, to).max().orElseThrow())))
        .collect(Collectors.joining(", "));
  }

  static String digits(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f", value);
  }
}

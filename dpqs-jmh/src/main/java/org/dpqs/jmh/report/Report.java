package org.dpqs.jmh.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dpqs.jmh.model.Suite;
import org.dpqs.jmh.run.Machine;
import org.dpqs.jmh.run.Results;

/**
 * Writes the figures of a folder of results into a page, with charts and a CSV file beside it. Each
 * table replaces what stands between its marker and {@link #END}, or else is appended.
 */
public record Report(Results results) {
  public static final String END = "<!-- end -->";

  static final String CSV = "benchmarks.csv";

  /** Whether writing to a page would leave a figure wherever it has one now. */
  public boolean hasEveryFigureOf(Path page) throws IOException {
    Path draft = results.folder().resolve(page.getFileName());
    write(draft);
    return Coverage.of(draft).containsAll(Coverage.of(page));
  }

  public void write(Path page) throws IOException {
    Map<String, String> blocks = new LinkedHashMap<>();
    Tables tables = new Tables(results);
    blocks.put("machine", Machine.describe(results.folder()) + ".\n");
    blocks.put("uses", Uses.table(results).toString());
    for (Suite suite : List.of(Suite.EVERYDAY, Suite.NUMBERS, Suite.METHODS, Suite.COLUMNS)) {
      blocks.put(suite.id(), tables.of(suite).toString());
    }
    blocks.put(Suite.START.id(), tables.timesOf(Suite.START).toString());
    blocks.put(Suite.FIRST.id(), tables.byLength(Suite.FIRST).toString());
    blocks.put(Suite.PROGRAMS.id(), tables.withJit(Suite.PROGRAMS).toString());
    blocks.put("comparisons", Comparisons.TABLE);

    String text = Files.exists(page) ? Files.readString(page) : "";
    for (Map.Entry<String, String> block : blocks.entrySet()) {
      text = replace(text, "<!-- dpqs-jmh: " + block.getKey() + " -->", block.getValue());
    }
    Files.writeString(page, text);
    SpeedUpChart.write(results, page.resolveSibling("speed-up.png"));
    HeatMap.write(results, page.resolveSibling("patterns.png"));
    Csv.writeSummary(results, page.resolveSibling(CSV));
    Csv.writeCells(results, results.folder().resolve("cells.csv"));
  }

  private static String replace(String text, String marker, String block) {
    int start = text.indexOf(marker);
    int end = start < 0 ? -1 : text.indexOf(END, start);
    return end < 0
        ? text + marker + "\n" + block + END + "\n\n"
        : text.substring(0, start) + marker + "\n" + block + text.substring(end);
  }
}

package org.dpqs.jmh.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells whether one report has a figure wherever another has one. */
final class Coverage {
  /** The fields of a line of the CSV file that say what it is about. */
  private static final int CSV_NAMES = 5;

  private Coverage() {}

  /** Names each cell of the written tables that is not empty, and each line of the CSV file. */
  static Set<List<String>> of(Path page) throws IOException {
    Set<List<String>> places = new HashSet<>();
    String block = "";
    List<String> header = List.of();
    for (String line : lines(page)) {
      if (line.startsWith("<!--")) {
        block = line.equals(Report.END) ? "" : line;
        header = List.of();
      } else if (!block.isEmpty() && line.startsWith("| ")) {
        List<String> cells = List.of(line.split("\\|", -1));
        for (int i = 2; i < Math.min(header.size(), cells.size()); i++) {
          if (!cells.get(i).isBlank()) {
            places.add(List.of(block, cells.get(1), header.get(i)));
          }
        }
        header = header.isEmpty() ? cells : header;
      }
    }
    for (String line : lines(page.resolveSibling(Report.CSV))) {
      List<String> fields = List.of(line.split(",", -1));
      if (!line.startsWith("#") && fields.size() > CSV_NAMES) {
        places.add(fields.subList(0, CSV_NAMES));
      }
    }
    return places;
  }

  private static List<String> lines(Path file) throws IOException {
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }
}

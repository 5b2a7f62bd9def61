package org.dpqs.jmh.report;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.dpqs.jmh.model.Figures;

/** A Markdown table whose rows and columns stand in the order of their first use. */
final class Table {
  private final Set<String> columns = new LinkedHashSet<>();
  private final Map<String, Map<String, String>> rows = new LinkedHashMap<>();

  void put(String row, String column, String value) {
    columns.add(column);
    rows.computeIfAbsent(row, name -> new LinkedHashMap<>()).put(column, value);
  }

  /** Empty if nothing was put. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("| | " + String.join(" | ", columns) + " |\n");
    text.append("|---|").append("--:|".repeat(columns.size())).append('\n');
    rows.forEach(
        (row, values) ->
            text.append(
                columns.stream()
                    .map(column -> values.getOrDefault(column, ""))
                    .collect(Collectors.joining(" | ", "| " + row + " | ", " |\n"))));
    return rows.isEmpty() ? "" : text.toString();
  }

  /** Bold if it is a loss. */
  static String speedUp(double ratio) {
    String text = Figures.digits(ratio);
    return Double.parseDouble(text) < 1 ? "**" + text + "**" : text;
  }
}

package org.dpqs.jmh.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dpqs.jmh.model.Cell;
import org.dpqs.jmh.model.Figures;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.model.Mode;
import org.dpqs.jmh.model.Suite;
import org.dpqs.jmh.run.Machine;
import org.dpqs.jmh.run.Results;
import org.dpqs.jmh.run.Side;
import org.dpqs.jmh.run.Timings;
import org.dpqs.jmh.run.Timings.Row;

/** The results of a run as CSV files. */
final class Csv {
  private Csv() {}

  private static CSVPrinter open(Results results, Path file, String note, String... header)
      throws IOException {
    return CSVFormat.DEFAULT
        .builder()
        .setCommentMarker('#')
        .setRecordSeparator('\n')
        .setHeaderComments(Machine.describe(results.folder()), note)
        .setHeader(header)
        .get()
        .print(file, UTF_8);
  }

  /** The mixed mode by kind of input and length. */
  static void writeSummary(Results results, Path file) throws IOException {
    try (CSVPrinter out =
        open(
            results,
            file,
            "Speed-ups over the JDK in the mixed mode.",
            "jvm",
            "group",
            "data",
            "kind",
            "length_up_to",
            "inputs",
            "mean",
            "worst",
            "worst_input")) {
      for (Jvm jvm : Jvm.values()) {
        Map<List<String>, List<Row>> parts = new LinkedHashMap<>();
        for (Row row : results.read(jvm, Mode.MIXED).rows()) {
          parts.computeIfAbsent(part(row.cell()), key -> new ArrayList<>()).add(row);
        }
        for (Map.Entry<List<String>, List<Row>> part : parts.entrySet()) {
          Timings result = new Timings(part.getValue());
          Row worst = result.worst(1).get(0);
          List<Object> record = new ArrayList<>(List.of(jvm));
          record.addAll(part.getKey());
          record.addAll(
              List.of(
                  result.rows().size(),
                  Figures.digits(result.mean(Side.RIVAL)),
                  Figures.digits(worst.speedUp()),
                  worst.cell().id().split("_", 2)[1]));
          out.printRecord(record);
        }
      }
    }
  }

  private static List<String> part(Cell cell) {
    String data =
        switch (cell.suite()) {
          case PRIMITIVES, TEXT -> cell.job().name();
          case STREAMS -> cell.job().name().replaceFirst("-of-.*", "");
          default -> "objects";
        };
    int length =
        IntStream.of(16, 128, 10_000)
            .filter(limit -> cell.length() <= limit && cell.suite() != Suite.AWKWARD)
            .findFirst()
            .orElse(300_000);
    return List.of(cell.suite().id(), data, cell.shape().kind().label(), Integer.toString(length));
  }

  /** Every cell. */
  static void writeCells(Results results, Path file) throws IOException {
    try (CSVPrinter out =
        open(
            results,
            file,
            "Times are medians, in nanoseconds per element.",
            "jvm",
            "mode",
            "cell",
            "time",
            "rival_time",
            "released_time")) {
      for (Jvm jvm : Jvm.values()) {
        for (Mode mode : Mode.values()) {
          for (Row row : results.read(jvm, mode).rows()) {
            List<Object> record = new ArrayList<>(List.of(jvm, mode.id(), row.cell().id()));
            int length = Math.max(1, row.cell().length());
            for (Side side : Side.values()) {
              record.add(
                  row.timing().has(side) ? Figures.digits(row.timing().nanos(side) / length) : "");
            }
            out.printRecord(record);
          }
        }
      }
    }
  }
}

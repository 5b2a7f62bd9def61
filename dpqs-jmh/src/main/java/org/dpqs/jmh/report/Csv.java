package org.dpqs.jmh.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dpqs.jmh.measured.Cell;
import org.dpqs.jmh.measured.Matrix;
import org.dpqs.jmh.measured.MixedCell;
import org.dpqs.jmh.model.Figures;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.run.Machine;
import org.dpqs.jmh.run.MixedResult;
import org.dpqs.jmh.run.Result;

/** The results of a run as CSV files. */
final class Csv {
  private Csv() {}

  private static CSVPrinter open(Path folder, Path file, String note, String... header)
      throws IOException {
    return CSVFormat.DEFAULT
        .builder()
        .setCommentMarker('#')
        .setRecordSeparator('\n')
        .setHeaderComments(Machine.describe(folder), note)
        .setHeader(header)
        .get()
        .print(file, UTF_8);
  }

  /** The mixed mode by kind of input and length. */
  static void writeSummary(Path folder, Path file) throws IOException {
    try (CSVPrinter out =
        open(
            folder,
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
        Map<List<String>, List<MixedResult.Row>> parts = new LinkedHashMap<>();
        for (MixedResult.Row row : MixedResult.read(folder, jvm).rows()) {
          parts.computeIfAbsent(part(row.cell()), key -> new ArrayList<>()).add(row);
        }
        for (Map.Entry<List<String>, List<MixedResult.Row>> part : parts.entrySet()) {
          MixedResult result = new MixedResult(part.getValue());
          MixedResult.Row worst = result.worst("arrays", 1).get(0);
          List<Object> record = new ArrayList<>(List.of(jvm));
          record.addAll(part.getKey());
          record.addAll(
              List.of(
                  result.rows().size(),
                  Figures.digits(result.mean("arrays")),
                  Figures.digits(worst.speedUp("arrays")),
                  worst.cell().id().split("_", 2)[1]));
          out.printRecord(record);
        }
      }
    }
  }

  private static List<String> part(MixedCell cell) {
    String data =
        switch (cell.group()) {
          case PRIMITIVES, TEXT -> cell.data();
          case STREAMS -> cell.sort();
          default -> "objects";
        };
    int length =
        IntStream.of(16, 128, 10_000)
            .filter(limit -> cell.length() <= limit && cell.group() != MixedCell.Group.AWKWARD)
            .findFirst()
            .orElse(300_000);
    return List.of(
        cell.group().name().toLowerCase(Locale.ROOT),
        data,
        cell.shape().kind().label(),
        Integer.toString(length));
  }

  /** Every cell, one row for each rival. */
  static void writeCells(Path folder, Path file) throws IOException {
    try (CSVPrinter out =
        open(
            folder,
            file,
            "Times are medians, in nanoseconds per element.",
            "jvm",
            "mode",
            "data",
            "shape",
            "length",
            "sort",
            "rival",
            "time",
            "rival_time")) {
      for (Cell cell : Matrix.cells()) {
        Optional<Result> result = Result.read(folder, cell.id());
        String sort = cell.names().get(0);
        for (String rival :
            result.isPresent() ? cell.names().subList(1, cell.names().size()) : List.<String>of()) {
          out.printRecord(
              cell.jvm(),
              "single",
              cell.data(),
              cell.pattern(),
              cell.size(),
              sort,
              rival,
              Figures.digits(result.get().time(cell, sort)),
              Figures.digits(result.get().time(cell, rival)));
        }
      }
      for (Jvm jvm : Jvm.values()) {
        for (MixedResult.Row row : MixedResult.read(folder, jvm).rows()) {
          MixedCell cell = row.cell();
          for (String rival : row.rivals()) {
            out.printRecord(
                jvm,
                "mixed",
                cell.data(),
                cell.shape().label(),
                cell.length(),
                cell.sort(),
                rival,
                Figures.digits(row.times().get("dpqs")),
                Figures.digits(row.times().get(rival)));
          }
        }
      }
    }
  }
}

package org.dpqs.jmh.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dpqs.jmh.measured.Cell;
import org.dpqs.jmh.measured.Figures;
import org.dpqs.jmh.measured.Jvm;
import org.dpqs.jmh.measured.Matrix;
import org.dpqs.jmh.measured.MixedCell;
import org.dpqs.jmh.run.Machine;
import org.dpqs.jmh.run.MixedResult;
import org.dpqs.jmh.run.Result;

/** Every cell of a run, one row for each rival. */
final class Csv {
  private Csv() {}

  static void write(Path folder, Path file) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setCommentMarker('#')
            .setRecordSeparator('\n')
            .setHeaderComments(
                Machine.describe(folder), "Times are medians, in nanoseconds per element.")
            .setHeader(
                "jvm", "mode", "data", "shape", "length", "sort", "rival", "time", "rival_time")
            .get();
    try (CSVPrinter out = format.print(file, UTF_8)) {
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

package org.dpqs.jmh.report;

import java.util.List;
import java.util.function.BiFunction;
import org.dpqs.jmh.model.Figures;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.model.Mode;
import org.dpqs.jmh.model.Suite;
import org.dpqs.jmh.run.Results;
import org.dpqs.jmh.run.Side;
import org.dpqs.jmh.run.Timing;
import org.dpqs.jmh.run.Timings.Row;

/** The tables that have an entry for each cell: its speed-up, and our time in brackets. */
record Tables(Results results) {
  /** A row for each cell, and a column for each JVM set-up and mode. */
  Table of(Suite suite) {
    return of(suite, Tables::entry);
  }

  /** The same with only our times, for a suite whose rival does other work. */
  Table timesOf(Suite suite) {
    return of(suite, Tables::time);
  }

  private Table of(Suite suite, BiFunction<Row, Mode, String> entry) {
    Table table = new Table();
    for (Mode mode : suite.modes) {
      for (Jvm jvm : suite.jvms) {
        String column =
            jvm.label + (suite.modes.size() == 1 ? "" : mode == Mode.FRESH ? ", first" : ", warm");
        for (Row row : rows(suite, jvm, mode)) {
          table.put(row.cell().title(), column, entry.apply(row, mode));
        }
      }
    }
    return table;
  }

  /** A row for each job and JVM set-up, and a column for each length. */
  Table byLength(Suite suite) {
    Table table = new Table();
    for (Jvm jvm : suite.jvms) {
      for (Row row : rows(suite, jvm, Mode.FRESH)) {
        table.put(
            row.cell().title() + ", " + jvm.label,
            Figures.number(row.cell().length()),
            entry(row, Mode.FRESH));
      }
    }
    return table;
  }

  /** The table of a fresh suite, with what its last cell has cost the JIT. */
  Table withJit(Suite suite) {
    Table table = of(suite);
    for (Jvm jvm : suite.jvms) {
      List<Row> rows = rows(suite, jvm, Mode.FRESH);
      if (!rows.isEmpty()) {
        Timing last = rows.get(rows.size() - 1).timing();
        table.put(
            "The JIT's milliseconds in that last one, ours / the rival's",
            jvm.label,
            Figures.digits(last.jitMillis(Side.OURS))
                + " / "
                + Figures.digits(last.jitMillis(Side.RIVAL)));
      }
    }
    return table;
  }

  private List<Row> rows(Suite suite, Jvm jvm, Mode mode) {
    return results.read(jvm, mode).where(cell -> cell.suite() == suite).rows();
  }

  private static String entry(Row row, Mode mode) {
    return Table.speedUp(row.speedUp()) + " (" + time(row, mode) + ")";
  }

  private static String time(Row row, Mode mode) {
    double nanos = row.timing().nanos(Side.OURS);
    return mode == Mode.FRESH
        ? Figures.digits(nanos / 1e6) + " ms"
        : Figures.digits(nanos / row.cell().length()) + " ns";
  }
}

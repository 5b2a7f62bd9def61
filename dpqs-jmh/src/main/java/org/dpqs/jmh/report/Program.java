package org.dpqs.jmh.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dpqs.jmh.model.Figures;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.run.Forks;
import org.dpqs.jmh.run.ListProgram;

/** The table of the {@link ListProgram}. */
final class Program {
  private Program() {}

  /** For each phase its speed-up, and the milliseconds of both sorts from the start to its end. */
  static Table table(Path folder) throws IOException {
    Table table = new Table();
    for (Jvm jvm : Jvm.NO_FLAGS) {
      List<String> lines = Report.lines(Forks.programFile(folder, jvm));
      if (lines.isEmpty()) {
        continue;
      }
      double ours = 0;
      double theirs = 0;
      for (int phase = 0; phase < ListProgram.PHASE_ENDS.size(); phase++) {
        String line = lines.get(phase + 1);
        ours += field(line, 0) / 1e6;
        theirs += field(line, 1) / 1e6;
        String row = "To " + Figures.number(ListProgram.PHASE_ENDS.get(phase)) + " elements";
        String speedUp = Table.speedUp(field(line, 1) / field(line, 0));
        table.put(row, jvm.label, speedUp + " (" + millis(ours, theirs) + ")");
      }
      table.put(
          "The JIT's time, in ms",
          jvm.label,
          millis(field(lines.get(0), 0), field(lines.get(0), 1)));
    }
    return table;
  }

  private static double field(String line, int index) {
    return Double.parseDouble(line.split("\t", -1)[index]);
  }

  private static String millis(double ours, double theirs) {
    return Figures.number((int) Math.round(ours))
        + " / "
        + Figures.number((int) Math.round(theirs));
  }
}

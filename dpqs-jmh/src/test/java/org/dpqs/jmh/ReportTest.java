package org.dpqs.jmh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @Test
  void tellsAlternatingIterationsApartAndKeepsTheWrittenPart(@TempDir Path dir) throws Exception {
    Cell cell = Matrix.primitive(Jvm.JDK_25, "long", "runs-4", Matrix.LARGE);
    Files.writeString(
        Result.file(dir, cell.id()),
        """
        [{"primaryMetric": {"rawData": [[5e6, 2e6, 9e9, 3e6, 4e6, 4e6]]},
          "secondaryMetrics": {"gc.alloc.rate.norm": {"rawData": [[0, 8e6, 0, 8e6, 0, 8e6]]}}}]
        """);
    Path page = Files.writeString(dir.resolve("page.md"), "Method\n" + Report.MARKER + "stale");
    new Report(dir).write(page);
    String text = Files.readString(page);
    assertTrue(text.startsWith("Method\n" + Report.MARKER));
    assertTrue(text.contains("| runs-4 | **0.50** |"), text);
    assertTrue(text.contains("| 0.00 / 8.00 |"), text);
    assertFalse(text.contains("stale"));
  }

  @Test
  void everyContestantPassesItsCheckAndDoingNothingFails() {
    Matrix.tables().stream()
        .flatMap(table -> table.entries().stream())
        .map(entry -> entry.cell().data() + " " + entry.cell().sorts())
        .distinct()
        .map(key -> key.split(" ", -1))
        .forEach(key -> exercise(key[0], key[1]));
  }

  private static void exercise(String data, String sorts) {
    SortBenchmark benchmark = new SortBenchmark();
    benchmark.data = data;
    benchmark.sorts = sorts;
    benchmark.pattern = "random";
    benchmark.history = "nothing";
    benchmark.size = data.equals("class-names") ? 20_000 : 110_000;
    benchmark.prepare();
    for (int i = 0; i < Cell.names(sorts).size(); i++) {
      benchmark.nextContestant();
      benchmark.refill();
      assertThrows(RuntimeException.class, benchmark::check);
      assertEquals(data.equals("class-names") ? 10 : 1, benchmark.sort().length);
      benchmark.check();
    }
  }
}

package org.dpqs.jmh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dpqs.CountQuicksort;
import org.dpqs.CountingComparator;
import org.dpqs.jmh.measured.Cell;
import org.dpqs.jmh.measured.Matrix;
import org.dpqs.jmh.measured.MixedCell;
import org.dpqs.jmh.measured.TableJob;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.report.HeatMap;
import org.dpqs.jmh.report.Report;
import org.dpqs.jmh.report.SpeedUpChart;
import org.dpqs.jmh.run.Forks;
import org.dpqs.jmh.run.Machine;
import org.dpqs.jmh.run.MixedBenchmark;
import org.dpqs.jmh.run.MixedResult;
import org.dpqs.jmh.run.Result;
import org.dpqs.jmh.run.SortBenchmark;
import org.dpqs.jmh.run.TableBenchmark;
import org.dpqs.patterns.Pattern;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @Test
  void tellsAlternatingIterationsApartAndKeepsTheWrittenParts(@TempDir Path dir) throws Exception {
    Cell cell = Matrix.random(Jvm.JDK_25, "long", Matrix.LARGE);
    Files.writeString(
        Result.file(dir, cell.id()),
        "[{\"primaryMetric\": {\"rawData\": [[5e6, 2e6, 9e9, 3e6, 6e6, 4e6]]}}]");
    String marker = "<!-- dpqs-jmh: random -->\n";
    Path page =
        Files.writeString(
            dir.resolve("page.md"), "Intro\n" + marker + "stale" + Report.END + "Method");
    new Report(dir).write(page);
    String text = Files.readString(page);
    assertTrue(text.startsWith("Intro\n" + marker) && text.contains(Report.END + "Method"), text);
    assertTrue(text.contains("| long, 1,000,000 | **0.40** (6.00) |"), text);
    assertTrue(text.contains("vqsort was absent"), text);
    assertFalse(text.contains("stale"));
    assertTrue(
        Files.readString(dir.resolve("cells.csv"))
            .contains("JDK_25,single,long,random,1000000,dpqs,arrays,6.00,3.00"));
  }

  @Test
  void theMixedModeGoesFromItsRoundsToThePage(@TempDir Path dir) throws Exception {
    MixedBenchmark benchmark = new MixedBenchmark();
    benchmark.cells = "_ascending_\\d{3}$|orderly_record_pages";
    benchmark.file = MixedResult.file(dir, Jvm.JDK_17).toString();
    benchmark.prepare();
    benchmark.nextRound(true);
    benchmark.round();
    benchmark.save();
    new Report(dir).write(dir.resolve("page.md"));
    for (MixedCell.Group group : MixedCell.Group.values()) {
      assertTrue(
          Files.readString(dir.resolve("benchmarks.csv"))
              .contains("\nJDK_17," + group.name().toLowerCase(Locale.ROOT)));
    }
    assertTrue(Files.readString(dir.resolve("page.md")).contains("| Lists of 60 to 3,000 |"));
  }

  @Test
  void avx2StandsBesideAvx512WhereBothWereRun(@TempDir Path dir) throws Exception {
    for (Jvm jvm : Jvm.MAIN) {
      writeSpeedUp(dir, jvm, 2);
    }
    assertEquals(3, HeatMap.panels(dir).getSubplots().size());
    assertEquals(3, SpeedUpChart.speedUps(dir).getRowCount());

    writeSpeedUp(dir, Jvm.JDK_25_AVX2, 5);
    writeSpeedUp(dir, Jvm.VECTOR_AVX2, 7);
    writeMixedSpeedUp(dir, Jvm.JDK_25_PLAIN, 3);
    List<String> labels =
        List.of("JDK 17", "JDK 25", "JDK 25, AVX2", "JDK 25 + vector", "JDK 25 + vector, AVX2");
    assertEquals(labels, SpeedUpChart.speedUps(dir).getRowKeys());
    assertEquals(5.0, SpeedUpChart.speedUps(dir).getValue("JDK 25, AVX2", "long"));
    List<?> panels = HeatMap.panels(dir).getSubplots();
    assertEquals(
        labels, panels.stream().map(plot -> ((XYPlot) plot).getDomainAxis().getLabel()).toList());

    new Report(dir).write(dir.resolve("page.md"));
    String text = Files.readString(dir.resolve("page.md"));
    assertTrue(
        text.contains("| JDK 25 | JDK 25, plain |") && text.contains("| 3.00 (3.00) |"), text);
    assertTrue(
        text.contains("| 2.00 (1.00) | 2.00 (1.00) | 5.00 (1.00) | 2.00 (1.00) | 7.00 (1.00) |"),
        text);
    assertTrue(
        Files.readString(dir.resolve("benchmarks.csv"))
            .contains("\nVECTOR_AVX2,primitives,int,random,16,1,7.00,7.00"));
  }

  /** A result for one cell of each mode. */
  private static void writeSpeedUp(Path dir, Jvm jvm, double speedUp) throws IOException {
    Files.writeString(
        Result.file(dir, Matrix.random(jvm, "long", Matrix.LARGE).id()),
        "[{\"primaryMetric\": {\"rawData\": [[1e6, " + speedUp + "e6]]}}]");
    writeMixedSpeedUp(dir, jvm, speedUp);
  }

  private static void writeMixedSpeedUp(Path dir, Jvm jvm, double speedUp) throws IOException {
    MixedResult.Row row =
        new MixedResult.Row(MixedCell.all().get(0), Map.of("dpqs", 1.0, "arrays", speedUp));
    new MixedResult(List.of(row)).write(MixedResult.file(dir, jvm));
  }

  @Test
  void theMixedSummaryIsOfRatios() {
    MixedCell cell = MixedCell.all().get(0);
    MixedResult result =
        new MixedResult(
            List.of(
                new MixedResult.Row(cell, Map.of("dpqs", 1.0, "arrays", 8.0)),
                new MixedResult.Row(cell, Map.of("dpqs", 4.0, "arrays", 2.0))));
    assertEquals(2, result.mean("arrays"), 1e-9);

    assertEquals(0.5, result.worst("arrays", 1).get(0).speedUp("arrays"));
  }

  @Test
  void theProgramsTableHasEachPhaseAndTheTimeSoFar(@TempDir Path dir) throws Exception {
    Files.writeString(
        Forks.programFile(dir, Jvm.JDK_17), "900\t100\n4e6\t2e6\n" + "1e9\t2e9\n".repeat(4));
    new Report(dir).write(dir.resolve("page.md"));
    String text = Files.readString(dir.resolve("page.md"));
    assertTrue(text.contains("| To 300,000 elements | **0.50** (4 / 2) |"), text);
    assertTrue(text.contains("| To 12,000,000 elements | 2.00 (2,004 / 4,002) |"), text);
    assertTrue(text.contains("| The JIT's time, in ms | 900 / 100 |"), text);
  }

  @Test
  void theSummaryOfAFullRunIsShort(@TempDir Path dir) throws Exception {
    for (Jvm jvm : Jvm.values()) {
      new MixedResult(
              MixedCell.all().stream()
                  .filter(
                      cell -> !jvm.isAboutVectors() || cell.group() == MixedCell.Group.PRIMITIVES)
                  .map(cell -> new MixedResult.Row(cell, Map.of("dpqs", 1.0, "arrays", 2.0)))
                  .toList())
          .write(MixedResult.file(dir, jvm));
    }
    new Report(dir).write(dir.resolve("page.md"));
    assertTrue(Files.readAllLines(dir.resolve("benchmarks.csv")).size() <= 1_000);
  }

  @Test
  void resultsKeepTheNameOfTheirProcessor(@TempDir Path dir) throws Exception {
    String jdk = System.getProperty("java.home");
    String[] runOneCell = {
      "--mixed",
      "primitives_int_random_16$",
      "--only",
      "JDK_17",
      "--jdk17",
      jdk,
      "--jdk25",
      jdk,
      "--results",
      dir.toString()
    };
    Path csv = dir.resolve("benchmarks.csv");
    Machine.record(dir, Machine.current());
    assertEquals(0, WriteReport.commandLine().execute(runOneCell));
    assertTrue(Files.readAllLines(csv).get(0).startsWith("# " + Machine.current() + "; JDK"));

    Machine.record(dir, "another processor");
    StringWriter err = new StringWriter();
    assertEquals(2, WriteReport.commandLine().setErr(new PrintWriter(err)).execute(runOneCell));
    assertTrue(err.toString().contains("holds results from another processor"), err.toString());
    assertEquals(
        0,
        WriteReport.commandLine().execute("--quick", "--report-only", "--results", dir.toString()));
    assertTrue(Files.readAllLines(csv).get(0).startsWith("# another processor; JDK"));
  }

  @Test
  void aPatternThatMatchesNothingIsAnError(@TempDir Path dir) {
    String jdk = System.getProperty("java.home");
    for (String option : List.of("--only", "--mixed")) {
      StringWriter err = new StringWriter();
      String[] arguments = {
        "--quick",
        option,
        "nothing-like-it",
        "--jdk17",
        jdk,
        "--jdk25",
        jdk,
        "--results",
        dir.toString()
      };
      assertEquals(2, WriteReport.commandLine().setErr(new PrintWriter(err)).execute(arguments));
      assertTrue(
          err.toString().contains(option + " nothing-like-it matches no cell"), err.toString());
    }
  }

  @Test
  void partialResultsDoNotCoverAPageWithMoreFigures(@TempDir Path dir) throws Exception {
    Path page = Files.createDirectory(dir.resolve("docs")).resolve("benchmarks.md");
    writeSpeedUp(dir, Jvm.JDK_17, 2);
    writeSpeedUp(dir, Jvm.JDK_25, 2);
    new Report(dir).write(page);
    writeSpeedUp(dir, Jvm.JDK_25, 3);
    assertTrue(new Report(dir).hasEveryFigureOf(page));
    Files.delete(Result.file(dir, Matrix.random(Jvm.JDK_25, "long", Matrix.LARGE).id()));
    assertFalse(new Report(dir).hasEveryFigureOf(page));
  }

  @Test
  void countQuicksortComparesLessThanFastutil() {
    Long[] a = Arrays.stream(Pattern.RANDOM.longs(50_000, 1)).boxed().toArray(Long[]::new);
    CountingComparator<Long> ours = CountingComparator.natural();
    CountingComparator<Long> theirs = CountingComparator.natural();
    CountQuicksort.sort(a.clone(), ours);
    ObjectArrays.quickSort(a, theirs);
    assertTrue(ours.count() < theirs.count(), ours.count() + " against " + theirs.count());
  }

  @Test
  void everyContestantPassesItsCheckAndDoingNothingFails() {
    Matrix.cells().stream()
        .filter(cell -> !cell.sorts().matches(".*(released|vqsort).*")) // Those may be absent.
        .filter(cell -> !cell.isTableJob())
        .map(cell -> List.of(cell.data(), cell.sorts()))
        .distinct()
        .forEach(key -> exercise(key.get(0), key.get(1)));
    // These are in no table, and are run through JMH's own command line.
    exercise("double", "select+commons-select+deciles+commons-deciles");
    exercise("long", "argsort-outlier+argsort");
    exercise("int", "rows+fastutil-quick-indirect+fastutil-radix-indirect");
    exercise("record-chain", "top-10+heap-10");
  }

  @Test
  void everyTableJobPassesItsCheckAndDoingNothingFails() {
    for (String name : TableJob.NAMES) {
      TableBenchmark benchmark = new TableBenchmark();
      benchmark.data = name;
      benchmark.sorts = "dpqs+rival";
      benchmark.pattern = "random";
      benchmark.size = 12_000;
      benchmark.prepare(1);
      for (int turn = 0; turn < 2; turn++) {
        benchmark.nextContestant();
        benchmark.refill();
        assertThrows(IllegalStateException.class, benchmark::check);
        benchmark.run();
        benchmark.check();
      }
    }
  }

  private static void exercise(String data, String sorts) {
    SortBenchmark benchmark = new SortBenchmark();
    benchmark.data = data;
    benchmark.sorts = sorts;
    benchmark.pattern = "random";
    benchmark.history = "nothing";
    benchmark.size = 5_000;
    benchmark.prepare(1);
    for (int i = 0; i < Cell.names(sorts).size(); i++) {
      benchmark.nextContestant();
      benchmark.refill();
      assertThrows(RuntimeException.class, benchmark::check);
      assertEquals(1, benchmark.sort().length);
      benchmark.check();
    }
  }
}

package org.dpqs.jmh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.dpqs.CountQuicksort;
import org.dpqs.CountingComparator;
import org.dpqs.jmh.measured.Catalog;
import org.dpqs.jmh.model.Cell;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.model.Mode;
import org.dpqs.jmh.model.Suite;
import org.dpqs.jmh.report.HeatMap;
import org.dpqs.jmh.report.Report;
import org.dpqs.jmh.report.SpeedUpChart;
import org.dpqs.jmh.run.Results;
import org.dpqs.jmh.run.Side;
import org.dpqs.jmh.run.Timing;
import org.dpqs.jmh.run.Timings;
import org.dpqs.patterns.Pattern;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir Path dir;

  private String writePage() throws IOException {
    new Report(new Results(dir)).write(dir.resolve("page.md"));
    return Files.readString(dir.resolve("page.md"));
  }

  /** Each cell takes us a nanosecond for each element. */
  private void save(Jvm jvm, Mode mode, List<Cell> cells, double speedUp) {
    Map<String, Timing> timings = new HashMap<>();
    for (Cell cell : cells) {
      double nanos = Math.max(1, cell.length());
      Timing timing = new Timing().add(Side.OURS, nanos).add(Side.RIVAL, speedUp * nanos);
      timing.addJit(Side.OURS, 900);
      timing.addJit(Side.RIVAL, 100);
      timings.put(cell.id(), timing);
    }
    new Results(dir).add(jvm, mode, timings);
  }

  /** A result for the chart, and one of the mixed mode. */
  private void save(Jvm jvm, double speedUp) {
    save(jvm, Mode.WARM, Catalog.charted(), speedUp);
    save(jvm, Mode.MIXED, Catalog.cells(Suite.PRIMITIVES).subList(0, 1), speedUp);
  }

  @Test
  void aSpeedUpIsTheMedianOfTheRoundsAndTheWrittenPartsStay() throws Exception {
    Timing timing = new Timing();
    DoubleStream.of(5e6, 9e9, 6e6).forEach(nanos -> timing.add(Side.OURS, nanos));
    DoubleStream.of(2e6, 3e6, 4e6).forEach(nanos -> timing.add(Side.RIVAL, nanos));
    new Results(dir).add(Jvm.JDK_25, Mode.WARM, Map.of(Catalog.charted().get(1).id(), timing));
    String marker = "<!-- dpqs-jmh: numbers -->\n";
    Files.writeString(dir.resolve("page.md"), "Intro\n" + marker + "stale" + Report.END + "Method");
    String text = writePage();
    assertTrue(text.startsWith("Intro\n" + marker) && text.contains(Report.END + "Method"), text);
    assertTrue(text.contains("| 1,000,000 longs | **0.40** (6.00 ns) |"), text);
    assertFalse(text.contains("stale"));
    assertTrue(
        Files.readString(dir.resolve("cells.csv"))
            .contains("JDK_25,warm,numbers_longs_random_1000000,6.00,3.00,"));
  }

  @Test
  void aFullRunFillsEveryTableAndItsSummaryIsShort() throws Exception {
    for (Jvm jvm : Jvm.values()) {
      for (Mode mode : Mode.values()) {
        List<Cell> cells =
            Catalog.cells(mode).stream().filter(cell -> cell.suite().jvms.contains(jvm)).toList();
        save(jvm, mode, cells, mode == Mode.FRESH ? 0.5 : 2);
      }
    }
    String text = writePage();
    assertFalse(text.contains("-->\n" + Report.END), text);
    assertTrue(
        text.contains(
            "| 1,000,000 names | **0.50** (1.00 ms) | **0.50** (1.00 ms) | 2.00 (1.00 ns) |"),
        text);
    assertTrue(text.contains("| Lists of 60 to 3,000 | 2.00 (2.00) |"), text);
    assertTrue(text.contains("| 900 / 100 | 900 / 100 |"), text);
    assertTrue(Files.readAllLines(dir.resolve("benchmarks.csv")).size() <= 1_000);
  }

  @Test
  void avx2StandsBesideAvx512WhereBothWereRun() throws Exception {
    Results results = new Results(dir);
    Jvm.MAIN.forEach(jvm -> save(jvm, 2));
    assertEquals(3, HeatMap.panels(results).getSubplots().size());
    assertEquals(3, SpeedUpChart.speedUps(results).getRowCount());
    assertEquals(3, SpeedUpChart.speedUps(results).getColumnCount());

    save(Jvm.JDK_25_AVX2, 5);
    save(Jvm.VECTOR_AVX2, 7);
    save(Jvm.JDK_25_PLAIN, Mode.MIXED, Catalog.cells(Suite.PRIMITIVES).subList(0, 1), 3);
    List<String> labels =
        List.of("JDK 17", "JDK 25", "JDK 25, AVX2", "JDK 25 + vector", "JDK 25 + vector, AVX2");
    assertEquals(labels, SpeedUpChart.speedUps(results).getRowKeys());
    assertEquals(5.0, SpeedUpChart.speedUps(results).getValue("JDK 25, AVX2", "1,000,000 longs"));
    List<?> panels = HeatMap.panels(results).getSubplots();
    assertEquals(
        labels, panels.stream().map(plot -> ((XYPlot) plot).getDomainAxis().getLabel()).toList());

    String text = writePage();
    assertTrue(
        text.contains("| JDK 25 | JDK 25, plain |") && text.contains("| 3.00 (3.00) |"), text);
    assertTrue(
        text.contains("| 2.00 (1.00 ns) | 5.00 (1.00 ns) | 2.00 (1.00 ns) | 7.00 (1.00 ns) |"),
        text);
    assertTrue(
        Files.readString(dir.resolve("benchmarks.csv"))
            .contains("\nVECTOR_AVX2,primitives,int,random,16,1,7.00,7.00"));
  }

  @Test
  void aSummaryIsOfRatios() {
    Cell cell = Catalog.charted().get(0);
    Timings timings =
        new Timings(
            List.of(
                new Timings.Row(cell, new Timing().add(Side.OURS, 1).add(Side.RIVAL, 8)),
                new Timings.Row(cell, new Timing().add(Side.OURS, 4).add(Side.RIVAL, 2))));
    assertEquals(2, timings.mean(Side.RIVAL), 1e-9);
    assertEquals(0.5, timings.worst(1).get(0).speedUp());
  }

  @Test
  void partialResultsDoNotCoverAPageWithMoreFigures() throws Exception {
    Path page = Files.createDirectory(dir.resolve("docs")).resolve("benchmarks.md");
    Report report = new Report(new Results(dir));
    save(Jvm.JDK_17, 2);
    save(Jvm.JDK_25, 2);
    report.write(page);
    save(Jvm.JDK_25, Mode.WARM, Catalog.charted().subList(0, 1), 3);
    assertTrue(report.hasEveryFigureOf(page));
    Files.delete(dir.resolve("JDK_25_warm-times.json"));
    assertFalse(report.hasEveryFigureOf(page));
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
}

package org.dpqs.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... args) {
    return Main.commandLine()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err, true))
        .execute(args);
  }

  @Test
  void raceShowsTimesRatioAndEngine() {
    assertEquals(0, run("race", "--type", "double", "--size", "5000", "--pattern", "class-sizes"));
    assertTrue(out.toString().contains("double, engine: scalar"), out::toString);
    assertTrue(
        out.toString().matches("(?s).*class-sizes +5,000 +[\\d.]+ +[\\d.]+ +[\\d.]+x.*agree.*"));
  }

  @Test
  void raceCountsComparisonsOfStringsAndRecords() {
    assertEquals(0, run("race", "-t", "string,record", "-n", "2000", "-p", "ascending"));
    assertEquals(
        2,
        out.toString().lines().filter(line -> line.matches("ascending .*x +1,999 +1,999")).count(),
        out::toString);
  }

  @Test
  void raceTakesListsAndChains() {
    assertEquals(0, run("race", "-t", "list,chain", "-n", "12", "-p", "random"));
    assertTrue(
        out.toString()
            .matches("(?s).*against List.sort.*random +12 .*thenComparing.*random +12 .*agree.*"),
        out::toString);
  }

  @Test
  void raceSortsTextByTheCollatorOfALocale(@TempDir Path dir) throws Exception {
    Path file = Files.writeString(dir.resolve("names"), "chata\nhrad\ncesta\n".repeat(20));
    assertEquals(0, run("race", "--file", file.toString(), "--locale", "cs_CZ.UTF-8"));
    assertEquals(0, run("race", "-t", "collator", "-n", "500", "-p", "ascending"));
    assertTrue(
        out.toString()
            .matches(
                "(?s).*Collator for cs-CZ.* dpqs +JDK .*your values +60 .*agree.*Collator for en.*ascending .*x +499 +499.*"),
        out::toString);
  }

  @Test
  void countAveragesTrialsOfSeveralSizes(@TempDir Path dir) throws Exception {
    Path csv = dir.resolve("counts.csv");
    for (String pattern : List.of("random", "permutation")) {
      assertEquals(0, run("count", "--sizes=2,500", "--trials=30", "-p", pattern, "--csv=" + csv));
      List<String> lines = Files.readAllLines(csv);
      assertEquals(1 + 2 * 4, lines.size());
      assertEquals("Arrays.sort," + pattern + ",2,30,1.000000000,0.000000000,1,1", lines.get(4));
      String[] cells = lines.get(8).split(",", -1);
      assertEquals(3_830, Double.parseDouble(cells[4]), 30, "log2(500!) is 3,767");
      assertEquals(2, Double.parseDouble(cells[5]), 1.5);
    }
  }

  @Test
  void countShowsEverySortBesideTheBound() {
    assertEquals(0, run("count", "--size", "100", "--pattern", "descending"));
    assertTrue(
        out.toString().matches("(?s).*DualPivot.sort +99 .*Arrays.sort +99 .*n!\\) +525 .*"));
  }

  @Test
  void paperWritesMeansThatMatchTheFormulasAndAFigure(@TempDir Path dir) throws Exception {
    Path csv = dir.resolve("results.csv");
    Path png = dir.resolve("figure.png");
    assertEquals(
        0,
        run(
            "paper",
            "--permutations=7",
            "--min-exponent=9",
            "--max-exponent=10",
            "--csv=" + csv,
            "--figure=" + png));
    List<String> lines = Files.readAllLines(csv);
    int exact = 1 + 6 * 2 + 2 * 4;
    assertEquals(exact + Variant.ALL.size() * 3 * 2, lines.size());
    assertTrue(
        lines.stream()
            .anyMatch(line -> line.matches("costs-swaps,Hoare,1024,50,2\\d{3}\\.\\d+,\\d\\.\\d+,")),
        lines::toString);
    for (String line : lines.subList(1, exact)) {
      String[] cells = line.split(",", -1);
      double tolerance = 4 * Double.parseDouble(cells[5]) + 1e-8;
      assertEquals(Double.parseDouble(cells[6]), Double.parseDouble(cells[4]), tolerance, line);
    }
    assertEquals(860, ImageIO.read(png.toFile()).getWidth());
    assertEquals(860, ImageIO.read(dir.resolve("figure-costs.png").toFile()).getWidth());
    assertTrue(
        out.toString().matches("(?s).*Hoare +swaps +1024 +0\\.[23]\\d+ +[\\d.]+ +0\\.333.*"),
        out::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "race --size 0",
        "race --size many",
        "race --type boolean",
        "race --pattern zigzag",
        "count --size -1",
        "count --sizes 0",
        "count --sizes 5 --size 7",
        "count --trials 0",
        "count --csv no/such/folder.csv",
        "race --locale klingon",
        "race --locale de --type int",
        "paper --permutations 99",
        "paper --min-exponent 20",
        "paper --csv no/such/folder.csv",
        "dance"
      })
  void aBadValueIsOneLineAndExitCodeTwo(String line) {
    assertEquals(2, run(line.split(" ", -1)));
    assertEquals(1, err.toString().lines().count(), err::toString);
    assertTrue(err.toString().contains(line.substring(line.lastIndexOf(' ') + 1)), err::toString);
  }

  @Test
  void helpNamesThePatterns() {
    assertEquals(0, run("race", "--help"));
    assertTrue(out.toString().contains("zipf") && out.toString().contains("flatters"));
  }
}

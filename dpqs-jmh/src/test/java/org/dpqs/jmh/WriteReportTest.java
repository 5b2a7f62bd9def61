package org.dpqs.jmh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dpqs.DualPivot;
import org.dpqs.jmh.measured.Catalog;
import org.dpqs.jmh.model.Cell;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.model.Mode;
import org.dpqs.jmh.model.Suite;
import org.dpqs.jmh.run.Forks;
import org.dpqs.jmh.run.Machine;
import org.dpqs.jmh.run.Results;
import org.dpqs.jmh.run.Side;
import org.dpqs.jmh.run.Timing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WriteReportTest {
  private static final String JDK = System.getProperty("java.home");

  @TempDir Path dir;
  private final StringWriter err = new StringWriter();

  private int execute(String... options) {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("--jdk17", JDK, "--jdk25", JDK, "--results", dir.toString()));
    return WriteReport.commandLine()
        .setErr(new PrintWriter(err))
        .execute(arguments.toArray(String[]::new));
  }

  @Test
  void resultsKeepTheNameOfTheirProcessor() throws Exception {
    String[] oneCell = {"--mixed", "primitives_int_random_16$", "--only", "JDK_17"};
    Path csv = dir.resolve("benchmarks.csv");
    assertEquals(0, execute(oneCell), err.toString());
    assertTrue(Files.readString(csv).startsWith("# " + Machine.current() + "; JDK"));
    assertTrue(Files.readString(csv).contains("\nJDK_17,primitives,int,random,16,1,"));

    Machine.record(dir, "another processor");
    assertEquals(2, execute(oneCell));
    assertTrue(err.toString().contains("holds results from another processor"), err.toString());
    assertEquals(0, execute("--quick", "--report-only"));
    assertTrue(Files.readString(csv).startsWith("# another processor; JDK"));
  }

  @Test
  void aPatternThatMatchesNothingIsAnError() {
    for (String option : List.of("--only", "--mixed")) {
      assertEquals(2, execute("--quick", option, "nothing-like-it"));
      assertTrue(
          err.toString().contains(option + " nothing-like-it matches no cell"), err.toString());
    }
  }

  /** The library of this build stands in for the release. */
  @Test
  void oneJobRunsWarmAndFreshAndOnTheReleasedJar() throws Exception {
    Path released =
        Path.of(DualPivot.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Results results = new Results(dir);
    Forks forks = new Forks(Path.of(JDK), Path.of(JDK), released, results, 1);
    Cell warm = Catalog.cells(Suite.NUMBERS).get(0);
    Cell fresh = Catalog.cells(Suite.FIRST).get(0);
    assertEquals(warm.job().ours(), fresh.job().ours());
    forks.run(Jvm.JDK_17, Mode.WARM, List.of(warm));
    forks.run(Jvm.JDK_17, Mode.FRESH, List.of(fresh));
    for (Mode mode : List.of(Mode.WARM, Mode.FRESH)) {
      Timing timing = results.read(Jvm.JDK_17, mode).rows().get(0).timing();
      assertTrue(Stream.of(Side.values()).allMatch(side -> timing.nanos(side) > 0));
    }
  }
}

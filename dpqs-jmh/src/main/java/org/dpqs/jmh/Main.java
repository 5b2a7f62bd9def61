package org.dpqs.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.dpqs.jmh.measured.Cell;
import org.dpqs.jmh.measured.Figures;
import org.dpqs.jmh.measured.Jvm;
import org.dpqs.jmh.measured.Matrix;
import org.dpqs.jmh.measured.MixedCell.Group;
import org.dpqs.jmh.report.Report;
import org.dpqs.jmh.run.Forks;
import org.dpqs.jmh.run.Machine;
import org.dpqs.jmh.run.MixedResult;
import org.dpqs.jmh.run.Result;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the benchmarks and writes the report. */
@Command(
    name = "dpqs-jmh",
    sortOptions = false,
    description = "Run the benchmarks, and write benchmarks.md with its charts and its CSV file.")
public final class Main implements Callable<Integer> {
  private static final int WORST_SHOWN = 10;

  @Spec CommandSpec spec;

  @Option(names = "--jdk17", paramLabel = "HOME", description = "Home folder of a JDK 17.")
  @Nullable Path jdk17;

  @Option(names = "--jdk25", paramLabel = "HOME", description = "Home folder of a JDK 25.")
  @Nullable Path jdk25;

  @Option(
      names = "--released",
      paramLabel = "JAR",
      description = "The jar of the last release, as a rival.")
  @Nullable Path released;

  @Option(
      names = "--mixed",
      paramLabel = "REGEX",
      arity = "0..1",
      fallbackValue = "_",
      description = "Run only the mixed mode, or its cells that match, and report as --quick does.")
  @Nullable Pattern mixed;

  @Option(names = "--quick", description = "Run a few cells, and report to the results folder.")
  boolean quick;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Run only the cells whose name has a match, and keep the other results.")
  Pattern only = Pattern.compile("");

  @Option(names = "--report-only", description = "Run nothing; report the results that are there.")
  boolean reportOnly;

  @Option(
      names = "--results",
      paramLabel = "DIR",
      description = "Folder of JMH's results; default dpqs-jmh/target/results, or .../quick.")
  @Nullable Path results;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main());
  }

  @Override
  public Integer call() throws IOException, RunnerException {
    boolean partial = quick || mixed != null;
    Path folder =
        results != null ? results : Path.of("dpqs-jmh/target", partial ? "quick" : "results");
    Path page =
        (partial ? Files.createDirectories(folder) : Path.of("docs")).resolve("benchmarks.md");
    if (!partial && !Files.exists(page)) {
      throw new ParameterException(spec.commandLine(), "Run this from the root of the project.");
    }
    if (released != null && !Files.isRegularFile(released)) {
      throw new ParameterException(spec.commandLine(), "--released must name a jar.");
    }
    if (!reportOnly) {
      Forks forks = new Forks(home("--jdk17", jdk17), home("--jdk25", jdk25), released, folder);
      claim(folder);
      runMixed(forks);
      if (mixed == null) {
        runCells(forks);
      }
    }
    new Report(folder).write(page);
    System.out.println("Wrote " + page);
    return 0;
  }

  private Path home(String option, @Nullable Path home) {
    if (home == null || !Files.isDirectory(home.resolve("bin"))) {
      throw new ParameterException(spec.commandLine(), option + " must name the home of a JDK.");
    }
    return home;
  }

  /** A run keeps the results that it does not repeat, and reports all under one processor. */
  private void claim(Path folder) throws IOException {
    String current = Machine.current();
    String recorded = Machine.recorded(folder).orElse(current);
    if (!recorded.equals(current)) {
      throw new ParameterException(
          spec.commandLine(),
          "%s holds results from %s, but this is %s. Name another folder with --results."
              .formatted(folder, recorded, current));
    }
    Machine.record(Files.createDirectories(folder), current);
  }

  private void runMixed(Forks forks) throws RunnerException, IOException {
    for (Jvm jvm : quick ? Jvm.MAIN : Machine.jvms()) {
      if (only.matcher(Forks.mixedId(jvm)).find()) {
        forks.runMixed(jvm, mixed != null ? mixed.pattern() : quick ? "primitives_int" : "_");
        MixedResult result = MixedResult.read(forks.folder(), jvm);
        System.out.printf("%s: geometric mean %.2f%n", Forks.mixedId(jvm), result.mean("arrays"));
        for (Group group : Group.values()) {
          MixedResult some = result.where(cell -> cell.group() == group);
          if (!Double.isNaN(some.mean("released"))) {
            System.out.printf("  %.2f of the release: %s%n", some.mean("released"), group.label);
          }
        }
        for (MixedResult.Row row : result.worst("arrays", WORST_SHOWN)) {
          System.out.printf("  %.2f %s%n", row.speedUp("arrays"), row.cell().id());
        }
      }
    }
  }

  private void runCells(Forks forks) throws RunnerException, IOException {
    List<Jvm> jvms = Machine.jvms();
    List<Cell> cells =
        Matrix.cells().stream()
            .filter(cell -> jvms.contains(cell.jvm()))
            .filter(cell -> (!quick || Matrix.isQuick(cell)) && only.matcher(cell.id()).find())
            .toList();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      String outcome = "a rival is absent";
      if (forks.canRun(cell)) {
        forks.run(cell);
        outcome =
            Figures.digits(
                Result.read(forks.folder(), cell.id()).orElseThrow().speedUp(cell, Cell.FASTEST));
      }
      System.out.printf("[%d/%d] %s: %s%n", i + 1, cells.size(), cell.id(), outcome);
    }
    for (Jvm jvm : Jvm.MAIN) {
      if (!quick && only.matcher(Forks.firstCallsId(jvm)).find()) {
        forks.runFirstCalls(jvm);
      }
    }
    for (Jvm jvm : Jvm.NO_FLAGS) {
      if (!quick && only.matcher(Forks.jobsId(jvm)).find()) {
        forks.runJobs(jvm);
      }
      if (!quick && only.matcher(Forks.firstSecondsId(jvm)).find()) {
        forks.runFirstSeconds(jvm);
      }
    }
  }
}

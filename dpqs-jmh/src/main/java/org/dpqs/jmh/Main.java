package org.dpqs.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the matrix and writes the report. */
@Command(
    name = "dpqs-jmh",
    sortOptions = false,
    description = "Run the JMH matrix and write benchmarks.md with its charts.")
public final class Main implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(names = "--jdk17", paramLabel = "HOME", description = "Home folder of a JDK 17.")
  @Nullable Path jdk17;

  @Option(names = "--jdk25", paramLabel = "HOME", description = "Home folder of a JDK 25.")
  @Nullable Path jdk25;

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
    System.exit(new CommandLine(new Main()).execute(args));
  }

  @Override
  public Integer call() throws IOException, RunnerException {
    Path folder =
        results != null ? results : Path.of("dpqs-jmh/target", quick ? "quick" : "results");
    Path page = (quick ? folder : Path.of("docs")).resolve("benchmarks.md");
    if (!quick && !Files.exists(page)) {
      throw new ParameterException(spec.commandLine(), "Run this from the root of the project.");
    }
    if (!reportOnly) {
      run(
          new Forks(
              home("--jdk17", jdk17), home("--jdk25", jdk25), Files.createDirectories(folder)));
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

  private void run(Forks forks) throws RunnerException {
    List<Cell> cells =
        Matrix.tables().stream()
            .flatMap(table -> table.entries().stream())
            .map(Matrix.Entry::cell)
            .distinct()
            .filter(cell -> (!quick || Matrix.isQuick(cell)) && only.matcher(cell.id()).find())
            .toList();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      forks.run(cell);
      Result result = Result.read(forks.folder(), cell.id()).orElseThrow();
      System.out.printf(
          "[%d/%d] %s: %.2f ns, %.2fx%n",
          i + 1,
          cells.size(),
          cell.id(),
          result.time(cell, cell.names().get(0)),
          result.speedUp(cell, cell.names().get(1)));
    }
    for (Jvm jvm : Jvm.MAIN) {
      for (String sort : List.of("dpqs", "arrays")) {
        if (!quick && only.matcher(Forks.firstCallsId(jvm, sort)).find()) {
          forks.runFirstCalls(jvm, sort);
        }
      }
    }
  }
}

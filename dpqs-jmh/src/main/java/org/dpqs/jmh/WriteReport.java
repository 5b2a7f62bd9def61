package org.dpqs.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.dpqs.jmh.measured.Cell;
import org.dpqs.jmh.measured.Matrix;
import org.dpqs.jmh.measured.MixedCell;
import org.dpqs.jmh.measured.MixedCell.Group;
import org.dpqs.jmh.model.Figures;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.report.Report;
import org.dpqs.jmh.run.Forks;
import org.dpqs.jmh.run.Machine;
import org.dpqs.jmh.run.MixedBenchmark;
import org.dpqs.jmh.run.MixedResult;
import org.dpqs.jmh.run.Result;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the benchmarks behind the docs, and writes their report. */
@Command(
    name = "WriteReport",
    sortOptions = false,
    description = "Run the benchmarks, and write benchmarks.md with its charts and its CSV file.")
public final class WriteReport implements Callable<Integer> {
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
      description =
          "Run only the cells whose name has a match, and keep the other results. The docs are rewritten only if no figure of theirs is lost.")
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

  private WriteReport() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new WriteReport());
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
      checkListed();
      Forks forks = new Forks(home("--jdk17", jdk17), home("--jdk25", jdk25), released, folder);
      List<Task> tasks = tasks(forks);
      claim(folder);
      for (int i = 0; i < tasks.size(); i++) {
        System.out.printf("[%d/%d] %s%n", i + 1, tasks.size(), tasks.get(i).id());
        tasks.get(i).work().run();
      }
    }
    Report report = new Report(Files.createDirectories(folder));
    boolean whole = !reportOnly && only.pattern().isEmpty();
    if (!partial && !whole && !report.hasEveryFigureOf(page)) {
      System.out.println("Left " + page + " alone, as " + folder + " lacks some of its figures.");
      page = folder.resolve(page.getFileName());
    }
    report.write(page);
    System.out.println("Wrote " + page);
    return 0;
  }

  /** The jar lists only {@link PlainBenchmark}, so that JMH by itself runs nothing else. */
  private void checkListed() {
    OutputFormat silent = OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT);
    List<String> wanted = List.of(MixedBenchmark.class.getName());
    if (BenchmarkList.defaultList().find(silent, wanted, List.of()).isEmpty()) {
      throw new ParameterException(
          spec.commandLine(), "Put dpqs-jmh/target/classes on the class path, after the jar.");
    }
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

  private interface Work {
    void run() throws RunnerException, IOException;
  }

  /** One part of a run, under the name that {@code --only} matches. */
  private record Task(String id, Work work) {}

  /** What the options ask for. It is an error if that is nothing. */
  private List<Task> tasks(Forks forks) throws IOException {
    List<Task> tasks = new ArrayList<>();
    String cells = mixed != null ? mixed.pattern() : quick ? "primitives_int" : "_";
    for (Jvm jvm : quick ? Jvm.MAIN : Machine.jvms()) {
      if (!MixedCell.matching(Forks.mixedCells(jvm, cells)).isEmpty()) {
        tasks.add(new Task(Forks.mixedId(jvm), () -> runMixed(forks, jvm, cells)));
      }
    }
    if (tasks.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "--mixed " + mixed + " matches no cell.");
    }
    List<Jvm> jvms = Machine.jvms();
    for (Cell cell : mixed == null ? Matrix.cells() : List.<Cell>of()) {
      if (jvms.contains(cell.jvm()) && (!quick || Matrix.isQuick(cell))) {
        tasks.add(new Task(cell.id(), () -> runCell(forks, cell)));
      }
    }
    if (mixed == null && !quick) {
      for (Jvm jvm : Jvm.MAIN) {
        tasks.add(new Task(Forks.firstCallsId(jvm), () -> forks.runFirstCalls(jvm)));
      }
      for (Jvm jvm : Jvm.NO_FLAGS) {
        tasks.add(new Task(Forks.programId(jvm), () -> forks.runProgram(jvm)));
        tasks.add(new Task(Forks.jobsId(jvm), () -> forks.runJobs(jvm)));
        tasks.add(new Task(Forks.firstSecondsId(jvm), () -> forks.runFirstSeconds(jvm)));
      }
    }
    String example = tasks.get(tasks.size() / 2).id();
    tasks.removeIf(task -> !only.matcher(task.id()).find());
    if (tasks.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(),
          "--only " + only + " matches no cell. A name is like " + example + ".");
    }
    return tasks;
  }

  private static void runMixed(Forks forks, Jvm jvm, String cells)
      throws RunnerException, IOException {
    forks.runMixed(jvm, cells);
    MixedResult result = MixedResult.read(forks.folder(), jvm);
    System.out.printf("  geometric mean %.2f%n", result.mean("arrays"));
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

  private static void runCell(Forks forks, Cell cell) throws RunnerException, IOException {
    if (forks.canRun(cell)) {
      forks.run(cell);
      Result result = Result.read(forks.folder(), cell.id()).orElseThrow();
      System.out.println("  " + Figures.digits(result.speedUp(cell, Cell.FASTEST)));
    } else {
      System.out.println("  a rival is absent");
    }
  }
}

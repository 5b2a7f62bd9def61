package org.dpqs.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.dpqs.jmh.measured.Catalog;
import org.dpqs.jmh.model.Cell;
import org.dpqs.jmh.model.Figures;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.model.Mode;
import org.dpqs.jmh.model.Suite;
import org.dpqs.jmh.report.Report;
import org.dpqs.jmh.run.Forks;
import org.dpqs.jmh.run.Machine;
import org.dpqs.jmh.run.Results;
import org.dpqs.jmh.run.Side;
import org.dpqs.jmh.run.Timings;
import org.dpqs.jmh.run.WarmBenchmark;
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
  private static final int PROCESSES = 9;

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
      description = "Folder of the results; default dpqs-jmh/target/results, or .../quick.")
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
      run(new Results(folder));
    }
    Report report = new Report(new Results(Files.createDirectories(folder)));
    boolean whole = !reportOnly && only.pattern().isEmpty();
    if (!partial && !whole && !report.hasEveryFigureOf(page)) {
      System.out.println("Left " + page + " alone, as " + folder + " lacks some of its figures.");
      page = folder.resolve(page.getFileName());
    }
    report.write(page);
    System.out.println("Wrote " + page);
    return 0;
  }

  private void run(Results results) throws IOException, RunnerException {
    checkListed();
    Forks forks =
        new Forks(home("--jdk17", jdk17), home("--jdk25", jdk25), released, results, PROCESSES);
    List<Task> tasks = tasks();
    claim(results.folder());
    Machine.recordJdk(results.folder(), Jvm.JDK_17, forks.jdk17());
    Machine.recordJdk(results.folder(), Jvm.JDK_25, forks.jdk25());
    for (int i = 0; i < tasks.size(); i++) {
      Task task = tasks.get(i);
      System.out.printf("[%d/%d] %s_%s%n", i + 1, tasks.size(), task.jvm, task.mode.id());
      forks.run(task.jvm, task.mode, task.cells);
      List<String> ids = task.cells.stream().map(Cell::id).toList();
      summarize(results.read(task.jvm, task.mode).where(cell -> ids.contains(cell.id())));
    }
  }

  /** The jar lists only {@link PlainBenchmark}, so that JMH by itself runs nothing else. */
  private void checkListed() {
    OutputFormat silent = OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT);
    List<String> wanted = List.of(WarmBenchmark.class.getName());
    if (BenchmarkList.defaultList().find(silent, wanted, List.of()).isEmpty()) {
      throw new ParameterException(
          spec.commandLine(), "Put dpqs-jmh/target/classes on the class path, after the jar.");
    }
  }

  private Path home(String option, @Nullable Path home) {
    if (home == null || !Files.isRegularFile(home.resolve("release"))) {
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

  /** Cells that share a JVM, or in the fresh mode a suite. */
  private record Task(Jvm jvm, Mode mode, List<Cell> cells) {}

  /** What the options ask for. It is an error if that is nothing. */
  private List<Task> tasks() throws IOException {
    List<Task> tasks = new ArrayList<>();
    List<Cell> mixedCells = mixedCells();
    for (Jvm jvm : quick ? Jvm.MAIN : Machine.jvms()) {
      tasks.add(task(jvm, Mode.MIXED, mixedCells));
      if (mixed == null && quick) {
        tasks.add(task(jvm, Mode.WARM, Catalog.charted()));
      } else if (mixed == null) {
        for (Mode mode : List.of(Mode.WARM, Mode.FRESH)) {
          Suite.in(mode).forEach(suite -> tasks.add(task(jvm, mode, Catalog.cells(suite))));
        }
      }
    }
    tasks.removeIf(task -> task.cells.isEmpty());
    if (tasks.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(),
          "--only "
              + only
              + " matches no cell. A name is like JDK_17_mixed or JDK_25_fresh_"
              + Catalog.cells(Suite.EVERYDAY).get(0).id()
              + ".");
    }
    return tasks;
  }

  private List<Cell> mixedCells() {
    Pattern wanted = mixed != null ? mixed : Pattern.compile(quick ? "primitives_int" : "");
    List<Cell> cells =
        Catalog.cells(Mode.MIXED).stream()
            .filter(cell -> wanted.matcher(cell.id()).find())
            .toList();
    if (cells.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "--mixed " + mixed + " matches no cell.");
    }
    return cells;
  }

  /** Those of some cells that run in a set-up. For {@code --only}, the mixed mode is one cell. */
  private Task task(Jvm jvm, Mode mode, List<Cell> cells) {
    String prefix = jvm + "_" + mode.id();
    return new Task(
        jvm,
        mode,
        cells.stream()
            .filter(cell -> cell.suite().jvms.contains(jvm))
            .filter(
                cell -> only.matcher(mode == Mode.MIXED ? prefix : prefix + "_" + cell.id()).find())
            .toList());
  }

  private static void summarize(Timings timings) {
    for (Suite suite : Suite.values()) {
      Timings some = timings.where(cell -> cell.suite() == suite);
      if (!some.rows().isEmpty()) {
        double released = some.mean(Side.RELEASED);
        System.out.printf(
            "  %s: %s over the rivals%s%n",
            suite.label,
            Figures.digits(some.mean(Side.RIVAL)),
            Double.isNaN(released) ? "" : ", " + Figures.digits(released) + " over the release");
      }
    }
    for (Timings.Row row : timings.worst(WORST_SHOWN)) {
      System.out.printf("    %s %s%n", Figures.digits(row.speedUp()), row.cell().id());
    }
  }
}

package org.dpqs.jmh.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import org.dpqs.jmh.measured.Cell;
import org.dpqs.jmh.measured.DropIn;
import org.dpqs.jmh.measured.Job;
import org.dpqs.jmh.measured.Matrix;
import org.dpqs.jmh.measured.TextFile;
import org.dpqs.jmh.model.Figures;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.patterns.Kind;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Starts the JVMs that measure, each of which leaves its result and its log in a folder. */
public record Forks(Path jdk17, Path jdk25, @Nullable Path released, Path folder) {
  private static final TimeValue ITERATION = TimeValue.milliseconds(60);

  /** Short turns meet the machine in the same state. */
  private static final TimeValue TURN = TimeValue.milliseconds(20);

  /** Whether the rivals of a cell are there. */
  public boolean canRun(Cell cell) throws IOException {
    return (released != null || !cell.names().contains("released"))
        && (!cell.names().contains("vqsort")
            || ask(cell.jvm(), FreshJvm.class, "vqsort").equals("true"));
  }

  public void run(Cell cell) throws RunnerException {
    int sorts = cell.names().size();
    boolean young = cell.history().equals(Cell.YOUNG);
    boolean huge = cell.size() >= Matrix.HUGE;
    // An iteration is at least one sort, so the long ones need fewer.
    int warmUps =
        huge || young ? 1 : cell.size() > Matrix.LARGE ? 3 : cell.size() >= Matrix.LARGE ? 6 : 12;
    List<String> flags = new ArrayList<>();
    if (!young) {
      String heap = cell.size() > Matrix.LARGE ? "1g" : "256m";
      flags.addAll(List.of("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch"));
    }
    if (cell.sorts().contains("arrays-parallel")) {
      // In any pool, it goes by the size of the common one, which on two cores means one thread.
      flags.add("-Djava.util.concurrent.ForkJoinPool.common.parallelism=2");
    }
    run(
        options(
                cell.isTableJob() ? TableBenchmark.class : SortBenchmark.class,
                cell.jvm(),
                cell.id(),
                flags)
            .param("data", cell.data())
            .param("pattern", cell.pattern())
            .param("size", Integer.toString(cell.size()))
            .param("sorts", cell.sorts())
            .param("history", cell.history())
            .forks(1)
            .warmupIterations(sorts * warmUps)
            .warmupTime(ITERATION)
            .measurementIterations(
                sorts * (huge || !Matrix.MAIN_TYPES.contains(cell.data()) ? 5 : 13))
            .measurementTime(TURN));
  }

  public static String mixedId(Jvm jvm) {
    return jvm.name() + "_mixed";
  }

  /** Narrows a pattern: the set-ups whose flags concern vectors run the primitives alone. */
  public static String mixedCells(Jvm jvm, String cells) {
    return jvm.isAboutVectors() ? "^(?=primitives).*?(?:" + cells + ")" : cells;
  }

  public void runMixed(Jvm jvm, String cells) throws RunnerException {
    boolean withReleased = released != null && Jvm.NO_FLAGS.contains(jvm);
    run(
        options(MixedBenchmark.class, jvm, mixedId(jvm), List.of())
            .param("cells", mixedCells(jvm, cells))
            .param("rivals", withReleased ? "arrays+released" : "arrays")
            .param("file", MixedResult.file(folder, jvm).toString()));
  }

  public static String firstCallsId(Jvm jvm) {
    return jvm.name() + "_first-calls_dpqs";
  }

  public static Path freshFile(Path folder, Jvm jvm) {
    return folder.resolve(jvm.name() + "_fresh.tsv");
  }

  public void runFirstCalls(Jvm jvm) throws RunnerException, IOException {
    run(
        options(FirstCallsBenchmark.class, jvm, firstCallsId(jvm), List.of())
            .param("sorts", "dpqs")
            .forks(3)
            .measurementIterations(200));
    Files.writeString(
        freshFile(folder, jvm),
        "`warmUp()`, in ms\t" + Figures.digits(millis(jvm, FreshJvm.class, "warm-up")));
  }

  public static String jobsId(Jvm jvm) {
    return jvm.name() + "_jobs";
  }

  public static Path jobsFile(Path folder, Jvm jvm) {
    return folder.resolve(jobsId(jvm) + ".tsv");
  }

  /**
   * Writes a line for each job: its input, its data, its size, our milliseconds and those of the
   * JDK.
   */
  public void runJobs(Jvm jvm) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Job job : Job.all()) {
      if (job.input() == Job.Input.FILE) {
        TextFile.write(job, textFile());
      }
      int processes =
          job.input() != Job.Input.OBJECTS && job.length() < Matrix.HUGE
              ? 9
              : job.length() < Matrix.LARGE ? 5 : 3;
      double[] ours = new double[processes];
      double[] theirs = new double[processes];
      for (int i = 0; i < processes; i++) {
        ours[i] = millis(jvm, "dpqs", job);
        theirs[i] = millis(jvm, "arrays", job);
      }
      lines.add(
          job.input()
              + "\t"
              + job.describeData()
              + "\t"
              + job.describeSize()
              + "\t"
              + Result.median(Arrays.stream(ours))
              + "\t"
              + Result.median(Arrays.stream(theirs)));
    }
    Files.write(jobsFile(folder, jvm), lines);
  }

  private Path textFile() {
    return folder.resolve("input.txt");
  }

  private double millis(Jvm jvm, String sort, Job job) throws IOException {
    return job.input() == Job.Input.FILE
        ? millis(jvm, FileProgram.class, sort, job.data(), textFile().toString())
        : millis(jvm, FreshJvm.class, sort, job.data(), "" + job.length(), "" + job.sorts());
  }

  public static String programId(Jvm jvm) {
    return jvm.name() + "_program";
  }

  public static Path programFile(Path folder, Jvm jvm) {
    return folder.resolve(programId(jvm) + ".tsv");
  }

  /**
   * Runs {@link ListProgram}, and writes the medians of its figures, ours and then the JDK's. The
   * first line has the JIT's milliseconds, and each further one the nanoseconds of a phase.
   */
  public void runProgram(Jvm jvm) throws IOException {
    List<String[]> ours = new ArrayList<>();
    List<String[]> theirs = new ArrayList<>();
    for (int run = 0; run < 5; run++) {
      ours.add(ask(jvm, ListProgram.class, "dpqs").split(" ", -1));
      theirs.add(ask(jvm, ListProgram.class, "arrays").split(" ", -1));
      if (!ours.get(run)[0].equals(theirs.get(run)[0])) {
        throw new IllegalStateException("the programs disagree");
      }
    }
    List<String> lines = new ArrayList<>();
    for (int field = 1; field < ours.get(0).length; field++) {
      lines.add(median(ours, field) + "\t" + median(theirs, field));
    }
    Files.write(programFile(folder, jvm), lines);
  }

  private static double median(List<String[]> runs, int field) {
    return Result.median(runs.stream().mapToDouble(run -> Double.parseDouble(run[field])));
  }

  public static String firstSecondsId(Jvm jvm) {
    return jvm.name() + "_first-seconds";
  }

  public static Path firstSecondsFile(Path folder, Jvm jvm) {
    return folder.resolve(firstSecondsId(jvm) + ".tsv");
  }

  /** Writes a line for each figure of {@link FirstSeconds}: its name and its value. */
  public void runFirstSeconds(Jvm jvm) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add(
        "The JIT's time for our sort of longs, in ms\t" + ask(jvm, FirstSeconds.class, "dpqs"));
    lines.add("The same for `Arrays.sort`\t" + ask(jvm, FirstSeconds.class, "arrays"));
    DoubleSummaryStatistics met = new DoubleSummaryStatistics();
    for (Kind kind : EnumSet.complementOf(EnumSet.of(Kind.RANDOM))) {
      met.accept(Double.parseDouble(ask(jvm, FirstSeconds.class, kind.name())));
    }
    lines.add(
        "Speed-up on first meeting a kind of input\t"
            + Figures.digits(met.getMin())
            + " to "
            + Figures.digits(met.getMax()));
    double[] sparse = new double[9];
    for (int i = 0; i < sparse.length; i++) {
      sparse[i] =
          millis(jvm, FreshJvm.class, "insertion", "6000000")
              / millis(jvm, FreshJvm.class, "dpqs", "6000000");
    }
    lines.add(
        "Speed-up of `ColumnSort` over an insertion sort, on 6,000,000 entries in ranges of 4 to 32\t"
            + Figures.digits(Result.median(Arrays.stream(sparse))));
    Files.write(firstSecondsFile(folder, jvm), lines);
  }

  private double millis(Jvm jvm, Class<?> main, String... question) throws IOException {
    return Long.parseLong(ask(jvm, main, question)) / 1e6;
  }

  private String ask(Jvm jvm, Class<?> main, String... question) throws IOException {
    List<String> command = new ArrayList<>(List.of(java(jvm)));
    command.addAll(jvm.flags());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(question));
    Process process =
        new ProcessBuilder(command).redirectError(folder.resolve("fresh.log").toFile()).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
  }

  private String java(Jvm jvm) {
    return (jvm == Jvm.JDK_17 ? jdk17 : jdk25).resolve("bin/java").toString();
  }

  private ChainedOptionsBuilder options(
      Class<?> benchmark, Jvm jvm, String id, List<String> flags) {
    List<String> all = new ArrayList<>(flags);
    all.addAll(jvm.flags());
    if (released != null) {
      all.add("-D" + DropIn.RELEASED_JAR + "=" + released);
    }
    return new OptionsBuilder()
        .include(benchmark.getName())
        .jvm(java(jvm))
        .jvmArgs(all.toArray(new String[0]))
        .shouldFailOnError(true)
        .output(folder.resolve(id + ".log").toString())
        .resultFormat(ResultFormatType.JSON)
        .result(Result.file(folder, id).toString());
  }

  private static void run(ChainedOptionsBuilder options) throws RunnerException {
    new Runner(options.build()).run();
  }
}

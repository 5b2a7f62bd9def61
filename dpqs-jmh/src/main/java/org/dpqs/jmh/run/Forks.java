package org.dpqs.jmh.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dpqs.jmh.measured.Catalog;
import org.dpqs.jmh.measured.TextFile;
import org.dpqs.jmh.model.Cell;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.model.Mode;
import org.dpqs.jmh.model.Suite;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Starts the JVMs that measure, each of which leaves its times and its log among the results.
 *
 * @param processes how many fresh JVMs each side of a cell gets, unless it is long
 */
public record Forks(
    Path jdk17, Path jdk25, @Nullable Path released, Results results, int processes) {
  /** The JDK's {@code parallelSort} goes by the size of the common pool, whatever pool it is in. */
  private static final List<String> WARM_FLAGS =
      List.of(
          "-Xms2g",
          "-Xmx2g",
          "-XX:+AlwaysPreTouch",
          "-Djava.util.concurrent.ForkJoinPool.common.parallelism=2");

  /** A cell that takes the rival longer gets about half of the processes. */
  private static final double LONG_NANOS = 500e6;

  public void run(Jvm jvm, Mode mode, List<Cell> cells) throws RunnerException, IOException {
    if (mode == Mode.FRESH) {
      for (Cell cell : cells) {
        results.add(jvm, mode, Map.of(cell.id(), runFresh(jvm, cell)));
      }
    } else {
      runWarm(jvm, mode, cells);
    }
  }

  private void runWarm(Jvm jvm, Mode mode, List<Cell> cells) throws RunnerException {
    List<String> flags = new ArrayList<>(jvm.flags());
    flags.addAll(mode == Mode.WARM ? WARM_FLAGS : List.of());
    new Runner(
            new OptionsBuilder()
                .include(WarmBenchmark.class.getName())
                .param("cells", cells.stream().map(Cell::id).collect(Collectors.joining(" ")))
                .param("jvm", jvm.name())
                .param("mode", mode.name())
                .param("released", racesRelease(jvm) ? released.toString() : "")
                .param("folder", results.folder().toString())
                .jvm(java(jvm))
                .jvmArgs(flags.toArray(String[]::new))
                .timeout(TimeValue.hours(1))
                .shouldFailOnError(true)
                .output(results.folder().resolve(jvm + "_" + mode.id() + ".log").toString())
                .build())
        .run();
  }

  /**
   * The sides take turns. A first process writes the cell's file, if it has one, and does not
   * count.
   */
  private Timing runFresh(Jvm jvm, Cell cell) throws IOException {
    int index = Catalog.cells(cell.suite()).stream().map(Cell::id).toList().indexOf(cell.id());
    Files.deleteIfExists(textFile());
    boolean isLong = ask(jvm, cell.suite(), index, Side.RIVAL)[0] > LONG_NANOS;
    Timing timing = new Timing();
    for (int i = 0; i < (isLong ? processes / 2 + 1 : processes); i++) {
      for (Side side :
          racesRelease(jvm) ? List.of(Side.values()) : List.of(Side.OURS, Side.RIVAL)) {
        double[] answer = ask(jvm, cell.suite(), index, side);
        timing.add(side, answer[0]).addJit(side, answer[1]);
      }
    }
    return timing;
  }

  private double[] ask(Jvm jvm, Suite suite, int index, Side side) throws IOException {
    String classPath =
        (side == Side.RELEASED ? released + File.pathSeparator : "")
            + System.getProperty("java.class.path");
    List<String> command = new ArrayList<>(List.of(java(jvm), "-cp", classPath));
    command.addAll(jvm.flags());
    command.add("-D" + TextFile.PROPERTY + "=" + textFile());
    command.addAll(List.of(FreshJvm.class.getName(), suite.name(), "" + index, side.name()));
    Path log = results.folder().resolve("fresh.log");
    Process process = new ProcessBuilder(command).redirectError(log.toFile()).start();
    String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.onExit().join().exitValue() != 0) {
      throw new IllegalStateException("a fresh JVM has failed: " + Files.readString(log));
    }
    return Stream.of(answer.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private boolean racesRelease(Jvm jvm) {
    return released != null && Jvm.NO_FLAGS.contains(jvm);
  }

  private Path textFile() {
    return results.folder().resolve("input.txt");
  }

  private String java(Jvm jvm) {
    return (jvm == Jvm.JDK_17 ? jdk17 : jdk25).resolve("bin/java").toString();
  }
}

package org.dpqs.jmh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs JMH, leaving a result file and a log in a folder for each run. */
record Forks(Path jdk17, Path jdk25, Path folder) {
  private static final TimeValue ITERATION = TimeValue.milliseconds(60);

  void run(Cell cell) throws RunnerException {
    int sorts = cell.names().size();
    boolean huge = cell.size() >= Matrix.HUGE;
    // Objects have more code to compile, and are compiled again for their comparator.
    int warmUps = huge ? 1 : cell.data().equals("record") && cell.size() < Matrix.LARGE ? 7 : 5;
    // The heap is touched up front, or a sort that allocates would be charged for page faults.
    String heap = huge ? "1g" : "192m";
    List<String> flags =
        new ArrayList<>(List.of("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch"));
    if (cell.sorts().contains("arrays-parallel")) {
      // In any pool, it goes by the size of the common one, which on two cores means one thread.
      flags.add("-Djava.util.concurrent.ForkJoinPool.common.parallelism=2");
    }
    run(
        options(SortBenchmark.class, cell.jvm(), cell.id(), flags)
            .param("data", cell.data())
            .param("pattern", cell.pattern())
            .param("size", Integer.toString(cell.size()))
            .param("sorts", cell.sorts())
            .param("history", cell.history())
            .forks(1)
            .warmupIterations(sorts * warmUps)
            .warmupTime(ITERATION)
            .measurementIterations(sorts * (huge && cell.data().equals("record") ? 3 : 5))
            .measurementTime(ITERATION)
            .addProfiler(GCProfiler.class));
  }

  static String firstCallsId(Jvm jvm, String sort) {
    return jvm.name() + "_first-calls_" + sort;
  }

  void runFirstCalls(Jvm jvm, String sort) throws RunnerException {
    run(
        options(FirstCallsBenchmark.class, jvm, firstCallsId(jvm, sort), List.of())
            .param("sorts", sort)
            .forks(3)
            .measurementIterations(sort.equals("dpqs") ? 200 : 1));
  }

  private ChainedOptionsBuilder options(
      Class<?> benchmark, Jvm jvm, String id, List<String> flags) {
    List<String> all = new ArrayList<>(flags);
    all.addAll(jvm.flags());
    return new OptionsBuilder()
        .include(benchmark.getName())
        .jvm((jvm == Jvm.JDK_17 ? jdk17 : jdk25).resolve("bin/java").toString())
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

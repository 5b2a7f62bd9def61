package org.dpqs.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.Main;

class PlainBenchmarkTest {
  @TempDir Path dir;

  private String run(int exitCode, String arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("PlainBenchmark", "-foe", "true"));
    command.addAll(List.of(arguments.split(" ", -1)));
    Process process =
        new ProcessBuilder(command).directory(dir.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(exitCode, process.waitFor(), output);
    return output;
  }

  @Test
  void theFlagsOfJmhRunItAndWriteOnlyTheFileThatTheyName() throws Exception {
    run(0, "-f 1 -wi 0 -i 1 -r 20ms -p type=int -p size=10000 -rf json -rff out.json");
    try (Stream<Path> files = Files.list(dir)) {
      assertEquals(List.of(dir.resolve("out.json")), files.toList());
    }
    String json = Files.readString(dir.resolve("out.json"));
    assertEquals(3, json.split("\"benchmark\"", -1).length - 1);
    assertTrue(
        Stream.of("arraysSort", "dualPivot", "countQuicksort").allMatch(json::contains), json);
    assertTrue(run(1, "-f 0 -p type=text").contains("unknown type 'text'"));
  }

  @Test
  void everySortPassesTheCheckAndDoingNothingFails() {
    for (String type : List.of("int", "long", "float", "double", "string")) {
      PlainBenchmark benchmark = new PlainBenchmark();
      benchmark.type = type;
      benchmark.size = 300;
      benchmark.pattern = "distinct-16";
      benchmark.makeInputs();
      for (Consumer<PlainBenchmark> sort :
          List.<Consumer<PlainBenchmark>>of(
              PlainBenchmark::arraysSort,
              PlainBenchmark::dualPivot,
              PlainBenchmark::countQuicksort)) {
        benchmark.refill();
        assertThrows(IllegalStateException.class, benchmark::check);
        sort.accept(benchmark);
        benchmark.check();
      }
    }
  }
}

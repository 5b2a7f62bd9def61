package org.dpqs.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The processor that a run was made on, kept in the folder of its results. */
final class Machine {
  private static final String FILE = "machine.txt";

  private Machine() {}

  static void record(Path folder) throws IOException {
    Path cpuInfo = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.of();
    Files.writeString(
        folder.resolve(FILE),
        field(lines, "model name").orElse(System.getProperty("os.arch"))
            + field(lines, "cpu family").map(family -> " (family " + family + ")").orElse("")
            + (field(lines, "flags").orElse("").contains("avx512f") ? " with AVX-512, " : ", ")
            + Runtime.getRuntime().availableProcessors()
            + " cores, "
            + System.getProperty("os.name"));
  }

  /** One line: the processor and the JDKs. */
  static String describe(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    StringBuilder text =
        new StringBuilder(Files.exists(file) ? Files.readString(file) : "Unknown processor");
    for (Jvm jvm : List.of(Jvm.JDK_17, Jvm.JDK_25)) {
      Result.read(folder, Forks.mixedId(jvm))
          .ifPresent(result -> text.append("; ").append(result.jdk()));
    }
    return text.toString();
  }

  private static Optional<String> field(List<String> cpuInfo, String name) {
    return cpuInfo.stream()
        .filter(line -> line.startsWith(name))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst();
  }
}

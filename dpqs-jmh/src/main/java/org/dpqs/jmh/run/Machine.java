package org.dpqs.jmh.run;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.dpqs.jmh.model.Jvm;

/** The processor that a run was made on, kept in the folder of its results. */
public final class Machine {
  private static final String FILE = "machine.txt";

  private Machine() {}

  /** The processor that this runs on. */
  public static String current() throws IOException {
    List<String> cpuInfo = cpuInfo();
    return field(cpuInfo, "model name").orElse(System.getProperty("os.arch"))
        + field(cpuInfo, "cpu family").map(family -> " (family " + family + ")").orElse("")
        + (has(cpuInfo, "avx512f")
            ? " with AVX-512, "
            : has(cpuInfo, "avx2") ? " with AVX2 only, " : ", ")
        + Runtime.getRuntime().availableProcessors()
        + " cores, "
        + System.getProperty("os.name");
  }

  public static void record(Path folder, String processor) throws IOException {
    Files.writeString(folder.resolve(FILE), processor);
  }

  /** The processor that a folder's results come from, if there has been a run. */
  public static Optional<String> recorded(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    return Files.exists(file) ? Optional.of(Files.readString(file)) : Optional.empty();
  }

  /** Notes the version of a JDK that a run uses. */
  public static void recordJdk(Path folder, Jvm jvm, Path home) throws IOException {
    Properties release = new Properties();
    try (Reader in = Files.newBufferedReader(home.resolve("release"))) {
      release.load(in);
    }
    Files.writeString(
        folder.resolve(jvm + ".txt"),
        "JDK " + release.getProperty("JAVA_VERSION", "").replace("\"", ""));
  }

  /** One line: the processor and the JDKs. */
  public static String describe(Path folder) throws IOException {
    StringBuilder text = new StringBuilder(recorded(folder).orElse("Unknown processor"));
    for (Jvm jvm : Jvm.NO_FLAGS) {
      Path file = folder.resolve(jvm + ".txt");
      text.append(Files.exists(file) ? "; " + Files.readString(file) : "");
    }
    return text.toString();
  }

  /** The set-ups that differ on this processor: without AVX-512 there is nothing to narrow. */
  public static List<Jvm> jvms() throws IOException {
    return has(cpuInfo(), "avx512f")
        ? List.of(Jvm.values())
        : List.of(Jvm.JDK_17, Jvm.JDK_25, Jvm.JDK_25_PLAIN, Jvm.VECTOR);
  }

  private static boolean has(List<String> cpuInfo, String feature) {
    return List.of(field(cpuInfo, "flags").orElse("").split(" ")).contains(feature);
  }

  private static List<String> cpuInfo() throws IOException {
    Path file = Path.of("/proc/cpuinfo");
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }

  private static Optional<String> field(List<String> cpuInfo, String name) {
    return cpuInfo.stream()
        .filter(line -> line.startsWith(name))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst();
  }
}

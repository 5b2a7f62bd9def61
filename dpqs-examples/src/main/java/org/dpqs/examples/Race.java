package org.dpqs.examples;

import java.util.ArrayList;
import java.util.List;
import org.dpqs.DualPivot;
import org.dpqs.patterns.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A quick look at speed. The benchmarks in dpqs-jmh are the careful one. */
@Command(
    name = "race",
    description = "Time DualPivot.sort against Arrays.sort, and check that they agree.")
final class Race implements Runnable {
  private static final long TOTAL_NANOS = 12_000_000_000L;
  private static final long MAX_ROW_NANOS = 1_500_000_000L;

  /** One or two of each kind, so also those on which dpqs gains least. */
  private static final List<Pattern> DEFAULT_PATTERNS =
      List.of(
          Pattern.RANDOM,
          Pattern.DISTINCT_5,
          Pattern.DISTINCT_1024,
          Pattern.MOSTLY_THREE,
          Pattern.LOG_NORMAL,
          Pattern.CLUSTERS,
          Pattern.ASCENDING,
          Pattern.DESCENDING,
          Pattern.SWAPPED,
          Pattern.ALL_LATE,
          Pattern.RUNS_4,
          Pattern.PAGES_REVERSED,
          Pattern.CLASS_SIZES,
          Pattern.ZONE_OFFSETS);

  /** It is weakest on short arrays, so the default race has some of those too. */
  private static final List<Pattern> SHORT_PATTERNS =
      List.of(Pattern.RANDOM, Pattern.MOSTLY_ZERO, Pattern.ROTATED);

  private static final int SHORT_SIZE = 30;
  private static final int DEFAULT_SIZE = 1_000_000;
  private static final int DEFAULT_OBJECTS = 200_000;

  @Spec CommandSpec spec;

  @Option(
      names = {"-t", "--type"},
      split = ",",
      paramLabel = "TYPE",
      description =
          "int, long, float, double, short, char, byte, string, record, chain or list; default some lists and chains and then int, or what a file holds.")
  List<ElementType> types = List.of();

  @Option(
      names = {"-n", "--size"},
      description = "Elements per array; default 1000000, or 200000 objects.")
  @Nullable Integer size;

  @Option(
      names = {"-p", "--pattern"},
      split = ",",
      paramLabel = "PATTERN",
      completionCandidates = Main.PatternLabels.class,
      description = "Any of ${COMPLETION-CANDIDATES}; default some of each kind.")
  List<Pattern> patterns = List.of();

  @Mixin FileOptions own = new FileOptions();

  @Override
  public void run() {
    Output output = new Output(spec);
    if (!own.isAnyGiven()) {
      race(output, generated());
      return;
    }
    if (size != null || !patterns.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(), "--size and --pattern do not go with a --file");
    }
    try {
      race(output, own.read(output, types));
    } catch (OutOfMemoryError e) {
      throw own.tooLarge();
    }
  }

  private List<Heat> generated() {
    List<Heat> heats = new ArrayList<>();
    if (types.isEmpty() && size == null && patterns.isEmpty()) { // What programs sort most.
      for (int length : new int[] {3, 12, 30}) {
        heats.add(heat(ElementType.LIST, Pattern.RANDOM, length));
      }
      heats.add(heat(ElementType.LIST, Pattern.ASCENDING, SHORT_SIZE));
      for (int length : new int[] {DEFAULT_OBJECTS, 1_000}) {
        heats.add(heat(ElementType.CHAIN, Pattern.RANDOM, length));
      }
    }
    for (ElementType type : types.isEmpty() ? List.of(ElementType.INT) : types) {
      int length = size != null ? size : type.isPrimitive() ? DEFAULT_SIZE : DEFAULT_OBJECTS;
      Main.checkRange(spec, "--size", length, 1, 1_000_000_000);
      for (Pattern pattern : patterns.isEmpty() ? DEFAULT_PATTERNS : patterns) {
        heats.add(heat(type, pattern, length));
      }
      if (size == null && patterns.isEmpty()) {
        SHORT_PATTERNS.forEach(pattern -> heats.add(heat(type, pattern, SHORT_SIZE)));
      }
    }
    return heats;
  }

  private static Heat heat(ElementType type, Pattern pattern, int length) {
    return new Heat(type, pattern.label(), length, seed -> type.generate(pattern, length, seed));
  }

  private static void race(Output output, List<Heat> heats) {
    output.progress("choosing engines");
    DualPivot.warmUp();
    output.line("Java %s, best time in ns per element", Runtime.version());
    for (int i = 0; i < heats.size(); i++) {
      Heat heat = heats.get(i);
      boolean first = i == 0 || heat.type() != heats.get(i - 1).type();
      if (first) {
        Heat.header(output, heat.type());
      }
      output.progress("[" + (i + 1) + "/" + heats.size() + "] " + heat.name());
      // The first row of a type also warms up the JIT.
      heat.run(output, first ? MAX_ROW_NANOS : Math.min(MAX_ROW_NANOS, TOTAL_NANOS / heats.size()));
    }
    output.line("%nAll results agree.");
  }
}

package org.dpqs.examples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
    description = "Time dpqs against the JDK, and check that they agree.",
    footerHeading = "%nReading your own file:",
    footer = FileOptions.RULES)
final class Race implements Runnable {
  /** On average. A row that is done sooner leaves its time to the later ones. */
  private static final long ROW_NANOS = 1_800_000_000L;

  /** One of most kinds, so also those on which dpqs gains least. */
  private static final List<Pattern> DEFAULT_PATTERNS =
      List.of(
          Pattern.RANDOM,
          Pattern.DISTINCT_5,
          Pattern.MOSTLY_THREE,
          Pattern.LOG_NORMAL,
          Pattern.ASCENDING,
          Pattern.SWAPPED,
          Pattern.RUNS_4);

  /** It is weakest on short arrays, so the default race has one of those too. */
  private static final int SHORT_SIZE = 30;

  @Spec CommandSpec spec;

  @Option(
      names = {"-t", "--type"},
      split = ",",
      paramLabel = "TYPE",
      description =
          "int, long, float, double, short, char, byte, string, collator, record, chain or list; default a list, chains and a collator and then int, or what a file holds.")
  List<ElementType> types = List.of();

  @Option(
      names = {"-n", "--size"},
      description = "Elements per array; default 1000000, 200000 objects, or 20000 by a collator.")
  @Nullable Integer size;

  @Option(
      names = {"-p", "--pattern"},
      split = ",",
      paramLabel = "PATTERN",
      completionCandidates = Main.PatternLabels.class,
      description = "Any of ${COMPLETION-CANDIDATES}; default one of most kinds.")
  List<Pattern> patterns = List.of();

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description = "Sort text by the Collator for this language, such as de or pt-BR; default en.")
  @Nullable String localeTag;

  private Locale locale = Locale.ENGLISH;

  @Mixin FileOptions own = new FileOptions();

  @Override
  public void run() {
    Output output = new Output(spec);
    if (localeTag != null) {
      useLocale(localeTag);
    }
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

  /** Takes de-DE, de_DE and de_DE.UTF-8 alike, and makes the race one of text by that collator. */
  private void useLocale(String tag) {
    locale = Locale.forLanguageTag(tag.strip().replaceFirst("[.@].*", "").replace('_', '-'));
    String language = locale.getLanguage();
    if (language.isEmpty()
        || Arrays.stream(Locale.getAvailableLocales())
            .noneMatch(known -> known.getLanguage().equals(language))) {
      throw new ParameterException(
          spec.commandLine(), "--locale needs a language such as de or pt-BR, not " + tag);
    }
    types =
        types.isEmpty()
            ? List.of(ElementType.COLLATOR)
            : types.stream().map(type -> type.isText() ? ElementType.COLLATOR : type).toList();
    if (!types.contains(ElementType.COLLATOR)) {
      throw new ParameterException(
          spec.commandLine(), "--locale is for text, not for --type " + types.get(0).label());
    }
  }

  private List<Heat> generated() {
    List<Heat> heats = new ArrayList<>();
    if (types.isEmpty() && size == null && patterns.isEmpty()) { // What programs sort most.
      heats.add(heat(ElementType.LIST, Pattern.RANDOM, 12));
      for (int length : new int[] {ElementType.CHAIN.defaultSize(), 1_000}) {
        heats.add(heat(ElementType.CHAIN, Pattern.RANDOM, length));
      }
      heats.add(heat(ElementType.COLLATOR, Pattern.RANDOM, ElementType.COLLATOR.defaultSize()));
    }
    for (ElementType type : types.isEmpty() ? List.of(ElementType.INT) : types) {
      int length = size != null ? size : type.defaultSize();
      Main.checkRange(spec, "--size", length, 1, 1_000_000_000);
      for (Pattern pattern : patterns.isEmpty() ? DEFAULT_PATTERNS : patterns) {
        heats.add(heat(type, pattern, length));
      }
      if (size == null && patterns.isEmpty()) {
        heats.add(heat(type, Pattern.RANDOM, SHORT_SIZE));
      }
    }
    return heats;
  }

  private Heat heat(ElementType type, Pattern pattern, int length) {
    return new Heat(
        type, pattern.label(), length, seed -> type.generate(pattern, length, seed, locale));
  }

  private void race(Output output, List<Heat> heats) {
    output.progress("choosing engines");
    DualPivot.warmUp();
    output.line("Java %s, best time in ns per element", Runtime.version());
    long end = System.nanoTime() + (heats.size() + 2) * ROW_NANOS;
    for (int i = 0; i < heats.size(); i++) {
      Heat heat = heats.get(i);
      boolean first = i == 0 || heat.type() != heats.get(i - 1).type();
      if (first) {
        Heat.header(output, heat.type(), locale);
      }
      output.progress("[" + (i + 1) + "/" + heats.size() + "] " + heat.name());
      long reserved = (heats.size() - i - 1) * ROW_NANOS / 2;
      heat.run(output, Math.min(3 * ROW_NANOS, end - reserved - System.nanoTime()), locale);
    }
    output.line("%nAll results agree.");
  }
}

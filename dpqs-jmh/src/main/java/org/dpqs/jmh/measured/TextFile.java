package org.dpqs.jmh.measured;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.Character.UnicodeScript;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.dpqs.jmh.model.Generator;
import org.dpqs.patterns.ClassFiles;

/**
 * The lines that {@link FileJobs} sort. There are too few real {@link Names} for that, so a name
 * here is two of their words, drawn at random.
 */
public final class TextFile {
  /**
   * The system property that names a file for the lines. The first JVM writes it. Later ones only
   * read it, as a program would, and so have sorted nothing to make their input.
   */
  public static final String PROPERTY = "text.file";

  private TextFile() {}

  static Generator<List<String>> of(Generator<List<String>> lines) {
    return (shape, length, seed) -> {
      String name = System.getProperty(PROPERTY);
      if (name == null) {
        return lines.make(shape, length, seed);
      }
      try {
        Path file = Path.of(name);
        if (!Files.exists(file)) {
          Files.write(file, lines.make(shape, length, seed));
        }
        return Files.readAllLines(file);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  static List<String> names(UnicodeScript script, int length, long seed) {
    String[] words =
        Stream.concat(Stream.of(Names.LATIN), Stream.of(Names.OTHER))
            .flatMap(name -> Stream.of(name.split(" ")))
            .filter(word -> !word.isEmpty() && UnicodeScript.of(word.charAt(0)) == script)
            .distinct()
            .toArray(String[]::new);
    Random random = new Random(seed);
    return Stream.generate(() -> any(words, random) + " " + any(words, random))
        .limit(length)
        .toList();
  }

  /** Sorted without regard to case, and so with much order. The lines are made in that order. */
  static List<String> dictionary(int length, long seed) {
    return names(UnicodeScript.LATIN, length, seed).stream()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .map(name -> String.valueOf(name.toCharArray()))
        .toList();
  }

  /**
   * The paths of the JDK's classes, under 40 roots. They agree in long prefixes, and many are
   * equal.
   */
  static List<String> paths(int length, long seed) {
    String[] classes = ClassFiles.shuffledNames(seed);
    Random random = new Random(seed);
    return Stream.generate(
            () -> "/srv/builds/" + random.nextInt(40) + "/classes/" + any(classes, random))
        .limit(length)
        .toList();
  }

  /**
   * The name of a place, its region and its population, with tabs between. Some regions are far
   * larger than others, and populations are log-normal.
   */
  static List<String> places(int regions, int length, long seed) {
    Random random = new Random(~seed);
    List<String> lines = new ArrayList<>();
    for (String name : names(UnicodeScript.LATIN, length, seed)) {
      int region = (int) (regions * Math.pow(random.nextDouble(), 3));
      long population = (long) Math.exp(8.5 + 1.5 * random.nextGaussian());
      lines.add(name + "\t" + Names.at(Names.LATIN, region, regions) + "\t" + population);
    }
    return lines;
  }

  private static String any(String[] words, Random random) {
    return words[random.nextInt(words.length)];
  }
}

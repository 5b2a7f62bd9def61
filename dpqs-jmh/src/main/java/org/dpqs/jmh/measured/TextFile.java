package org.dpqs.jmh.measured;

import java.io.IOException;
import java.lang.Character.UnicodeScript;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Writes the file that a {@link Job} reads. There are too few real {@link Names} for that, so a
 * name here is two of their words, drawn at random.
 */
public final class TextFile {
  private static final int REGIONS = 3_000;
  private static final int COUNTRIES = 250;

  private TextFile() {}

  /** A line is a name; or that of a place, its region and its population, with tabs between. */
  public static void write(Job job, Path file) throws IOException {
    Random random = new Random(1);
    String[] words =
        words(job.data().equals("cyrillic") ? UnicodeScript.CYRILLIC : UnicodeScript.LATIN);
    List<String> lines = new ArrayList<>();
    while (lines.size() < job.length()) {
      lines.add(words[random.nextInt(words.length)] + " " + words[random.nextInt(words.length)]);
    }
    if (job.data().startsWith("places")) {
      boolean grouped = job.data().equals("places-grouped");
      lines.replaceAll(name -> place(name, grouped ? COUNTRIES : REGIONS, random));
      if (grouped) {
        lines.sort(Comparator.comparing(line -> line.split("\t", -1)[1]));
      }
    }
    Files.write(file, lines);
  }

  private static String[] words(UnicodeScript script) {
    return Stream.concat(Stream.of(Names.LATIN), Stream.of(Names.OTHER))
        .flatMap(name -> Stream.of(name.split(" ")))
        .filter(word -> !word.isEmpty() && UnicodeScript.of(word.charAt(0)) == script)
        .distinct()
        .toArray(String[]::new);
  }

  /** Some regions are far larger than others, and populations are log-normal. */
  private static String place(String name, int regions, Random random) {
    int region = (int) (regions * Math.pow(random.nextDouble(), 3));
    long population = (long) Math.exp(8.5 + 1.5 * random.nextGaussian());
    return name + "\t" + Names.at(Names.LATIN, region, regions) + "\t" + population;
  }
}

package org.dpqs.jmh.measured;

import java.util.ArrayList;
import java.util.List;
import org.dpqs.jmh.model.Figures;

/** All the sorting of a program that then ends: so many sorts of one length, in a fresh JVM. */
public record Job(String data, int length, int sorts) {
  private static final List<String> NUMBERS = List.of("int", "long", "double", "skewed");

  private static final List<String> OBJECTS = List.of("String", "record", "chain");

  /** What a job sorts, which is also the table that it stands in. */
  public enum Input {
    NUMBERS,
    OBJECTS,
    /** The lines or records of a {@link TextFile}. */
    FILE
  }

  /** Every job. Records are sorted in lists, by a lambda; a chain is two keys of them. */
  public static List<Job> all() {
    List<Job> jobs = new ArrayList<>();
    for (String data : NUMBERS) {
      add(jobs, data, 1_000, 100_000, Matrix.LARGE, 2_500_000, Matrix.HUGE, 2 * Matrix.HUGE);
    }
    for (String data : OBJECTS) {
      add(jobs, data, 20, 1_000, 10_000, 100_000, 300_000, Matrix.LARGE);
    }
    jobs.add(new Job("names", 100_000, 1));
    jobs.add(new Job("names", 370_000, 1));
    jobs.add(new Job("cyrillic", 290_000, 1));
    jobs.add(new Job("places-by-name", 170_000, 1));
    jobs.add(new Job("places-by-number", 170_000, 1));
    jobs.add(new Job("places-by-region", 290_000, 1));
    jobs.add(new Job("places-grouped", 170_000, 1));
    return jobs;
  }

  private static void add(List<Job> jobs, String data, int... lengths) {
    for (int length : lengths) {
      jobs.add(new Job(data, length, 1));
    }
    jobs.add(new Job(data, 50, 4_000));
  }

  public Input input() {
    return NUMBERS.contains(data)
        ? Input.NUMBERS
        : OBJECTS.contains(data) ? Input.OBJECTS : Input.FILE;
  }

  public String describeData() {
    return switch (data) {
      case "String" -> "Strings";
      case "record" -> "A list by a lambda";
      case "chain" -> "A list by a chain";
      case "skewed" -> "Skewed doubles with ties";
      case "names" -> "names";
      case "cyrillic" -> "Cyrillic names";
      case "places-by-name" -> "records by a name and a number";
      case "places-by-number" -> "records by a number";
      case "places-by-region" -> "records by a text of 3,000 values and a number";
      case "places-grouped" -> "records by two texts, in the order of the first";
      default -> "Random " + data + "s";
    };
  }

  public String describeSize() {
    return (sorts > 1 ? Figures.number(sorts) + " sorts of " : "") + Figures.number(length);
  }
}

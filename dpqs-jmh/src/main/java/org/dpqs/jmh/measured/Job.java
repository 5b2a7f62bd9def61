package org.dpqs.jmh.measured;

import java.util.ArrayList;
import java.util.List;

/** All the sorting of a program that then ends: so many sorts of one length, in a fresh JVM. */
public record Job(String data, int length, int sorts) {
  private static final List<String> NUMBERS = List.of("int", "long", "double", "skewed");

  /** Every job. Records are sorted in lists, by a lambda; a chain is two keys of them. */
  public static List<Job> all() {
    List<Job> jobs = new ArrayList<>();
    for (String data : NUMBERS) {
      add(jobs, data, 1_000, 100_000, Matrix.LARGE, 2_500_000, Matrix.HUGE, 2 * Matrix.HUGE);
    }
    for (String data : List.of("String", "record", "chain")) {
      add(jobs, data, 20, 1_000, 10_000, 100_000, 300_000, Matrix.LARGE);
    }
    return jobs;
  }

  private static void add(List<Job> jobs, String data, int... lengths) {
    for (int length : lengths) {
      jobs.add(new Job(data, length, 1));
    }
    jobs.add(new Job(data, 50, 4_000));
  }

  public boolean isOfNumbers() {
    return NUMBERS.contains(data);
  }

  public String describeData() {
    return switch (data) {
      case "String" -> "Strings";
      case "record" -> "A list by a lambda";
      case "chain" -> "A list by a chain";
      case "skewed" -> "Skewed doubles with ties";
      default -> "Random " + data + "s";
    };
  }

  public String describeSize() {
    return (sorts > 1 ? Figures.number(sorts) + " sorts of " : "") + Figures.number(length);
  }
}

package org.dpqs.jmh.measured;

import java.util.ArrayList;
import java.util.List;

/** All the sorting of a program that then ends: so many sorts of one length, in a fresh JVM. */
public record Job(String data, int length, int sorts) {
  /** Every job. Records are sorted in lists, by a lambda; a chain is two keys of them. */
  public static List<Job> all() {
    List<Job> jobs = new ArrayList<>();
    for (String data : List.of("int", "double", "String", "record", "chain")) {
      for (int length : new int[] {20, 1_000, 10_000, 100_000, 300_000, Matrix.LARGE}) {
        jobs.add(new Job(data, length, 1));
      }
      jobs.add(new Job(data, 50, 4_000));
    }
    return jobs;
  }

  public String describeData() {
    return switch (data) {
      case "String" -> "Strings";
      case "record" -> "A list by a lambda";
      case "chain" -> "A list by a chain";
      default -> "An array of " + data + "s";
    };
  }

  public String describeSize() {
    return (sorts > 1 ? Figures.number(sorts) + " sorts of " : "") + Figures.number(length);
  }
}

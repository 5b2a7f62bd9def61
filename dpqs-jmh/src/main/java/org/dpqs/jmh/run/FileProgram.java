package org.dpqs.jmh.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dpqs.DualPivot;
import org.jspecify.annotations.Nullable;

/** A program that reads a {@link org.dpqs.jmh.measured.TextFile}, sorts it at once, and ends. */
public final class FileProgram {
  private record Place(String name, String region, long population) {}

  private FileProgram() {}

  /** Given "dpqs" or "arrays", the data of a job and its file, prints the sort's nanoseconds. */
  public static void main(String[] args) throws IOException {
    boolean ours = args[0].equals("dpqs");
    List<String> lines = Files.readAllLines(Path.of(args[2]));
    if (!args[1].startsWith("places")) {
      System.out.println(time(ours, lines, null));
      return;
    }
    List<Place> places = new ArrayList<>();
    for (String line : lines) {
      String[] fields = line.split("\t", -1);
      places.add(new Place(fields[0], fields[1], Long.parseLong(fields[2])));
    }
    System.out.println(time(ours, places, order(args[1])));
  }

  private static Comparator<Place> order(String data) {
    return switch (data) {
      case "places-by-name" ->
          Comparator.comparing(Place::name).thenComparingLong(Place::population);
      case "places-by-number" -> Comparator.comparingLong(Place::population);
      case "places-by-region" ->
          Comparator.comparing(Place::region).thenComparingLong(Place::population);
      default -> Comparator.comparing(Place::region).thenComparing(Place::name);
    };
  }

  private static <T> long time(boolean ours, List<T> list, @Nullable Comparator<T> order) {
    List<T> expected = new ArrayList<>(list);
    long start = System.nanoTime();
    if (ours) {
      DualPivot.sort(list, order);
    } else {
      list.sort(order);
    }
    long nanos = System.nanoTime() - start;
    if (ours) {
      expected.sort(order);
      if (!expected.equals(list)) {
        throw new IllegalStateException("wrong result");
      }
    }
    return nanos;
  }
}

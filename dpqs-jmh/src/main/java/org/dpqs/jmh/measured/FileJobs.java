package org.dpqs.jmh.measured;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;

import java.lang.Character.UnicodeScript;
import java.util.Comparator;
import java.util.List;
import org.dpqs.jmh.model.Generator;
import org.dpqs.jmh.model.Job;

/** Lists of the lines of a {@link TextFile}, or of the records in them. */
final class FileJobs {
  private static final int REGIONS = 3_000;
  private static final int COUNTRIES = 250;

  private record Place(String name, String region, long population) {
    static Place parse(String line) {
      String[] fields = line.split("\t", -1);
      return new Place(fields[0], fields[1], Long.parseLong(fields[2]));
    }
  }

  private FileJobs() {}

  static Job<?> names() {
    return lines("%s names", (shape, n, seed) -> TextFile.names(UnicodeScript.LATIN, n, seed));
  }

  static Job<?> cyrillicNames() {
    return lines(
        "%s Cyrillic names", (shape, n, seed) -> TextFile.names(UnicodeScript.CYRILLIC, n, seed));
  }

  static Job<?> dictionary() {
    return lines(
        "%s names that are in order but for their case",
        (shape, n, seed) -> TextFile.dictionary(n, seed));
  }

  static Job<?> paths() {
    return lines("%s file paths", (shape, n, seed) -> TextFile.paths(n, seed));
  }

  static Job<?> byNumber() {
    return places("%s records by a number", comparingLong(Place::population));
  }

  static Job<?> byNameAndNumber() {
    return places(
        "%s records by a name and a number",
        comparing(Place::name).thenComparingLong(Place::population));
  }

  static Job<?> byRegionAndNumber() {
    return places(
        "%s records by a text of 3,000 values and a number",
        comparing(Place::region).thenComparingLong(Place::population));
  }

  static Job<?> grouped() {
    return places(
        "%s records by two texts, in the order of the first",
        (shape, n, seed) ->
            TextFile.places(COUNTRIES, n, seed).stream()
                .sorted(comparing(line -> Place.parse(line).region()))
                .toList(),
        comparing(Place::region).thenComparing(Place::name));
  }

  private static Job<?> lines(String name, Generator<List<String>> lines) {
    return new Data<>(name, TextFile.of(lines), null).inList();
  }

  private static Job<?> places(String name, Comparator<Place> order) {
    return places(name, (shape, n, seed) -> TextFile.places(REGIONS, n, seed), order);
  }

  private static Job<?> places(
      String name, Generator<List<String>> lines, Comparator<Place> order) {
    Generator<List<Place>> places =
        (shape, n, seed) ->
            TextFile.of(lines).make(shape, n, seed).stream().map(Place::parse).toList();
    return new Data<>(name, places, order).inList();
  }
}

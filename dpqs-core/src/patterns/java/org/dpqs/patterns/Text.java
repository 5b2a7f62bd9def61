package org.dpqs.patterns;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;

/** Real text from the running JDK, arranged in any shape. */
@SuppressWarnings("ImmutableEnumChecker") // The array is never written again.
public enum Text {
  /** Paths of class files, which share long prefixes. */
  PATHS(Stream::of),
  /** The words in those paths, in mixed case. */
  WORDS(path -> Stream.of(path.split("\\W|(?=[A-Z][a-z]{2})"))),
  /** File names, with their letters moved to the Cyrillic block. */
  CYRILLIC(path -> Stream.of(cyrillic(path.substring(path.lastIndexOf('/') + 1))));

  private final String[] sorted;

  Text(Function<String, Stream<String>> strings) {
    sorted =
        ClassFiles.names().stream().flatMap(strings).distinct().sorted().toArray(String[]::new);
  }

  /** Strings that stand in natural order as the shape's keys do, while there are enough of them. */
  public String[] generate(Shape shape, int n, long seed) {
    long[] keys = shape.longs(n, seed);
    long[] ranked = keys.clone();
    Arrays.sort(ranked);
    int offset = new SplittableRandom(seed).nextInt(Math.max(1, sorted.length / Math.max(1, n)));
    String[] a = new String[n];
    for (int i = 0; i < n; i++) {
      long rank = Arrays.binarySearch(ranked, keys[i]);
      // A copy, as if just read: equal strings are then not the same object.
      a[i] = String.valueOf(sorted[(int) (rank * sorted.length / n) + offset].toCharArray());
    }
    return a;
  }

  private static String cyrillic(String latin) {
    StringBuilder text = new StringBuilder();
    latin.chars().forEach(c -> text.append((char) (Character.isLetter(c) ? c - 'A' + 0x410 : c)));
    return text.toString();
  }
}

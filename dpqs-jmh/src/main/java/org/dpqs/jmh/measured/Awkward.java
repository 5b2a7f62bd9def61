package org.dpqs.jmh.measured;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.dpqs.KeySort;
import org.dpqs.Orderings;
import org.dpqs.jmh.model.Job;

/** Input on which reading keys could cost far more than comparing them does. */
final class Awkward {
  private record File(Path path, String name, long size, double score) {}

  // Both calls of a job share these. With two sets, the JIT would favour the first.
  private static final Function<File, Path> PATH = File::path;
  private static final Function<File, String> NAME = File::name;
  private static final ToLongFunction<File> SIZE = File::size;
  private static final ToDoubleFunction<File> SCORE = File::score;

  private static final String DIGITS = "7".repeat(100_000);

  private static final List<String> LABELS =
      Stream.iterate(0, i -> i < 64, i -> i + 1).map(i -> text(i, 'a', 26, 200) + "😀").toList();

  static final Job<?> BY_LONG_GETTER =
      files(Comparator.comparingLong(SIZE))
          .inList()
          .by("by-long-getter", files -> KeySort.byLong(files, SIZE));

  /** {@code KeySort} by keys that cost nothing to get. */
  static final List<Job<?>> GETTERS =
      List.of(
          files(Comparator.comparing(PATH))
              .inList()
              .by("by-path-getter", files -> KeySort.by(files, PATH)),
          files(Comparator.comparing(NAME))
              .inList()
              .by("by-text-getter", files -> KeySort.by(files, NAME)),
          BY_LONG_GETTER,
          files(Comparator.comparingDouble(SCORE))
              .inList()
              .by("by-double-getter", files -> KeySort.byDouble(files, SCORE)));

  static final Job<?> GETTER_IN_SUB_LIST =
      files(Comparator.comparingDouble(SCORE))
          .inSubList()
          .by("sub-list-by-double-getter", files -> KeySort.byDouble(files, SCORE));

  /** A few long texts by a collator, as the same objects and as copies. */
  static final List<Data<?>> LONG_LABELS =
      List.of(
          Data.ranked("labels", Awkward::label, Texts.ENGLISH),
          Data.ranked(
              "label-copies", (r, n) -> String.valueOf(label(r, n).toCharArray()), Texts.ENGLISH));

  /** Collators whose rules have tens of thousands of chars. */
  static final List<Data<?>> LONG_RULES =
      List.of(
          collated("korean", Locale.KOREAN, '\uAC00', 2_000),
          collated("chinese", Locale.CHINESE, '\u4E00', 3_000),
          collated("japanese", Locale.JAPANESE, '\u3041', 83));

  /** Decimals of which 97% are zero, and names by a collator of which 99% are one. */
  static final List<Data<?>> NEARLY_ONE_KEY =
      List.of(
          Data.ranked("zero-decimals", (r, n) -> BigDecimal.valueOf(r % 100 < 97 ? 0 : r, 2), null),
          Data.ranked("one-name", (r, n) -> text(r % 100 < 99 ? 0 : r, 'a', 26, 9), Texts.ENGLISH));

  static final Data<?> LONG_TOKENS =
      Data.ranked("long-tokens", (r, n) -> text(r, 'a', 26, 6) + DIGITS, Orderings.alphanumeric());

  static final Data<?> LONG_CHAIN =
      Data.ranked("long-chain", (r, n) -> "x".repeat((int) r / 4), longChain());

  private Awkward() {}

  private static Data<File> files(Comparator<File> order) {
    return Data.ranked(
        "files",
        (rank, n) -> {
          String name = "logs/" + (10_000_000 + rank);
          return new File(Path.of(name), name, 37 * rank, Math.sqrt((double) rank));
        },
        order);
  }

  private static String label(long rank, int n) {
    return LABELS.get((int) (rank * LABELS.size() / n));
  }

  /** Texts of 30 letters, in no order whatever the pattern. */
  private static Data<String> collated(String name, Locale locale, char first, int letters) {
    return Data.ranked(
        name, (r, n) -> text(r + n, first, letters, 30), Collator.getInstance(locale));
  }

  private static String text(long seed, char first, int letters, int length) {
    StringBuilder text = new StringBuilder();
    new SplittableRandom(seed).ints(length, first, first + letters).forEach(text::appendCodePoint);
    return text.toString();
  }

  /** A chain of 16,384 keys. */
  private static Comparator<String> longChain() {
    Comparator<String> chain = Comparator.comparingInt(String::length);
    for (int i = 0; i < 14; i++) {
      chain = chain.thenComparing(chain);
    }
    return chain;
  }
}

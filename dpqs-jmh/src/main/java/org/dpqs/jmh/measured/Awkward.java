package org.dpqs.jmh.measured;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.dpqs.KeySort;
import org.dpqs.Orderings;
import org.jspecify.annotations.Nullable;

/** Input on which reading keys could cost far more than comparing them does. */
final class Awkward {
  /** Each names a kind of {@link Data}, and the {@code KeySort} by its getter. */
  static final List<String> GETTERS =
      List.of("by-path-getter", "by-text-getter", "by-long-getter", "by-double-getter");

  /** Collators whose rules have tens of thousands of chars. */
  static final List<String> LONG_RULES = List.of("korean", "chinese", "japanese");

  /** Decimals of which 97% are zero, and names by a collator of which 99% are one. */
  static final List<String> NEARLY_ONE_KEY = List.of("zero-decimals", "one-name");

  /** The data after this prefix is sorted in a view of its list. */
  static final String SUB_LIST = "sub-list-";

  private record File(Path path, String name, long size, double score) {}

  private static final Function<File, Path> PATH = File::path;
  private static final Function<File, String> NAME = File::name;
  private static final ToLongFunction<File> SIZE = File::size;
  private static final ToDoubleFunction<File> SCORE = File::score;

  private static final Collator ENGLISH = Collator.getInstance(Locale.ENGLISH);
  private static final String DIGITS = "7".repeat(100_000);

  private static final List<String> LABELS =
      Stream.iterate(0, i -> i < 64, i -> i + 1).map(i -> text(i, 'a', 26, 200) + "😀").toList();

  private Awkward() {}

  static @Nullable Data data(String name) {
    return switch (name) {
      case "by-path-getter" -> files(Comparator.comparing(PATH));
      case "by-text-getter" -> files(Comparator.comparing(NAME));
      case "by-long-getter" -> files(Comparator.comparingLong(SIZE));
      case "by-double-getter" -> files(Comparator.comparingDouble(SCORE));
      case "labels" -> Chains.data(Awkward::label, ENGLISH);
      case "label-copies" ->
          Chains.data((r, n) -> String.valueOf(label(r, n).toCharArray()), ENGLISH);
      case "zero-decimals" ->
          Chains.data((r, n) -> BigDecimal.valueOf(r % 100 < 97 ? 0 : r, 2), null);
      case "one-name" -> Chains.data((r, n) -> text(r % 100 < 99 ? 0 : r, 'a', 26, 9), ENGLISH);
      case "korean" -> collated(Locale.KOREAN, '\uAC00', 2_000);
      case "chinese" -> collated(Locale.CHINESE, '\u4E00', 3_000);
      case "japanese" -> collated(Locale.JAPANESE, '\u3041', 83);
      case "long-tokens" ->
          Chains.data((r, n) -> text(r, 'a', 26, 6) + DIGITS, Orderings.alphanumeric());
      case "long-chain" -> Chains.data((r, n) -> "x".repeat((int) r / 4), longChain());
      default -> name.startsWith(SUB_LIST) ? Data.of(name.substring(SUB_LIST.length())) : null;
    };
  }

  static @Nullable Contestant contestant(String name) {
    return switch (name) {
      case "by-path-getter" -> sorting(files -> KeySort.by(files, PATH));
      case "by-text-getter" -> sorting(files -> KeySort.by(files, NAME));
      case "by-long-getter" -> sorting(files -> KeySort.byLong(files, SIZE));
      case "by-double-getter" -> sorting(files -> KeySort.byDouble(files, SCORE));
      default -> null;
    };
  }

  @SuppressWarnings("unchecked") // It only ever meets lists of files.
  private static Contestant sorting(Consumer<List<File>> sort) {
    return new Contestant(Contestant.each(list -> sort.accept((List<File>) list)), Objects::equals);
  }

  private static Data files(Comparator<File> order) {
    return Chains.data(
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
  private static Data collated(Locale locale, char first, int letters) {
    return Chains.data((r, n) -> text(r + n, first, letters, 30), Collator.getInstance(locale));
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

package org.dpqs.jmh.measured;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.CollationKey;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dpqs.Orderings;
import org.dpqs.Sorted;
import org.dpqs.jmh.model.Job;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Text;

/** Text in the orders that the library knows, and what a careful user does with a collator. */
final class Texts {
  private static final int POOL = 100_000;

  static final Collator ENGLISH = Collator.getInstance(Locale.ENGLISH);

  static final Data<String> PATHS = Data.text("paths", Text.PATHS, null);
  static final Data<String> WORDS = Data.text("words", Text.WORDS, null);
  static final Data<String> CYRILLIC = Data.text("cyrillic", Text.CYRILLIC, null);
  static final Data<String> CYRILLIC_BY_LAMBDA =
      CYRILLIC.by("cyrillic-lambda", (x, y) -> x.compareTo(y));
  static final Data<String> LONG_PREFIX =
      Data.ranked("long-prefix", (r, n) -> "/folder".repeat(150) + (1_000_000 + r), null);

  static final Data<String> NAMES =
      Data.ranked("names", (r, n) -> Names.at(Names.LATIN, r, n), null);
  static final Data<String> OTHER_SCRIPTS =
      Data.ranked("other-scripts", (r, n) -> Names.at(Names.OTHER, r, n), null);
  static final Data<String> NAMES_IN_ANY_CASE =
      Data.ranked(
          "names-any-case",
          (r, n) -> Names.at(Names.IN_ANY_CASE, r, n),
          String.CASE_INSENSITIVE_ORDER);

  private static final Data<String> COLLATED =
      strings("collator", () -> Stream.of(Names.LATIN), ENGLISH);

  static final List<Data<?>> OTHER_ORDERS =
      List.of(
          COLLATED,
          strings(
              "collator-czech",
              () -> Stream.of(Names.LATIN),
              Collator.getInstance(Locale.forLanguageTag("cs"))),
          strings("file-names", Texts::fileNames, Orderings.alphanumeric()),
          bytes("text-bytes", () -> Stream.of(Names.LATIN).map(s -> s.getBytes(UTF_8))),
          bytes("hash-bytes", () -> IntStream.range(0, POOL).mapToObj(Texts::randomBytes)));

  private Texts() {}

  /** As long as a SHA-256 hash, and as even. */
  private static byte[] randomBytes(int seed) {
    byte[] bytes = new byte[32];
    new SplittableRandom(seed).nextBytes(bytes);
    return bytes;
  }

  /** Real words, each with a number and some with a version. */
  private static Stream<String> fileNames() {
    Random random = new Random(1);
    String[] words = Text.WORDS.generate(Pattern.RANDOM, 200, 1);
    return Stream.generate(
            () ->
                words[random.nextInt(words.length)]
                    + "_"
                    + random.nextInt(5_000)
                    + (random.nextBoolean() ? ".jpg" : "-v" + random.nextInt(12) + ".pdf"))
        .limit(POOL);
  }

  private static Data<String> strings(
      String name, Supplier<Stream<String>> pool, Comparator<? super String> order) {
    return drawn(name, pool, s -> String.valueOf(s.toCharArray()), order);
  }

  private static Data<byte[]> bytes(String name, Supplier<Stream<byte[]>> pool) {
    return drawn(name, pool, byte[]::clone, Orderings.unsignedBytes());
  }

  /** Copies, as if just read, from a pool that is sorted when it is first needed. */
  private static <E> Data<E> drawn(
      String name, Supplier<Stream<E>> pool, UnaryOperator<E> copy, Comparator<? super E> order) {
    List<E> sorted = new ArrayList<>();
    return Data.ranked(
        name,
        (rank, n) -> {
          if (sorted.isEmpty()) {
            sorted.addAll(pool.get().collect(Sorted.toList(order)));
          }
          return copy.apply(sorted.get((int) (rank * sorted.size() / n)));
        },
        order);
  }

  static Job<List<String>> againstCollationKeys() {
    return COLLATED
        .inList()
        .named("A collator / `CollationKey`s; %s names")
        .against(list -> sortByKeys(list, ENGLISH::getCollationKey, CollationKey::getSourceString));
  }

  /** ICU has another order, so each result is judged by its own. */
  static Job<List<String>> againstIcu() {
    com.ibm.icu.text.Collator icu = com.ibm.icu.text.Collator.getInstance(Locale.ENGLISH);
    Job<List<String>> job = COLLATED.inList();
    return new Job<>(
        "A collator / the keys of ICU4J; %s names",
        job.input(),
        job.ours(),
        list ->
            sortByKeys(list, icu::getCollationKey, com.ibm.icu.text.CollationKey::getSourceString),
        (ours, rivals) ->
            counts(ours).equals(counts(rivals))
                && isInOrder(ours, ENGLISH)
                && isInOrder(rivals, Comparator.comparing(icu::getCollationKey)));
  }

  private static <K extends Comparable<K>> void sortByKeys(
      List<String> list, Function<String, K> key, Function<K, String> source) {
    List<K> keys = new ArrayList<>(list.size());
    for (String s : list) {
      keys.add(key.apply(s));
    }
    keys.sort(null);
    for (int i = 0; i < keys.size(); i++) {
      list.set(i, source.apply(keys.get(i)));
    }
  }

  private static boolean isInOrder(List<String> texts, Comparator<? super String> order) {
    return IntStream.range(1, texts.size())
        .allMatch(i -> order.compare(texts.get(i - 1), texts.get(i)) <= 0);
  }

  private static Map<String, Long> counts(List<String> texts) {
    return texts.stream().collect(Collectors.groupingBy(text -> text, Collectors.counting()));
  }
}

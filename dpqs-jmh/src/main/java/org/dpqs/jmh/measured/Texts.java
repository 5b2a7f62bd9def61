package org.dpqs.jmh.measured;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.CollationKey;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dpqs.Orderings;
import org.dpqs.Sorted;
import org.dpqs.patterns.Text;
import org.jspecify.annotations.Nullable;

/** Text in the orders that the library knows, and what a careful user does with a collator. */
final class Texts {
  /** Each names a kind of {@link Data}. */
  static final List<String> ALL =
      List.of("collator", "collator-czech", "file-names", "text-bytes", "hash-bytes");

  private static final Collator ENGLISH = Collator.getInstance(Locale.ENGLISH);
  private static final int POOL = 100_000;

  private static final Map<String, Supplier<Data>> DATA =
      Map.of(
          "collator", data(() -> Stream.of(Names.LATIN), ENGLISH),
          "collator-czech",
              data(() -> Stream.of(Names.LATIN), Collator.getInstance(Locale.forLanguageTag("cs"))),
          "file-names", data(Texts::fileNames, Orderings.alphanumeric()),
          "text-bytes",
              data(
                  () -> Stream.of(Names.LATIN).map(s -> s.getBytes(UTF_8)),
                  Orderings.unsignedBytes()),
          "hash-bytes",
              data(
                  () -> IntStream.range(0, POOL).mapToObj(Texts::randomBytes),
                  Orderings.unsignedBytes()));

  private static final Map<String, Data> MADE = new ConcurrentHashMap<>();

  private Texts() {}

  static @Nullable Data data(String name) {
    return DATA.containsKey(name) ? MADE.computeIfAbsent(name, key -> DATA.get(key).get()) : null;
  }

  /** As long as a SHA-256 hash, and as even. */
  private static byte[] randomBytes(int seed) {
    byte[] bytes = new byte[32];
    new SplittableRandom(seed).nextBytes(bytes);
    return bytes;
  }

  /** Real words, each with a number and some with a version. */
  private static Stream<String> fileNames() {
    Random random = new Random(1);
    String[] words = Text.WORDS.generate(org.dpqs.patterns.Pattern.RANDOM, 200, 1);
    return Stream.generate(
            () ->
                words[random.nextInt(words.length)]
                    + "_"
                    + random.nextInt(5_000)
                    + (random.nextBoolean() ? ".jpg" : "-v" + random.nextInt(12) + ".pdf"))
        .limit(POOL);
  }

  @SuppressWarnings("unchecked") // The order only ever meets what the pool holds.
  private static <T> Supplier<Data> data(Supplier<Stream<T>> pool, Comparator<? super T> order) {
    return () -> {
      List<T> sorted = pool.get().collect(Sorted.toList(order));
      return Chains.data(
          (rank, n) -> copy(sorted.get((int) (rank * sorted.size() / n))),
          (Comparator<Object>) order);
    };
  }

  /** As if just read. */
  private static Object copy(Object key) {
    return key instanceof byte[] bytes
        ? bytes.clone()
        : String.valueOf(((String) key).toCharArray());
  }

  static @Nullable Contestant contestant(String name) {
    return switch (name) {
      case "collation-keys" -> byKeys(ENGLISH::getCollationKey, CollationKey::getSourceString);
      case "icu-keys" ->
          byKeys(
              com.ibm.icu.text.Collator.getInstance(Locale.ENGLISH)::getCollationKey,
              com.ibm.icu.text.CollationKey::getSourceString);
      default -> null;
    };
  }

  /** Its result must hold the same strings, in the order of its own keys. */
  private static <K extends Comparable<K>> Contestant byKeys(
      Function<String, K> key, Function<K, String> source) {
    return new Contestant(
        Contestant.each(
            array -> {
              Object[] a = (Object[]) array;
              List<K> keys = new ArrayList<>(a.length);
              for (Object s : a) {
                keys.add(key.apply((String) s));
              }
              keys.sort(null);
              Arrays.setAll(a, i -> source.apply(keys.get(i)));
            }),
        (a, sorted) -> {
          List<K> keys = Stream.of((Object[]) a).map(s -> key.apply((String) s)).toList();
          return counts((Object[]) a).equals(counts((Object[]) sorted))
              && IntStream.range(1, keys.size())
                  .allMatch(i -> keys.get(i - 1).compareTo(keys.get(i)) <= 0);
        });
  }

  private static Map<Object, Long> counts(Object[] texts) {
    return Stream.of(texts).collect(Collectors.groupingBy(text -> text, Collectors.counting()));
  }
}

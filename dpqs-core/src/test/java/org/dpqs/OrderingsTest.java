package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrderingsTest {
  private static final Pattern TOKEN = Pattern.compile("[0-9]+|[^0-9]");
  private static final String[] PIECES =
      "0|00|1|7|9|10|123456789|99999999999999999999|a|A|b|_|/|:|.|ß|İ|ı|٣|\0|\uffff".split("\\|");
  private static final List<Comparator<String>> ALPHANUMERIC =
      List.of(Orderings.alphanumeric(), Orderings.alphanumericIgnoringCase());

  private final Random random = new Random(1);

  /** The definition, word for word. */
  private static int slowCompare(String x, String y, boolean ignoreCase) {
    Comparator<String> byToken =
        (s, t) ->
            s.matches("[0-9]+") && t.matches("[0-9]+")
                ? new BigInteger(s).compareTo(new BigInteger(t))
                : first(s, ignoreCase) - first(t, ignoreCase);
    int order = Arrays.compare(tokens(x), tokens(y), byToken);
    return order != 0 ? order : x.compareTo(y);
  }

  private static char first(String s, boolean ignoreCase) {
    return ignoreCase ? Character.toLowerCase(Character.toUpperCase(s.charAt(0))) : s.charAt(0);
  }

  private static String[] tokens(String s) {
    return TOKEN.matcher(s).results().map(MatchResult::group).toArray(String[]::new);
  }

  private String name(int pieces) {
    return random
        .ints(random.nextInt(6), 0, pieces)
        .mapToObj(i -> PIECES[i])
        .collect(Collectors.joining());
  }

  private static <T> void assertSortsAsTheJdk(T[] input, Comparator<? super T> c) {
    T[] expected = input.clone();
    T[] actual = input.clone();
    Arrays.sort(expected, c);
    DualPivot.sort(actual, c);
    for (int i = 0; i < input.length; i++) {
      assertSame(expected[i], actual[i]);
    }
  }

  @Test
  void followsItsDefinition() {
    assertTrue(Orderings.alphanumeric().compare("file2", "file10") < 0);
    for (int i = 0; i < 30_000; i++) {
      String shared = name(PIECES.length);
      String x = shared + name(3 + i % (PIECES.length - 2));
      String y = shared + name(3 + i % (PIECES.length - 2));
      for (int fold = 0; fold < 2; fold++) {
        assertEquals(
            Integer.signum(slowCompare(x, y, fold == 1)),
            Integer.signum(ALPHANUMERIC.get(fold).compare(x, y)),
            x + " " + y);
      }
    }
  }

  @Test
  void theSortsAgreeWithTheComparators() {
    for (String prefix :
        List.of("", "report-", "7".repeat(240), "x".repeat(300), "1".repeat(65_530))) {
      for (int pieces :
          prefix.length() > 1_000 ? new int[] {11} : new int[] {3, 11, PIECES.length}) {
        String[] names =
            new String[prefix.length() > 1_000 ? 110 : prefix.length() > 100 ? 700 : 3_000];
        Arrays.setAll(names, i -> prefix + name(pieces));
        for (Comparator<String> c : ALPHANUMERIC) {
          assertSortsAsTheJdk(names, c);
          assertSortsAsTheJdk(names, Comparator.nullsLast(c).reversed());
          assertSortsAsTheJdk(names, Comparator.comparing(String::isEmpty).thenComparing(c));
        }
      }
    }
  }

  @Test
  void codePointsAreInTheOrderOfTheirNumbers() {
    String chars = "a\0\uD7FF\uD800\uD83D\uDBFF\uDC00\uDE00\uDFFF\uE000\uFFFE\uFFFF";
    Comparator<String> plain = Comparator.comparing(s -> s.codePoints().toArray(), Arrays::compare);
    for (String prefix : List.of("", "a".repeat(15), "😀".repeat(100))) {
      String[] texts = new String[4_000];
      for (int i = 0; i < texts.length; i++) {
        StringBuilder text = new StringBuilder(prefix);
        random
            .ints(random.nextInt(9), 0, chars.length())
            .forEach(k -> text.append(chars.charAt(k)));
        texts[i] = text.toString();
      }
      assertArrayEquals(
          Stream.of(texts).sorted(plain).toArray(),
          Stream.of(texts).sorted(Orderings.codePoints()).toArray());
      assertSortsAsTheJdk(texts, Orderings.codePoints());
      assertSortsAsTheJdk(texts, Orderings.codePoints().reversed());
    }
  }

  @Test
  void bytesAreUnsigned() {
    assertTrue(Orderings.unsignedBytes().compare(new byte[] {1, 1}, new byte[] {-1}) < 0);
    for (int prefix : new int[] {0, 15, 300}) {
      for (int values : new int[] {2, 256}) {
        byte[][] keys = new byte[5_000][];
        for (int i = 0; i < keys.length; i++) {
          keys[i] = new byte[prefix + random.nextInt(20)];
          for (int k = prefix; k < keys[i].length; k++) {
            keys[i][k] = (byte) -random.nextInt(values);
          }
        }
        assertSortsAsTheJdk(keys, Orderings.unsignedBytes());
        assertSortsAsTheJdk(keys, Orderings.unsignedBytes().reversed());
        keys[1_234] = null;
        assertSortsAsTheJdk(keys, Orderings.unsignedBytes());
      }
    }
  }

  @Test
  void keysAreReadInsteadOfCompared() {
    String[] names = random.ints(5_000).mapToObj(i -> "img" + i).toArray(String[]::new);
    int[] calls = {0};
    DualPivot.sort(
        names,
        KeyComparator.comparing((String s) -> ++calls[0] > 0 ? s : "", Orderings.alphanumeric()));
    assertTrue(calls[0] < 4 * names.length, calls[0] + " calls");
  }

  @Test
  void eachIsASerializableSingletonWithAName() throws Exception {
    Map<String, Object> all =
        Map.of(
            "alphanumeric",
            Orderings.alphanumeric(),
            "alphanumericIgnoringCase",
            Orderings.alphanumericIgnoringCase(),
            "codePoints",
            Orderings.codePoints(),
            "unsignedBytes",
            Orderings.unsignedBytes());
    for (Map.Entry<String, Object> entry : all.entrySet()) {
      assertEquals("Orderings." + entry.getKey() + "()", entry.getValue().toString());
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(entry.getValue());
      }
      assertSame(
          entry.getValue(),
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    }
  }

  @Test
  void opensWhatVersion040Stored() throws Exception {
    try (InputStream stored = getClass().getResourceAsStream("orderings-0.4.0.base64");
        ObjectInputStream in = new ObjectInputStream(Base64.getMimeDecoder().wrap(stored))) {
      assertSame(Orderings.alphanumeric(), in.readObject());
      assertSame(Orderings.alphanumericIgnoringCase(), in.readObject());
      assertSame(Orderings.unsignedBytes(), in.readObject());
    }
  }
}

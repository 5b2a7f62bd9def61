package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.text.CollationElementIterator;
import java.text.Collator;
import java.text.Normalizer;
import java.text.ParseException;
import java.text.RuleBasedCollator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dpqs.internal.object.letters.KnownOrders;
import org.dpqs.internal.object.letters.Letters;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Text;
import org.junit.jupiter.api.Test;

/** Collators as known orders, against {@code List.sort}. */
@Again.ObjectsOn25
@Again.KeysOn21
class CollatorTest {
  private static final int[] DECOMPOSITIONS = {
    Collator.NO_DECOMPOSITION, Collator.CANONICAL_DECOMPOSITION, Collator.FULL_DECOMPOSITION
  };

  private static final List<String> PIECES =
      List.of(
          ("a|A|aa|Aa|ae|æ|å|ä|á|b|c|ch|Ch|č|cs|d|dz|dzs|dž|e|é|è|ê|g|h|i|ı|İ|j|l|ll|lj|n|ñ|o|ô|ø|"
                  + "œ|r|s|ś|ss|ß|sz|t|th|þ|u|ü|y|z|ž| |-|'|.|1|½|ǆ|ﬁ|ａ|я|й|ё|ά|中|文|か|が|ー|ｶ|ﾞ|한|ㄱ|"
                  + "क|ि|ก|เ|ເ|ກ|ệ|😀|\0|\u00ad|\u0301|\u030a|\u030c|\u0323|\u0344|\u094d|\u0e48|\u0f73|"
                  + "\u3099|\ufdfa|\ud83d|\ude00|\uffff")
              .split("\\|"));

  private static final List<String> OWN_RULES =
      List.of(
          "< a < b < c h < d < 'c d' < c < h",
          "< a < ''' < a''' < '&'b < b'<' < c '/' d < z",
          "< a < b < s < abs < é < e & ab < z / ss & b < éa",
          "; \u0301 ; \u0323 < a < a\u0301\u0323b < b < 😀a < c\u037e < ß @",
          "< a < b < '\020' < a\020",
          "= '-' < a < a'-'a < b ! < ก < เ");

  private final Random random = new Random(1);

  /** Few pieces for each list, so that strings often agree for a while. */
  private List<String> strings(int count, String rules) {
    List<String> pieces = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      pieces.add(PIECES.get(random.nextInt(PIECES.size())));
      int at =
          rules.length() - 1 - random.nextInt(Math.min(rules.length(), 200)); // A locale's own.
      pieces.add(rules.substring(at, Math.min(rules.length(), at + 3)).replaceAll("[ ',;<]", ""));
    }
    return Stream.generate(
            () ->
                random
                    .ints(random.nextInt(5), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining()))
        .limit(count)
        .toList();
  }

  private static <T> void assertSortsAsAList(List<T> input, Comparator<? super T> c) {
    List<T> expected = new ArrayList<>(input);
    List<T> actual = new ArrayList<>(input);
    expected.sort(c);
    DualPivot.sort(actual, c);
    // Among strings that differ only in their accents, the JDK's collators can contradict
    // themselves.
    for (int from = 0, to; from < input.size(); from = to) {
      Multiset<T> unmatched = HashMultiset.create();
      Multiset<T> extra = HashMultiset.create();
      to = from;
      do {
        unmatched.add(expected.get(to));
        extra.add(actual.get(to));
      } while (++to < input.size() && !unmatched.equals(extra));
      assertEquals(unmatched, extra);
      if (to - from > 1) {
        List<T> differing = expected.subList(from, to);
        List<T> ties = input.stream().filter(x -> haveOneRow(x, differing.get(0), c)).toList();
        assertTrue(
            ties.containsAll(differing) && contradictsItself(ties, c),
            differing + " is not " + actual.subList(from, to));
      }
    }
  }

  /** Looks for a pair whose answers disagree, or three elements with x <= y <= z and x > z. */
  private static <T> boolean contradictsItself(List<T> elements, Comparator<? super T> c) {
    List<T> distinct = elements.stream().distinct().toList();
    for (T x : distinct) {
      for (T y : distinct) {
        if (Integer.signum(c.compare(x, y)) != -Integer.signum(c.compare(y, x))
            || (c.compare(x, y) <= 0
                && distinct.stream().anyMatch(z -> c.compare(y, z) <= 0 && c.compare(x, z) > 0))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean haveOneRow(Object x, Object y, Comparator<?> c) {
    return c instanceof RuleBasedCollator collator
        && row(collator, (String) x).equals(row(collator, (String) y));
  }

  private static String row(RuleBasedCollator collator, String s) {
    StringBuilder row = new StringBuilder();
    CollationElementIterator elements = collator.getCollationElementIterator(s);
    for (int next; (next = elements.next()) != CollationElementIterator.NULLORDER; ) {
      row.append(next >>> 16 == 0 ? "" : (char) (next >>> 16));
    }
    return row.toString();
  }

  /** One for each set of rules that any locale has, and some of a user's. */
  private static Collection<RuleBasedCollator> collators() throws ParseException {
    Map<String, RuleBasedCollator> byRules = new TreeMap<>();
    for (Locale locale : Collator.getAvailableLocales()) {
      RuleBasedCollator collator = (RuleBasedCollator) Collator.getInstance(locale);
      byRules.put(collator.getRules(), collator);
    }
    for (String rules : OWN_RULES) {
      byRules.put(rules, new RuleBasedCollator(rules));
    }
    return byRules.values();
  }

  @Test
  void everyLocaleAtEveryStrengthAndDecomposition() throws ParseException {
    for (RuleBasedCollator collator : collators()) {
      for (int decomposition : DECOMPOSITIONS) {
        collator.setDecomposition(decomposition);
        for (int strength = Collator.PRIMARY; strength <= Collator.IDENTICAL; strength++) {
          collator.setStrength(strength);
          assertSortsAsAList(strings(200, collator.getRules()), collator);
        }
      }
    }
  }

  private static Letters withTable(RuleBasedCollator collator) {
    Letters weights = KnownOrders.lettersOf(collator, 100_000);
    int length = collator.getRules().length();
    weights.read(
        "a".repeat(length), 0, 0, length, new char[length]); // So much text earns the table.
    return weights;
  }

  @Test
  void theTableGivesTheWeightsOfTheIterator() throws ParseException {
    char[] row = new char[200];
    for (RuleBasedCollator collator : collators()) {
      for (int decomposition : DECOMPOSITIONS) {
        collator.setDecomposition(decomposition);
        Letters weights = withTable(collator);
        List<String> strings =
            new ArrayList<>(
                List.of(
                    "dzś", "ďż", "aå", "c d", "a'", "&b", "b<", "c/d", "ạ\u0301b", "c;", "a-a"));
        for (int i = 0; i < 20; i++) {
          strings.addAll(strings(100, collator.getRules()));
        }
        for (String s : strings) {
          String expected = row(collator, s);
          for (int to : new int[] {1, 2, row.length}) {
            assertEquals(
                expected.substring(0, Math.min(to, expected.length())),
                new String(row, 0, weights.read(s, 0, 0, to, row)),
                () -> Arrays.toString(s.chars().toArray()) + " at decomposition " + decomposition);
          }
        }
      }
    }
  }

  /** What rules are made of: letters, marks, controls, spaces, syntax, and what decomposes. */
  private static final String RULE_CHARS =
      "aabbccdeé\u0301\u0323\020\001\013\u0085\u00a0\u2000 \t'<;=&/@!`\u037e\u2260\u226e\u1fef\u212aก가";

  private String ruleText(int oddOdds) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(3); i >= 0; i--) {
      boolean odd = random.nextInt(oddOdds) == 0;
      char c = RULE_CHARS.charAt(random.nextInt(odd ? RULE_CHARS.length() : 11));
      int quoting = odd ? random.nextInt(8) : 0;
      text.append(quoting < 3 ? c : quoting < 7 ? "'" + c + "'" : "'" + c + ruleText(9) + "'");
    }
    return text.toString();
  }

  private String generatedRules() {
    int oddOdds = 2 << random.nextInt(4);
    StringBuilder rules = new StringBuilder("< a < b < c");
    for (int i = random.nextInt(6); i >= 0; i--) {
      rules.append(random.nextInt(4) == 0 ? " & " + "abc".charAt(random.nextInt(3)) : "");
      rules.append(random.nextInt(9) == 0 ? "b" : "");
      rules.append("<<<<;,=".charAt(random.nextInt(7))).append(ruleText(oddOdds));
      rules.append(random.nextInt(6) == 0 ? "/" + ruleText(oddOdds) : "");
    }
    return rules.toString();
  }

  @Test
  void generatedRulesGiveTheOrderOfTheJdk() {
    char[] row = new char[200];
    int accepted = 0;
    for (int trial = 0; trial < 1_500; trial++) {
      String rules = generatedRules();
      RuleBasedCollator collator;
      try {
        collator = new RuleBasedCollator(rules);
      } catch (ParseException | IndexOutOfBoundsException e) {
        continue; // The JDK makes no collator of these.
      }
      accepted++;
      collator.setStrength(Collator.PRIMARY);
      collator.setDecomposition(DECOMPOSITIONS[trial % 3]);
      String letters = rules + Normalizer.normalize(rules, Normalizer.Form.NFD);
      List<String> words = new ArrayList<>();
      while (words.size() < 150) {
        int at = random.nextInt(letters.length());
        String word = letters.substring(at, Math.min(letters.length(), at + random.nextInt(7)));
        words.add(random.nextBoolean() ? word : word.replaceAll("[' \t]", ""));
      }
      Letters weights = withTable(collator);
      for (String word : words) {
        assertEquals(
            row(collator, word),
            new String(row, 0, weights.read(word, 0, 0, row.length, row)),
            () -> word + " by " + rules);
      }
      if (trial % 4 == 0) {
        assertSortsAsAList(words, collator);
      }
    }
    assertTrue(accepted > 750, accepted + " rules");
  }

  @Test
  void anywhereInAChain() {
    Collator czech = Collator.getInstance(Locale.forLanguageTag("cs"));
    List<String> names = strings(3_000, "ch h c");
    assertSortsAsAList(names, czech.reversed());
    assertSortsAsAList(
        names, Comparator.comparing(String::strip, czech).thenComparing(String::length));
    assertSortsAsAList(names, Comparator.comparing(String::isEmpty).thenComparing(czech));
    assertSortsAsAList(
        names,
        Comparator.comparing((String s) -> s.isEmpty() ? null : s, Comparator.nullsLast(czech)));
  }

  @Test
  void readsEachKeyAFewTimesInsteadOfComparing() {
    List<String> names = new ArrayList<>(List.of(Text.WORDS.generate(Pattern.RANDOM, 3_000, 1)));
    int[] calls = {0};
    DualPivot.sort(
        names,
        KeyComparator.comparing(
            (String s) -> ++calls[0] > 0 ? s : "", Collator.getInstance(Locale.US)));
    assertTrue(calls[0] < 6 * names.size(), calls[0] + " calls");
  }

  @Test
  void aSubclassIsOnlyCompared() throws ParseException {
    Collator backwards =
        new RuleBasedCollator("< a < b < c") {
          @Override
          public synchronized int compare(String x, String y) {
            return y.compareTo(x);
          }
        };
    assertSortsAsAList(strings(500, "abc"), backwards);
  }

  @Test
  void whatIsNoStringFailsAsInTheJdk() {
    Collator collator = Collator.getInstance(Locale.US);
    List<Object> names = new ArrayList<>(strings(500, "abc"));
    names.set(77, 7);
    assertThrows(ClassCastException.class, () -> DualPivot.sort(names, collator));
    names.set(names.indexOf(7), null);
    assertThrows(NullPointerException.class, () -> DualPivot.sort(names, collator));
  }
}

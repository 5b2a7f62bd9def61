package org.dpqs;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;
import static java.util.Comparator.nullsLast;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

@Again.ObjectsOn25
@Again.Plain
class ExplainTest {
  private static final boolean PLAIN = Boolean.getBoolean("dpqs.plain");

  private int calls;

  /** Counts its calls, as does its {@code toString}. */
  private final class Own implements Comparator<Item> {
    @Override
    public int compare(Item x, Item y) {
      return Long.compare(key(x), key(y));
    }

    @Override
    public String toString() {
      return "call " + ++calls;
    }
  }

  private long key(Item x) {
    calls++;
    return x.key();
  }

  private String text(Item x) {
    return Long.toHexString(key(x));
  }

  private static void assertSays(Comparator<?> c, String... parts) {
    String answer = DualPivot.explain(c);
    int from = 0;
    for (String part : parts) {
      from = answer.indexOf(part, from);
      assertTrue(from >= 0, part + " in " + answer);
    }
  }

  @Test
  void itCallsNothingAndASortDoesWhatItSays() {
    Comparator<Item> lambda = (x, y) -> Long.compare(key(x), key(y));
    int read = 0;
    for (Comparator<Item> c :
        List.<Comparator<Item>>of(
            lambda,
            new Own(),
            new Own().reversed(),
            lambda.thenComparingLong(this::key),
            nullsLast(lambda),
            comparing(this::key, Long::compare),
            comparing(this::text, (x, y) -> x.compareTo(y)),
            KeyComparator.comparing(x -> x, lambda),
            comparingLong(this::key),
            comparingLong(this::key).reversed().thenComparing(new Own()),
            nullsLast(comparing(this::key)),
            comparing(this::text, String.CASE_INSENSITIVE_ORDER),
            comparing(this::text, nullsLast(Collator.getInstance(Locale.US))),
            KeyComparator.comparing(this::text, Orderings.alphanumeric()),
            KeyComparator.comparingDouble(x -> (double) key(x)))) {
      calls = 0;
      String answer = DualPivot.explain(c);
      assertEquals(0, calls, answer);
      Item[] items = Item.of(Pattern.RANDOM, 4_000);
      DualPivot.sort(items, c);
      boolean reads = !answer.contains("reads no key");
      assertEquals(reads, calls < 6 * items.length, calls + " calls for " + answer);
      read += reads ? 1 : 0;
    }
    assertEquals(PLAIN ? 2 : 7, read);
  }

  @Test
  void itNamesEachKeyAndTheRemedy() {
    assertSays(null, "if it can read the first", "1. The element in natural order: read if");
    assertSays(Comparator.reverseOrder(), "natural order, reversed");
    assertSays(new Own(), "reads no key", "ExplainTest$Own: called.", "Comparator.comparing");
    assertSays(
        KeyComparator.comparingInt(Item::id)
            .thenComparing((x, y) -> y.id() - x.id())
            .thenComparing(this::text, Orderings.codePoints()),
        "1. An int key: read.",
        "2. The element by a lambda in org.dpqs.ExplainTest: called for elements that tie",
        "3. An object key by Orderings.codePoints(): read.");
    Comparator<Item> chain =
        comparing(this::text, nullsLast(Collator.getInstance(Locale.US)))
            .thenComparingLong(this::key);
    if (PLAIN) {
      assertSays(chain, "reads no key", "-Ddpqs.plain", "KeyComparator");
    } else {
      assertSays(
          chain,
          "257 elements",
          "1. An object key by a collator, nulls last: read.",
          "2. A long key: read.");
    }
  }

  @Test
  void aHugeOrderGetsAShortAnswer() {
    KeyComparator<Item> flat = KeyComparator.comparingLong(this::key);
    KeyComparator<Item> nested = flat;
    for (int i = 0; i < 20; i++) {
      flat = i < 12 ? flat.thenComparing(flat) : flat;
      nested = KeyComparator.<Item, Item>comparing(x -> x, nested).thenComparing(x -> x, nested);
    }
    for (Comparator<Item> c : List.of(flat, nested)) {
      assertSays(c, "1. A long key: read.", "only so many");
      assertFalse(DualPivot.explain(c).contains("40. "));
    }
  }
}

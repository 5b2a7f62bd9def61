package org.dpqs.internal.object.letters;

import java.text.CollationElementIterator;
import java.text.RuleBasedCollator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads primary weights with the JDK's iterator, which is always right, and slow. So it can
 * remember the texts that it has read last, and read one that repeats only once.
 */
final class WeightIterator {
  /** A text with more elements that have no primary weight is not worth reading. */
  private static final int MAX_IGNORED = 64;

  private static final int REMEMBERED = 128;

  /** So many chars at each end of a text choose its place in the memory. */
  private static final int HASHED = 6;

  /** The first weights of a text. If there are fewer than were {@code asked}, they are all. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Reading(String text, char[] weights, int asked) {}

  private final CollationElementIterator iterator;
  private final @Nullable Reading[] memory = new Reading[REMEMBERED];
  private long work;

  WeightIterator(RuleBasedCollator collator) {
    this.iterator = collator.getCollationElementIterator("");
  }

  /** How many elements the JDK's iterator has given so far. */
  long work() {
    return work;
  }

  /** Reads as {@link Letters#read} does from the first letter. */
  int read(String s, int to, char[] into) {
    iterator.setText(s);
    int end = 0;
    int steps = 0;
    for (int next; end < to && (next = iterator.next()) != CollationElementIterator.NULLORDER; ) {
      if (++steps > 4 * to + MAX_IGNORED) {
        end = Letters.UNREADABLE;
        break;
      }
      into[end] = (char) CollationElementIterator.primaryOrder(next);
      end += into[end] == 0 ? 0 : 1;
    }
    work += steps;
    return end;
  }

  /** The same, by way of the memory. */
  int recallOrRead(String s, int to, char[] into) {
    int slot = slotOf(s);
    if (memory[slot] == null || !memory[slot].text.equals(s)) {
      // Each text has two places, or two texts that take turns could push each other out.
      Reading other = memory[slot ^ 1];
      memory[slot ^ 1] = memory[slot] != null ? memory[slot] : other;
      memory[slot] = other != null && other.text.equals(s) ? other : null;
    }
    Reading known = memory[slot];
    if (known != null && (to <= known.asked || known.weights.length < known.asked)) {
      int end = Math.min(to, known.weights.length);
      System.arraycopy(known.weights, 0, into, 0, end);
      return end;
    }
    int end = read(s, to, into);
    if (end != Letters.UNREADABLE) {
      memory[slot] = new Reading(s, Arrays.copyOf(into, end), to);
    }
    return end;
  }

  /** {@code String.hashCode} would read a long text to its end. */
  private static int slotOf(String s) {
    int hash = s.length();
    for (int i = 0; i < Math.min(HASHED, s.length()); i++) {
      hash = (hash * 31 + s.charAt(i)) * 31 + s.charAt(s.length() - 1 - i);
    }
    return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(REMEMBERED - 1);
  }
}

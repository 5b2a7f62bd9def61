package org.dpqs.internal.object.key;

import org.dpqs.internal.count.Sample;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.letters.KnownOrders;
import org.dpqs.internal.object.letters.Letters;
import org.dpqs.internal.object.letters.Reading;
import org.dpqs.internal.object.order.Key;
import org.jspecify.annotations.Nullable;

/**
 * Refines by a key that is an object. Only a key that was read shows what its class allows, so this
 * looks at the first of each group, and hands the group to the step for that class. A key that most
 * of a group has is split off before, at one comparison for each row.
 */
final class ObjectStep implements Step {
  /** So few keys are compared faster than they are turned into prefixes. */
  private static final int MAX_COMPARED = 4;

  /** A smaller group does not repay the search for a common key. */
  private static final int MIN_SEARCHED = 128;

  private static final int VOTES = 9;

  /** By so many votes a key must lead all others together. */
  private static final int MIN_LEAD = 5;

  private final Ranking ranking;
  private final Rows rows;
  private final Key key;
  private final boolean keepsTies;
  private final boolean mayBeRead;
  private final CompareStep comparing;

  // The last reading that was found, and its step.
  private @Nullable Reading reading;
  private @Nullable Step reader;

  ObjectStep(Ranking ranking, Rows rows, Key key, boolean keepsTies) {
    this.ranking = ranking;
    this.rows = rows;
    this.key = key;
    this.keepsTies = keepsTies;
    this.mayBeRead = mayBeRead(key);
    this.comparing = new CompareStep(ranking, rows, key, keepsTies);
  }

  /** Whether a key is in an order that some {@link Reading} follows. */
  static boolean mayBeRead(Key key) {
    return key.comparer() == null || KnownOrders.has(key.comparer());
  }

  /** How so many objects like this one can be read; or null if they must be compared. */
  static @Nullable Reading readingOf(Key key, @Nullable Object value, int count) {
    if (key.comparer() == null && !(value instanceof String)) {
      return value == null ? null : Abbreviation.of(value);
    }
    Letters letters = KnownOrders.lettersOf(key.comparer(), count);
    return letters != null && letters.covers(value) ? letters : null;
  }

  @Override
  public void run(int from, int to) {
    if (to - from <= MAX_COMPARED || !mayBeRead || !findReader(from)) {
      Step.call(comparing, from, to);
      return;
    }
    boolean plainNumber = reading.isExact() && !(reading instanceof Letters);
    int common = to - from < MIN_SEARCHED || plainNumber ? -1 : findCommon(from, to);
    if (common < 0) {
      Step.call(reader, from, to);
    } else {
      splitOff(common, from, to);
    }
  }

  private boolean findReader(int index) {
    Object value = objectAt(index);
    if (reading != null && reading.covers(value)) {
      return true;
    }
    Reading found = readingOf(key, value, ranking.size());
    if (found == null) {
      return false;
    }
    reading = found;
    reader =
        found instanceof Letters letters
            ? new TextStep(ranking, rows, key, letters, comparing)
            : new AbbreviationStep(ranking, rows, key, (Abbreviation) found, comparing, keepsTies);
    return true;
  }

  /** The index of a key that wins a majority vote of a sample, or -1. */
  private int findCommon(int from, int to) {
    int leader = -1;
    int lead = 0;
    for (int vote = 0; vote < VOTES && lead + VOTES - vote >= MIN_LEAD; vote++) {
      int index = Sample.index(from, (to - from) / VOTES, vote);
      leader = lead == 0 ? index : leader;
      lead +=
          index == leader || comparing.compare(rowAt(index), objectAt(leader), rowAt(leader)) == 0
              ? 1
              : -1;
    }
    return lead >= MIN_LEAD ? leader : -1;
  }

  private void splitOff(int common, int from, int to) {
    Object pivot = objectAt(common);
    int pivotRow = rowAt(common);
    for (int i = from; i < to; i++) {
      int sign = i == common ? 0 : comparing.compare(rowAt(i), pivot, pivotRow);
      ranking.setPrefix(i, 1 + Integer.signum(sign));
    }
    long split = ranking.split(from, to);
    ranking.forEachGroup(from, Split.mediumStart(split), reader);
    ranking.forEachGroup(Split.largeStart(split), to, reader);
  }

  private int rowAt(int index) {
    return rows.at(ranking.position(index));
  }

  private @Nullable Object objectAt(int index) {
    return rows.object(key, rowAt(index));
  }
}

package org.dpqs.internal.object.key;

import java.util.Objects;
import org.dpqs.internal.object.letters.Letters;
import org.dpqs.internal.object.letters.Reading;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.word.WordSort;
import org.jspecify.annotations.Nullable;

/**
 * One key of an order, as one sort meets it. It chooses the {@link Reader} for each group, and
 * knows which key comes next. The keys inside another are levels too. Each is made when the sort
 * gets that far.
 */
final class Level {
  /** Each level has its own readers. So the keys beyond this many are only compared, as one. */
  static final int MAX_LEVELS = 32;

  /** So many more keys show whether most of a group have its middle one. */
  private static final int COMMON_PROBES = 5;

  /** A smaller group is given a word before anything else is tried, unless its keys are costly. */
  private static final int MIN_PROBED = 32;

  final WordSort scratch;
  private final Rows rows;
  private final Order order;
  private final int index;
  final Key key;

  /** How many levels this order may have. The last of them only compares. */
  private final int room;

  /** The level whose key has this order inside it, or null. */
  private final @Nullable Level outer;

  /** Gets the rows that tie in all keys, or is null. */
  private final @Nullable Ranking ties;

  /** Whether nothing is left to do for rows that tie in this key. */
  final boolean isLast;

  private final @Nullable Witnesses witnesses;

  /** The first level of the order inside this key, or null. */
  final @Nullable Level inner;

  private @Nullable Level next;

  /** That of a number or a null check, or the last that has suited an object. */
  private @Nullable Reader reader;

  private @Nullable Reading reading;
  private @Nullable Reader splitting;
  private @Nullable Reader comparing;

  /** False if the key is only compared. */
  boolean mayBeRead;

  /** The first key of an order, of which so many keys may be read or compared one by one. */
  Level(WordSort scratch, Rows rows, Order order, int room, @Nullable Ranking ties) {
    this(scratch, rows, order, 0, room, null, ties);
  }

  private Level(
      WordSort scratch,
      Rows rows,
      Order order,
      int index,
      int room,
      @Nullable Level outer,
      @Nullable Ranking ties) {
    this.scratch = scratch;
    this.rows = rows;
    this.order = order;
    this.index = index;
    this.room = room;
    this.outer = outer;
    this.ties = ties;
    boolean takesRest = index == room - 1;
    this.key = takesRest ? order.part(index, order.size()).asKey() : order.key(index);
    this.isLast = endsItsOrder() && (outer == null ? ties == null : outer.isLast);
    this.witnesses = rows.mayMove(key) ? new Witnesses(rows, key) : null;
    Order inside = takesRest ? null : key.inner();
    this.inner =
        inside == null
            ? null
            : new Level(scratch, rows.inside(key), inside, 0, room - index - 1, this, ties);
    this.mayBeRead = !takesRest && (key.isNullCheck() || key.mayBeRead());
  }

  private boolean endsItsOrder() {
    return index == Math.min(room, order.size()) - 1;
  }

  /** The level at which a sort by this key begins: one that is only an order has no words. */
  Level entry() {
    return inner == null || key.isNullCheck() ? this : inner.entry();
  }

  /**
   * Gives each row of a group a word, and returns the reader that has made them. The round counts
   * how often in a row most of the group has got one word of this key.
   */
  Reader read(int from, int to, int depth, int round) {
    if (depth == 0 && witnesses != null && !witnesses.tryRead(scratch.positions, from, to)) {
      mayBeRead = false;
      comparing = CompareReader.of(scratch, rows, key, !isLast, false);
    }
    Reader chosen = mayBeRead && depth != Reader.COMPARE ? choose(from, to, round) : null;
    if (chosen != null && chosen.tryRead(from, to, depth)) {
      return chosen;
    }
    if (comparing == null) {
      comparing = CompareReader.of(scratch, rows, key, !isLast, true);
    }
    comparing.tryRead(from, to, depth);
    return comparing;
  }

  /**
   * Only an object that was read shows what its class allows, so this looks at the middle one of a
   * group. The first may be an odd one that a falling run has brought to the front.
   */
  private @Nullable Reader choose(int from, int to, int round) {
    if (key.isNumber || key.isNullCheck()) {
      if (reader == null) {
        reader =
            key.isNumber
                ? NumberReader.of(scratch, rows, key)
                : NullReader.of(scratch, rows, key, inner.rows);
      }
      return reader;
    }
    if (reading != null && to - from < MIN_PROBED && round == 1 && !reading.isCostlyToCompare()) {
      return reader;
    }
    Object middle = objectAt((from + to) >>> 1);
    if (reading == null || !reading.covers(middle)) {
      Reading found = Prospect.readingOf(key, middle, rows.size());
      if (found == null) {
        return null;
      }
      reading = found;
      reader =
          found instanceof Letters letters
              ? TextReader.of(scratch, rows, key, letters)
              : AbbreviationReader.of(scratch, rows, key, found);
      splitting =
          reader.readsWholeKeys() || !key.takesObjects()
              ? null
              : PivotReader.of(scratch, rows, key);
    }
    return splitting != null && seemsCommon(middle, from, to) ? splitting : reader;
  }

  /** In a large group one probe may differ. */
  private boolean seemsCommon(Object middle, int from, int to) {
    int probes = Math.min(COMMON_PROBES, to - from);
    int missesLeft = to - from < MIN_PROBED ? 0 : 1;
    for (int probe = 0; probe < probes; probe++) {
      int i = from + probe * ((to - from) / probes);
      if (!Objects.deepEquals(middle, objectAt(i)) && missesLeft-- == 0) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Object objectAt(int index) {
    return rows.object(key, rows.at(scratch.positions[index]));
  }

  /**
   * The level that goes on from a depth with a group to which a reader has given one word; or null
   * if none does.
   */
  @Nullable Level after(Reader reader, int from, int to, int depth) {
    if (depth != Reader.ENDED) {
      return this;
    }
    Level next =
        inner != null && reader == this.reader && scratch.words[from] == NullReader.NOT_NULL
            ? inner
            : next();
    if (next == null && ties != null) {
      ties.tie(from, to);
    }
    return next == null ? null : next.entry();
  }

  private @Nullable Level next() {
    return endsItsOrder() && outer != null ? outer.next() : nextInOrder();
  }

  @Nullable Level nextInOrder() {
    if (endsItsOrder()) {
      return null;
    }
    if (next == null) {
      next = new Level(scratch, rows, order, index + 1, room, outer, ties);
    }
    return next;
  }

  /**
   * Throws a {@code Doubt} if this key, one inside it or a later one has changed since it was read.
   */
  void checkWitnesses() {
    for (Level level = this; level != null; level = level.next) {
      if (level.witnesses != null) {
        level.witnesses.check();
      }
      if (level.inner != null) {
        level.inner.checkWitnesses();
      }
    }
  }
}

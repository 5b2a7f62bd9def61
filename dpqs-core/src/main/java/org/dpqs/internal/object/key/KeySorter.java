package org.dpqs.internal.object.key;

import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.order.Opener;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.plan.Keys;
import org.dpqs.internal.object.word.WordSort;
import org.jspecify.annotations.Nullable;

/**
 * The key sort. Every sort by keys enters here, whether its rows are the elements of an array, the
 * rows of some columns or the arguments of a user's function.
 *
 * <pre>
 *   refine(group, key, depth):
 *     read one word for each row     a number, an abbreviation, a null flag, or a few letters
 *     sort the words
 *     for each group of equal words: the same key further on, else the next key
 * </pre>
 *
 * <p>So a later key is read only for rows that tie. Nothing but the words and positions is written,
 * so a key that throws does no harm, and whatever a key or a comparator answers, each position
 * stays there once. A key that moves is a {@code Doubt}, as the {@link Witnesses} find.
 */
public final class KeySorter implements Keys {
  /**
   * Opening takes about a microsecond for each key. For fewer elements it only ties with comparing
   * once it is compiled, and takes twice as long until then.
   */
  public static final int MIN_OPENED = 257;

  /** A group of which most rows have stayed together for so many words of one key is compared. */
  private static final int MAX_ROUNDS = 8;

  private final Rows rows;
  private final int from;
  private final int to;
  private Order order;

  /** Null until the plan has looked for the keys. */
  private @Nullable Prospect prospect;

  private KeySorter(Rows rows, Order order, int from, int to) {
    this.rows = rows;
    this.order = order;
    this.from = from;
    this.to = to;
  }

  /** The keys for a range of a sequence whose items stand for some rows; or null if too few. */
  public static @Nullable Keys keysOf(Rows rows, Order order, int from, int to) {
    return to - from >= MIN_OPENED || !order.key(0).hidesKeys()
        ? new KeySorter(rows, order, from, to)
        : null;
  }

  /** The same order, with the keys inside its comparators in view if so many rows repay that. */
  public static Order opened(Order order, int size) {
    return size >= MIN_OPENED && order.hidesKeys() ? Opener.open(order, size) : order;
  }

  @Override
  public void lookIfRepaidBy(int unsorted) {
    if (prospect == null && (unsorted >= MIN_OPENED || !order.key(0).hidesKeys())) {
      prospect = new Prospect(rows, order);
      Step.call(prospect, from, to);
      order = prospect.order;
    }
  }

  @Override
  public boolean beatComparing(int length) {
    return prospect != null && length >= prospect.minRows;
  }

  @Override
  public boolean beatMerging() {
    return prospect != null && prospect.beatsMerging;
  }

  /**
   * Behind a function, a comparison takes two calls that the JIT seldom inlines, and a word one.
   */
  @Override
  public boolean beatScanning(boolean amongTies) {
    return beatMerging() && order.key(0).function != null && !(amongTies && prospect.comparesTies);
  }

  @Override
  public int[] order(int from, int to) {
    return sort(rows.part(from, to), order);
  }

  /** Finds the stable order of some rows, as their positions. */
  public static int[] sort(Rows rows, Order order) {
    return sort(rows, order, new WordSort(rows.size()));
  }

  /** The same in scratch that may be longer and serves again. The positions stand at its start. */
  public static int[] sort(Rows rows, Order order, WordSort scratch) {
    scratch.reset(rows.size());
    if (rows.size() > 1) {
      Level first = new Level(scratch, rows, order, Level.MAX_LEVELS, null);
      refine(first.entry(), 0, rows.size(), 0);
      first.checkWitnesses();
    }
    return scratch.positions;
  }

  /**
   * Orders the rows that tie in an earlier ranking, or else all, in a new one. Unless it goes
   * {@code byKeys}, it compares.
   */
  public static Ranking refine(@Nullable Ranking earlier, Rows rows, Order order, boolean byKeys) {
    int size = rows.size();
    WordSort scratch =
        new WordSort(new long[size], earlier == null ? new int[size] : earlier.positions.clone());
    Ranking ranking = new Ranking(scratch.positions);
    Level first = new Level(scratch, rows, order, byKeys ? Level.MAX_LEVELS : 1, ranking);
    if (earlier == null) {
      scratch.reset(size);
      refine(size > 1 ? first.entry() : null, 0, size, 0);
    } else {
      for (int start = earlier.groupStart(0), end; start >= 0; start = earlier.groupStart(end)) {
        end = earlier.groupEnd(start);
        refine(first.entry(), start, end, 0);
      }
    }
    first.checkWitnesses();
    return ranking;
  }

  /**
   * Sorts rows that tie in all keys before a level, and in its key up to a depth. It calls itself
   * only for up to half of the rows, so it takes O(log n) stack however long and many the keys are.
   */
  private static void refine(@Nullable Level level, int from, int to, int depth) {
    for (int round = 1; level != null; ) {
      WordSort scratch = level.scratch;
      depth = round > MAX_ROUNDS ? Reader.COMPARE : Math.max(0, depth);
      Reader reader = level.read(from, to, depth, round);
      scratch.sort(from, to);
      if (level.isLast && reader.readsWholeKeys()) {
        return;
      }
      int mostFrom = 0;
      int mostTo = 0;
      for (int start = scratch.groupStart(from, to), end;
          start < to;
          start = scratch.groupStart(end, to)) {
        end = scratch.groupEnd(start, to);
        if (end - start > (to - from) / 2) {
          mostFrom = start;
          mostTo = end;
        } else {
          int further = reader.depthAfter(scratch.words[start], depth);
          refine(level.after(reader, start, end, further), start, end, further);
        }
      }
      if (mostFrom == mostTo) {
        return;
      }
      from = mostFrom;
      to = mostTo;
      depth = reader.depthAfter(scratch.words[from], depth);
      level = level.after(reader, from, to, depth);
      round = depth == Reader.ENDED ? 1 : round + 1;
    }
  }
}

package org.dpqs.internal.object.key;

import java.util.function.IntPredicate;
import org.dpqs.internal.engine.LongDispatch;
import org.dpqs.internal.object.common.Permutation;
import org.jspecify.annotations.Nullable;

/**
 * Some rows in their order by the keys so far, and the groups of them that still tie. Within a
 * group the rows stand in the order of their positions, unless a comparator is broken. Each row has
 * one entry:
 *
 * <pre>
 *   | ties with the entry before: 1 bit | prefix: 32 bits or more | position: as few as will do |
 * </pre>
 *
 * <p>A prefix is as much of a key as fits. A step gives each row of a group a prefix, and has the
 * entries sorted as plain longs. That is stable, since the positions break the ties. No other class
 * reads or writes the entries.
 */
public final class Ranking {
  private static final long TIED = Long.MIN_VALUE;

  private final Rows rows;
  private final long[] entries;
  private final int positionBits;
  private final int positionMask;

  /** All rows tie, and the entries are not yet written. This spares a new ranking two passes. */
  private boolean blank;

  /** Makes a ranking in which all rows tie. */
  public Ranking(Rows rows) {
    this(rows, new long[rows.size()]);
    blank = size() > 1;
  }

  private Ranking(Rows rows, long[] entries) {
    this.rows = rows;
    this.entries = entries;
    this.positionBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(size(), 1) - 1);
    this.positionMask = (1 << positionBits) - 1;
  }

  /**
   * Makes a ranking that takes over an array as its entries. The number of each row is then in
   * place, as if {@link Numbers#set} had put it there.
   */
  static Ranking over(long[] numbers) {
    Ranking ranking = new Ranking(Rows.range(0, numbers.length), numbers);
    ranking.blank = true;
    return ranking;
  }

  public Ranking copy() {
    Ranking copy = new Ranking(rows, entries.clone());
    copy.blank = blank;
    return copy;
  }

  public int size() {
    return entries.length;
  }

  /** The position of the row that stands at an index of the ranking. */
  private int position(int index) {
    return blank ? index : (int) entries[index] & positionMask;
  }

  /** The row that stands at an index of the ranking. */
  int row(int index) {
    return rows.at(position(index));
  }

  /** The positions in their order so far. It is a view, so no step may follow. */
  public Permutation permutation() {
    writeEntries();
    long[] entries = this.entries;
    int mask = positionMask;
    return new Permutation(size()) {
      @Override
      public int source(int place) {
        return (int) entries[place] & mask;
      }
    };
  }

  private void writeEntries() {
    if (blank) {
      for (int i = 1; i < entries.length; i++) {
        entries[i] = TIED | i;
      }
      blank = false;
    }
  }

  // Groups.

  /** Hands each group in a range to a step, and returns whether there was any. */
  boolean forEachGroup(int from, int to, Step step) {
    if (blank) {
      step.refine(from, to);
      return true;
    }
    boolean found = false;
    for (int i = from + 1; i < to; i++) {
      if (entries[i] < 0) {
        int start = i - 1;
        while (i < to && entries[i] < 0) {
          i++;
        }
        step.refine(start, i);
        found = true;
      }
    }
    return found;
  }

  /** Says whether the row at an index ties with the one before it. */
  public void setTie(int index, boolean tied) {
    writeEntries();
    entries[index] = tied ? entries[index] | TIED : entries[index] & ~TIED;
  }

  /** Makes one group of a range. */
  void tieAll(int from, int to) {
    writeEntries();
    for (int i = from + 1; i < to; i++) {
      entries[i] |= TIED;
    }
  }

  /**
   * Moves the row at {@code from + offsets[i]} to {@code from + i}, for each index of a group.
   * Afterwards none of them ties, and the offsets are overwritten.
   */
  public void rearrange(int from, int to, int[] offsets) {
    for (int i = 0; i < to - from; i++) {
      offsets[i] = position(from + offsets[i]);
    }
    for (int i = from; i < to; i++) {
      entries[i] = offsets[i - from];
    }
    blank = false;
  }

  /**
   * Splits a group into the rows that pass a test and the others, and returns where the others
   * begin. It stores each row for both outcomes, so no branch depends on the test.
   */
  int split(int from, int to, IntPredicate goesFirst, Scratch scratch) {
    int[] others = scratch.atLeast(to - from);
    int count = 0;
    for (int i = from; i < to; i++) {
      int position = position(i);
      others[count] = position;
      entries[i - count] = TIED | position;
      count += goesFirst.test(rows.at(position)) ? 0 : 1;
    }
    for (int i = 0; i < count; i++) {
      entries[to - count + i] = (i == 0 ? 0 : TIED) | others[i];
    }
    entries[from] &= ~TIED;
    blank = false;
    return to - count;
  }

  // Prefixes.

  int prefixBits() {
    return Long.SIZE - 1 - positionBits;
  }

  long prefix(int index) {
    return (entries[index] & ~TIED) >>> positionBits;
  }

  /** Gives a row a prefix of up to {@link #prefixBits}, and unties it. */
  void setPrefix(int index, long prefix) {
    writeEntries();
    entries[index] = prefix << positionBits | position(index);
  }

  /** Sorts a group whose rows have all been given a prefix. */
  void sortByPrefix(int from, int to) {
    LongDispatch.sort(entries, from, to);
  }

  /** In a range that was just sorted, ties the rows that have equal prefixes. */
  void tieEqualPrefixes(int from, int to) {
    for (int i = to - 1; i > from; i--) {
      entries[i] |= (((entries[i] ^ entries[i - 1]) >>> positionBits) - 1) & TIED;
    }
  }

  /** In a range that was just sorted, hands the rows that share a prefix to a step, as groups. */
  void forEachEqualPrefix(int from, int to, Step step) {
    for (int i = nextEqualPrefix(from + 1, to); i < to; i = nextEqualPrefix(i + 1, to)) {
      int start = i - 1;
      while (i < to && (entries[i] ^ entries[start]) >>> positionBits == 0) {
        i++;
      }
      step.refine(start, i);
    }
  }

  private int nextEqualPrefix(int from, int to) {
    int i = from;
    while (i < to && (entries[i] ^ entries[i - 1]) >>> positionBits != 0) {
      i++;
    }
    return i;
  }

  /** A step's room for the positions of one group. It grows with the groups that the step meets. */
  final class Scratch {
    private int[] array = {};

    int[] atLeast(int length) {
      if (array.length < length) {
        array = new int[(int) Math.min(size(), Math.max(length, 2L * array.length))];
      }
      return array;
    }
  }

  /**
   * Turns a 64-bit number for each row of a group into its prefix. That needs their extremes, so
   * from {@link #begin} to {@link #end} the entries hold whole numbers, and the positions wait
   * aside.
   */
  final class Numbers {
    private final Scratch scratch = new Scratch();
    private int from;
    private int to;

    /** Null in a blank ranking, the only one whose positions are known to count up. */
    private int @Nullable [] positions;

    private int firstPosition;

    void begin(int from, int to) {
      this.from = from;
      this.to = to;
      firstPosition = position(from);
      positions = blank ? null : scratch.atLeast(to - from);
      for (int i = from; positions != null && i < to; i++) {
        positions[i - from] = position(i);
      }
      blank = false;
    }

    int row(int index) {
      return rows.at(positions == null ? firstPosition + index - from : positions[index - from]);
    }

    void set(int index, long number) {
      entries[index] = number;
    }

    /**
     * Gives each row the leading bits of its distance from the least number. It returns whether
     * equal prefixes mean equal numbers. If not, such numbers differ only in their last 32 bits.
     */
    boolean end() {
      long[] entries = Ranking.this.entries;
      int from = this.from;
      int to = this.to;
      // With both ends in from the start, rising or falling numbers seldom take a branch.
      long min = Math.min(entries[from], entries[to - 1]);
      long max = Math.max(entries[from], entries[to - 1]);
      long differences = 0;
      for (int i = from; i < to; i++) {
        differences |= entries[i] ^ min;
        if (entries[i] < min) {
          min = entries[i];
        } else if (entries[i] > max) {
          max = entries[i];
        }
      }
      int lost = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(max - min) - prefixBits());
      lost += ((max >> lost) - (min >> lost)) >>> prefixBits() == 0 ? 0 : 1;
      setPrefixes(min >> lost, lost);
      // Round numbers, such as whole doubles, agree in the bits that they lose.
      return lost <= Long.numberOfTrailingZeros(differences);
    }

    private void setPrefixes(long least, int lost) {
      long[] entries = Ranking.this.entries;
      int[] positions = this.positions;
      for (int i = 0, bits = positionBits, first = firstPosition, at = from, count = to - at;
          i < count;
          i++) {
        entries[at + i] =
            ((entries[at + i] >> lost) - least) << bits
                | (positions == null ? first + i : positions[i]);
      }
    }
  }
}

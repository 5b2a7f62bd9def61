package org.dpqs.internal.object.key;

import java.util.function.IntPredicate;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.engine.LongDispatch;
import org.dpqs.internal.object.common.Step;

/**
 * The positions of some rows in their order by the keys so far, and the groups of them that still
 * tie. Each row has one entry, which no other class reads or writes:
 *
 * <pre>
 *   | ties with the entry before: 1 bit | prefix: 32 bits or more | position: as few as will do |
 * </pre>
 *
 * <p>A prefix is as much of a key as fits. A step gives each row of a group a prefix, and has the
 * entries sorted as plain longs. That is stable, since the positions break the ties.
 *
 * <p><b>Whatever a key or a comparator answers, a group holds the same positions after a step as
 * before it.</b> Answers only ever become prefixes, ties and the order of a group's own entries. No
 * method infers one position from another.
 */
public final class Ranking implements Step {
  private static final long TIED = Long.MIN_VALUE;

  private final long[] entries;

  /** One int for each entry. A step may use those of its group, until it runs another step. */
  private final int[] scratch;

  private final int positionBits;
  private final int positionMask;

  /** Makes a ranking in which all rows tie. */
  public Ranking(int size) {
    this(new long[size]);
    for (int i = 1; i < size; i++) {
      entries[i] = TIED | i;
    }
  }

  private Ranking(long[] entries) {
    this.entries = entries;
    this.scratch = new int[entries.length];
    this.positionBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(size(), 1) - 1);
    this.positionMask = (1 << positionBits) - 1;
  }

  /** Takes over an array of one number for each row, as if {@link #setNumber} had filled it. */
  static Ranking over(long[] numbers) {
    Ranking ranking = new Ranking(numbers);
    for (int i = 0; i < numbers.length; i++) {
      ranking.scratch[i] = i;
    }
    return ranking;
  }

  /** The ranking of positions that are in their order, of which some tie with the one before. */
  public static Ranking of(int[] positions, IntPredicate tiesAtIndex) {
    long[] entries = new long[positions.length];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = (i > 0 && tiesAtIndex.test(i) ? TIED : 0) | positions[i];
    }
    return new Ranking(entries);
  }

  /** For each position, a number that is the same within a group and grows from one to the next. */
  public int[] ranks() {
    int[] ranks = new int[entries.length];
    for (int i = 0, rank = 0; i < entries.length; i++) {
      rank += 1 - ties(i);
      ranks[position(i)] = rank;
    }
    return ranks;
  }

  public Ranking copy() {
    return new Ranking(entries.clone());
  }

  public int size() {
    return entries.length;
  }

  /** The position of the row that stands at an index of the ranking. */
  int position(int index) {
    return (int) entries[index] & positionMask;
  }

  /** The positions in their order so far. They are in the scratch, so no step may follow. */
  public int[] positions() {
    for (int i = 0; i < entries.length; i++) {
      scratch[i] = position(i);
    }
    return scratch;
  }

  // Groups.

  /** Hands each group in a range to a step. */
  void forEachGroup(int from, int to, Step step) {
    for (int start = groupStart(from, to), end; start < to; start = groupStart(end, to)) {
      end = groupEnd(start, to);
      Step.call(step, start, end);
    }
  }

  /** Where the first group from an index on starts; or {@code to}. */
  int groupStart(int from, int to) {
    int next = from + 1;
    while (next < to && entries[next] >= 0) {
      next++;
    }
    return next < to ? next - 1 : to;
  }

  int groupEnd(int start, int to) {
    int end = start + 1;
    while (end < to && entries[end] < 0) {
      end++;
    }
    return end;
  }

  /** 1 if the row at an index ties with the one before it, else 0. */
  int ties(int index) {
    return (int) (entries[index] >>> (Long.SIZE - 1));
  }

  /** Says whether the row at an index ties with the one before it. */
  void setTie(int index, boolean tied) {
    entries[index] = (entries[index] & ~TIED) | (tied ? TIED : 0);
  }

  /** Moves the row at {@code from + offsets[i]} to {@code from + i} in a group, and unties it. */
  void rearrange(int from, int to, int[] offsets) {
    for (int i = from; i < to; i++) {
      scratch[i] = position(from + offsets[i - from]);
    }
    restorePositions(from, to);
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
    entries[index] = prefix << positionBits | position(index);
  }

  /**
   * Sorts a group whose rows have all been given a prefix. Equal ones tie only if that is asked.
   */
  void sortByPrefix(int from, int to, boolean withTies) {
    Step.call(this, from, to);
    for (int i = to - 1; withTies && i > from; i--) {
      entries[i] |= (((entries[i] ^ entries[i - 1]) >>> positionBits) - 1) & TIED;
    }
  }

  /** The sort of longs, behind a seam. */
  @Override
  public void run(int from, int to) {
    LongDispatch.sort(entries, from, to);
  }

  /**
   * Splits a group whose prefixes are all 0, 1 or 2 into three groups, and returns a {@link Split}.
   * It stores each row for every outcome, so no branch depends on a prefix.
   */
  long split(int from, int to) {
    int small = from;
    int medium = from;
    int large = to - 1;
    for (int i = from; i < to; i++) {
      int position = position(i);
      int side = (int) prefix(i);
      entries[small] = TIED | position;
      scratch[medium] = position;
      scratch[large] = position;
      small += (2 - side) >>> 1;
      medium += side & 1;
      large -= side >>> 1;
    }
    int largeStart = small + (medium - from);
    for (int i = small; i < largeStart; i++) {
      entries[i] = (i == small ? 0 : TIED) | scratch[from + (i - small)];
    }
    for (int i = largeStart; i < to; i++) {
      entries[i] = (i == largeStart ? 0 : TIED) | scratch[to - 1 - (i - largeStart)];
    }
    setTie(from, false);
    return Split.of(small, largeStart);
  }

  // Numbers. A prefix is made from the extremes of a group. Until those are known, the entries hold
  // whole numbers, and the positions wait in the scratch.

  void setNumber(int index, long number) {
    scratch[index] = position(index);
    entries[index] = number;
  }

  /** Takes back the numbers of a range, and leaves its rows untied. */
  void restorePositions(int from, int to) {
    for (int i = from; i < to; i++) {
      entries[i] = scratch[i];
    }
  }

  /**
   * Gives each row of a group the leading bits of its distance from the least number. It returns
   * whether equal prefixes mean equal numbers. If not, such numbers differ only in their last 32
   * bits.
   */
  boolean numbersToPrefixes(int from, int to) {
    long[] entries = this.entries;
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
    setPrefixes(from, to, min >> lost, lost);
    // Round numbers, such as whole doubles, agree in the bits that they lose.
    return lost <= Long.numberOfTrailingZeros(differences);
  }

  private void setPrefixes(int from, int to, long least, int lost) {
    for (int i = from; i < to; i++) {
      long number = entries[i];
      entries[i] = ((number >> lost) - least) << positionBits | scratch[i];
      scratch[i] = (int) number;
    }
  }

  /** The last 32 bits of the number that stood at an index before it became a prefix. */
  int lowBits(int index) {
    return scratch[index];
  }
}

package org.dpqs.internal.object.key;

import java.util.BitSet;

/** The positions of some rows in their order so far, and the groups of them that still tie. */
public final class Ranking {
  public final int[] positions;

  /** The indices whose rows tie with the one before. */
  private final BitSet ties = new BitSet();

  /** Makes a ranking in which no rows tie yet. */
  public Ranking(int[] positions) {
    this.positions = positions;
  }

  /** Makes the rows of a range of indices tie. */
  public void tie(int from, int to) {
    ties.set(from + 1, to);
  }

  /** Where the first group from an index on starts; or a negative number. */
  int groupStart(int from) {
    return ties.nextSetBit(from) - 1;
  }

  int groupEnd(int start) {
    return ties.nextClearBit(start + 1);
  }

  /** For each position, a number that is the same within a group and grows from one to the next. */
  public int[] ranks() {
    int[] ranks = new int[positions.length];
    for (int i = 0, rank = 0; i < positions.length; i++) {
      rank += ties.get(i) ? 0 : 1;
      ranks[positions[i]] = rank;
    }
    return ranks;
  }
}

package org.dpqs.internal.object.key;

import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Sorts groups of a {@link Ranking} by 64-bit keys, at the speed of the primitive sort. If the
 * positions crowd out low bits of the keys, entries that then tie are sorted again by those bits,
 * which always fit.
 */
final class NumberSort {
  private final Ranking ranking;
  private final long[] entries;
  private final @Nullable IntToLongFunction key;
  private final long flip;

  /** The positions of a group, while its entries hold whole keys. */
  private int[] positions = {};

  /** Without a function, the keys are in the entries and can be read only once. */
  NumberSort(Ranking ranking, @Nullable IntToLongFunction key, boolean descending) {
    this.ranking = ranking;
    this.entries = ranking.entries;
    this.key = key;
    this.flip = descending ? -1 : 0;
  }

  void sort(int from, int to) {
    read(from, to);
    sortKeys(from, to);
  }

  /** Undoes {@link #read}. */
  void putBack(int from, int to) {
    for (int i = from; i < to; i++) {
      entries[i] = (i == from ? 0 : Ranking.TIED) | (ranking.blank ? i : positions[i - from]);
    }
  }

  /** Puts whole keys into the entries of a group. */
  void read(int from, int to) {
    IntToLongFunction key = Objects.requireNonNull(this.key);
    if (!ranking.blank && positions.length < to - from) {
      positions =
          new int[(int) Math.min(entries.length, Math.max(to - from, 2L * positions.length))];
    }
    for (int i = from; i < to; i++) {
      int position = i;
      if (!ranking.blank) {
        position = ranking.position(i);
        positions[i - from] = position;
      }
      entries[i] = key.applyAsLong(position) ^ flip;
    }
  }

  /** Sorts entries that hold whole keys. */
  void sortKeys(int from, int to) {
    // With both ends in, rising or falling keys seldom take a branch.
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
    int lostBits =
        Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(max - min) - ranking.keyBits());

    // Round numbers, such as whole doubles, agree in the bits that they lose.
    Ranking.Step byLostBits =
        lostBits <= Long.numberOfTrailingZeros(differences) ? null : byLostBits(min, lostBits);
    tag(from, to, min, lostBits);
    ranking.sort(from, to, byLostBits);
  }

  private void tag(int from, int to, long min, int lostBits) {
    int tagBits = ranking.tagBits;
    boolean blank = ranking.blank;
    for (int i = from; i < to; i++) {
      entries[i] = (entries[i] - min) >>> lostBits << tagBits | (blank ? i : positions[i - from]);
    }
    ranking.blank = false;
  }

  private Ranking.Step byLostBits(long min, int lostBits) {
    IntToLongFunction lowBits = key != null ? key : saveLowBits();
    return (from, to) -> {
      long differences = 0;
      for (int i = from; i < to; i++) {
        int position = ranking.position(i);
        long lost = ((lowBits.applyAsLong(position) ^ flip) - min) & ((1L << lostBits) - 1);
        entries[i] = lost << ranking.tagBits | position;
        differences |= entries[i] ^ entries[from];
      }
      if (differences >>> ranking.tagBits == 0) {
        ranking.markTies(from, to);
      } else {
        ranking.sort(from, to, null);
      }
    };
  }

  /** No more than 32 bits are ever lost. */
  private IntToLongFunction saveLowBits() {
    int[] low = new int[entries.length];
    for (int i = 0; i < low.length; i++) {
      low[i] = (int) entries[i];
    }
    return position -> low[position];
  }
}

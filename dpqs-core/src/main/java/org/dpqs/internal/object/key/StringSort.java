package org.dpqs.internal.object.key;

import org.jspecify.annotations.Nullable;

/**
 * Sorts strings in rounds. A round skips the prefix that a group shares, packs the next few
 * characters of each string into a key and sorts those; strings that still tie form new groups.
 */
final class StringSort {
  /** Strings that still tie after so many rounds are compared, which bounds time and stack. */
  private static final int MAX_ROUNDS = 16;

  private static final int ASCII_BITS = 7;

  private final Ranking ranking;
  private final @Nullable Object[] a;
  private final int base;
  private final boolean descending;
  private final Ranking.Step byComparing;

  StringSort(
      Ranking ranking,
      @Nullable Object[] a,
      int base,
      boolean descending,
      Ranking.Step byComparing) {
    this.ranking = ranking;
    this.a = a;
    this.base = base;
    this.descending = descending;
    this.byComparing = byComparing;
  }

  /** Sorts a group whose keys are all strings. */
  void sort(int from, int to) {
    sortGroup(from, to, 0, MAX_ROUNDS);
  }

  /** Sorts strings that agree before {@code depth}, counting a missing character as zero. */
  private void sortGroup(int from, int to, int depth, int rounds) {
    if (allEqual(from, to)) {
      for (int i = from + 1; ranking.marksTies && i < to; i++) {
        ranking.markTie(i);
      }
      return;
    }
    if (to - from <= ObjectKeySort.CUTOFF || rounds == 0) {
      byComparing.sort(from, to);
      return;
    }
    int start = depth + sharedLength(from, to, depth);
    int charBits = ASCII_BITS;
    int neededBits = pack(from, to, start, charBits);
    if (neededBits > charBits) {
      charBits = neededBits;
      pack(from, to, start, charBits);
    }
    int nextDepth = start + ranking.keyBits() / charBits;
    ranking.sort(from, to, (group, end) -> sortGroup(group, end, nextDepth, rounds - 1));
  }

  private String string(int index) {
    return (String) a[base + ranking.position(index)];
  }

  private boolean allEqual(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      if (!string(i).equals(string(from))) {
        return false;
      }
    }
    return true;
  }

  /** How many characters from {@code depth} on all strings of a group share. */
  private int sharedLength(int from, int to, int depth) {
    String first = string(from);
    int shared = Math.max(0, first.length() - depth);
    for (int i = from + 1; i < to && shared > 0; i++) {
      String s = string(i);
      if (!s.regionMatches(depth, first, depth, shared)) {
        shared = 0;
        while (depth + shared < s.length()
            && s.charAt(depth + shared) == first.charAt(depth + shared)) {
          shared++;
        }
      }
    }
    return shared;
  }

  /** Makes the keys of a group, and returns how many bits its widest character needed. */
  private int pack(int from, int to, int start, int charBits) {
    int chars = ranking.keyBits() / charBits;
    long flip = descending ? (1L << (chars * charBits)) - 1 : 0;
    int allBits = 0;
    for (int i = from; i < to; i++) {
      String s = string(i);
      int present = Math.max(0, Math.min(chars, s.length() - start));
      long key = 0;
      for (int k = 0; k < present; k++) {
        char next = s.charAt(start + k);
        allBits |= next;
        key = key << charBits | next;
      }
      ranking.entries[i] =
          ((key << ((chars - present) * charBits)) ^ flip) << ranking.tagBits | ranking.position(i);
    }
    return Integer.SIZE - Integer.numberOfLeadingZeros(allBits);
  }
}

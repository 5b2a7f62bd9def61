package org.dpqs.internal.object.key;

import org.dpqs.internal.object.common.Gather;
import org.dpqs.internal.object.common.NaturalOrder;
import org.dpqs.internal.object.common.ObjectRanges;
import org.dpqs.internal.object.stable.StableQuicksort;
import org.jspecify.annotations.Nullable;

/**
 * Sorts strings in rounds. A round skips the prefix that a group shares, packs the next few
 * characters of each string into a key and sorts those; strings that still tie form new groups.
 */
final class StringSort {
  /** A group this small is finished by comparing. */
  private static final int CUTOFF = 8;

  /** Strings that still tie after so many rounds are compared, which bounds time and stack. */
  private static final int MAX_ROUNDS = 16;

  private static final int ASCII_BITS = 7;

  private final @Nullable Object[] a;
  private final int base;
  private final long[] tagged;
  private final Gather<@Nullable Object> gather;

  private StringSort(@Nullable Object[] a, int from, int to) {
    this.a = a;
    this.base = from;
    this.tagged = new long[to - from];
    this.gather = new Gather<>(a, to - from);
  }

  /** Sorts a range that holds only strings. */
  static void sort(@Nullable Object[] a, int from, int to) {
    new StringSort(a, from, to).sortGroup(0, to - from, 0, MAX_ROUNDS);
  }

  /** Sorts strings that agree before {@code depth}, counting a missing character as zero. */
  private void sortGroup(int from, int to, int depth, int rounds) {
    int size = to - from;
    if (size <= CUTOFF) {
      ObjectRanges.insertionSort(a, base + from, base + from + 1, base + to, NaturalOrder.INSTANCE);
      return;
    }
    if (allEqual(from, to)) {
      return;
    }
    if (rounds == 0) {
      StableQuicksort.sort(a, base + from, base + to, NaturalOrder.INSTANCE);
      return;
    }
    int start = depth + sharedLength(from, to, depth);
    int tagBits = TaggedKeys.tagBits(size);
    int charBits = ASCII_BITS;
    int neededBits = pack(from, to, start, charBits, tagBits);
    if (neededBits > charBits) {
      charBits = neededBits;
      pack(from, to, start, charBits, tagBits);
    }
    TaggedKeys.sort(tagged, from, to);
    gather.permute(base + from, size, i -> TaggedKeys.position(tagged[from + i], tagBits));

    int nextDepth = start + TaggedKeys.keyBits(tagBits) / charBits;
    for (int group = from, end; group < to; group = end) {
      end = TaggedKeys.groupEnd(tagged, group, to, tagBits);
      if (end - group > 1) {
        sortGroup(group, end, nextDepth, rounds - 1);
      }
    }
  }

  private String string(int i) {
    return (String) a[base + i];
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
  private int pack(int from, int to, int start, int charBits, int tagBits) {
    int chars = TaggedKeys.keyBits(tagBits) / charBits;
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
      tagged[i] = key << ((chars - present) * charBits + tagBits) | (i - from);
    }
    return Integer.SIZE - Integer.numberOfLeadingZeros(allBits);
  }
}

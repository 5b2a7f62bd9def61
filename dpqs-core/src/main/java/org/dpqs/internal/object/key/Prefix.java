package org.dpqs.internal.object.key;

import org.jspecify.annotations.Nullable;

/**
 * The start that a sample of some strings shares, and on which side of it any other string falls.
 */
final class Prefix {
  /** From this many letters on, two calls of the JDK's vectorized {@code compareTo} beat a loop. */
  private static final int MIN_LONG = 12;

  private final String model;
  private final boolean ignoresCase;

  /** So many letters are known to be shared by all. */
  private final int known;

  private int length;

  // The strings that begin with a long prefix are those from the one to below the other.
  private @Nullable String least;
  private @Nullable String bound;

  Prefix(String model, int known, boolean ignoresCase) {
    this.model = model;
    this.known = known;
    this.ignoresCase = ignoresCase;
    this.length = Math.max(known, model.length());
  }

  int length() {
    return length;
  }

  /** Shortens it to what another string shares. */
  void sample(String s) {
    length = mismatch(s);
  }

  /** Ends the sampling. */
  void close() {
    if (length - known >= MIN_LONG && model.charAt(length - 1) < Character.MAX_VALUE) {
      least = model.substring(0, length);
      bound =
          model
              .substring(0, length - 1)
              .concat(String.valueOf((char) (model.charAt(length - 1) + 1)));
    }
  }

  /**
   * Zero if a string begins with it; else negative if it comes before those that do, or positive.
   */
  int side(String s) {
    if (length == known) {
      return 0;
    }
    int order = least == null ? -1 : s.compareTo(least);
    if (order == 0 || (order > 0 && s.compareTo(bound) < 0)) {
      return 0;
    }
    int i = mismatch(s);
    if (i == length) {
      return 0;
    }
    return i >= s.length()
        ? -1
        : Alphabet.letter(s.charAt(i), ignoresCase) - Alphabet.letter(model.charAt(i), ignoresCase);
  }

  private int mismatch(String s) {
    int i = known;
    for (int end = Math.min(length, s.length()); i < end; i++) {
      char x = s.charAt(i);
      char y = model.charAt(i);
      if (ignoresCase
          ? Character.isSurrogate(x)
              || (x != y && Alphabet.letter(x, true) != Alphabet.letter(y, true))
          : x != y) {
        break;
      }
    }
    return i;
  }
}

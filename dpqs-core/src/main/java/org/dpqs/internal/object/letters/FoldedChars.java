package org.dpqs.internal.object.letters;

/**
 * The letters of {@link String#CASE_INSENSITIVE_ORDER}, for one sort. The JDK ranks a whole pair of
 * surrogates above every char, and half a pair as the char that it is. So a pair, like U+FFFF, is
 * read as the greatest letter and ends the key.
 */
public final class FoldedChars implements Letters {
  /** The scripts in which most text with cases is written. */
  private static final char[] FOLDED = new char[0x600];

  static {
    for (char c = 0; c < FOLDED.length; c++) {
      FOLDED[c] = Character.toLowerCase(Character.toUpperCase(c));
    }
  }

  private boolean cutShort;

  /** What a char compares as when case is ignored. */
  public static char fold(char c) {
    return c < FOLDED.length ? FOLDED[c] : Character.toLowerCase(Character.toUpperCase(c));
  }

  @Override
  public int read(Object key, int row, int from, int to, char[] into) {
    String s = (String) key;
    int end = Math.min(to, s.length());
    // It starts one early if the key may have ended there.
    for (int i = cutShort && from > 0 ? from - 1 : from; i < end; i++) {
      char c = s.charAt(i);
      if (c >= Character.MIN_SURROGATE && s.codePointAt(i) >= Character.MAX_VALUE) {
        cutShort = true;
        into[i] = Character.MAX_VALUE;
        return i + 1;
      }
      into[i] = fold(c);
    }
    return end;
  }

  @Override
  public boolean isExact() {
    return !cutShort;
  }
}

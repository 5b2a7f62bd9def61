package org.dpqs.internal.object.letters;

/**
 * The letters of strings in the order of their code points. A code point from U+FFFF on is read as
 * the greatest letter, and two more.
 */
public final class CodePoints implements Letters {
  private static final int LOW_BITS = 10;

  @Override
  public int read(Object key, int row, int from, int to, char[] into) {
    String s = (String) key;
    int end = 0;
    for (int i = 0; i < s.length() && end < to; ) {
      int point = s.codePointAt(i);
      i += Character.charCount(point);
      into[end++] = (char) Math.min(point, Character.MAX_VALUE);
      if (point >= Character.MAX_VALUE && end < to) {
        into[end++] = (char) (point >>> LOW_BITS);
        if (end < to) {
          into[end++] = (char) (point & ((1 << LOW_BITS) - 1));
        }
      }
    }
    return end;
  }

  @Override
  public boolean isExact() {
    return true;
  }
}

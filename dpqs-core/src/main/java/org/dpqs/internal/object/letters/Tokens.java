package org.dpqs.internal.object.letters;

/**
 * The letters of alphanumeric order. A number is read as its length and then its digits, without
 * leading zeros. The length is written as a digit, so it also ranks the number among other chars.
 */
public record Tokens(boolean ignoreCase) implements Letters {
  /** A length from here on is written as this one, and two more letters. */
  private static final int LONG = 9;

  public static boolean isDigit(char c) {
    return '0' <= c && c <= '9';
  }

  /** The first index from {@code from} on that holds none of the chars from 0 to {@code last}. */
  public static int skip(String s, int from, char last) {
    int i = from;
    while (i < s.length() && '0' <= s.charAt(i) && s.charAt(i) <= last) {
      i++;
    }
    return i;
  }

  @Override
  public int read(Object key, int from, int to, char[] row) {
    String s = (String) key;
    int end = 0;
    for (int i = 0; i < s.length() && end < to; ) {
      char c = s.charAt(i);
      if (!isDigit(c)) {
        row[end++] = ignoreCase ? FoldedChars.fold(c) : c;
        i++;
        continue;
      }
      i = skip(s, i, '0');
      int length = skip(s, i, '9') - i;
      row[end++] = (char) ('0' + Math.min(length, LONG));
      for (int shift = 16; length >= LONG && shift >= 0 && end < to; shift -= 16) {
        row[end++] = (char) (length >>> shift);
      }
      for (; length > 0 && end < to; length--) {
        row[end++] = s.charAt(i++);
      }
    }
    return end;
  }
}

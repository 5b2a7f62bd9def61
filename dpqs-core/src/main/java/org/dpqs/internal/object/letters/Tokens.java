package org.dpqs.internal.object.letters;

/**
 * The letters of alphanumeric order. A number is read as its length and then its digits, without
 * leading zeros. The length is written as a digit, so it also ranks the number among other chars.
 */
public record Tokens(boolean ignoreCase) implements Letters {
  /** A length from here on is written as this one, and one more letter. */
  private static final int LONG = 9;

  /** A comparison seldom gets as far as a longer number, but reading would have to pass over it. */
  private static final int MAX_DIGITS = 48;

  public static boolean isDigit(char c) {
    return '0' <= c && c <= '9';
  }

  /** The first index from {@code from} on that holds none of the chars from 0 to {@code last}. */
  public static int skip(String s, int from, char last) {
    return skip(s, from, s.length(), last);
  }

  private static int skip(String s, int from, int to, char last) {
    int i = from;
    while (i < to && '0' <= s.charAt(i) && s.charAt(i) <= last) {
      i++;
    }
    return i;
  }

  @Override
  public int read(Object key, int row, int from, int to, char[] into) {
    String s = (String) key;
    int end = 0;
    for (int i = 0; i < s.length() && end < to; ) {
      char c = s.charAt(i);
      if (!isDigit(c)) {
        into[end++] = ignoreCase ? FoldedChars.fold(c) : c;
        i++;
        continue;
      }
      int limit = i + Math.min(MAX_DIGITS, s.length() - i);
      i = skip(s, i, limit, '0');
      int length = skip(s, i, limit, '9') - i;
      if (i + length == limit && limit < s.length()) {
        return UNREADABLE;
      }
      into[end++] = (char) ('0' + Math.min(length, LONG));
      if (length >= LONG && end < to) {
        into[end++] = (char) length;
      }
      for (; length > 0 && end < to; length--) {
        into[end++] = s.charAt(i++);
      }
    }
    return end;
  }
}

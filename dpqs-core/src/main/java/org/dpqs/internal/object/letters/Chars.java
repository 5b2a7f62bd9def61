package org.dpqs.internal.object.letters;

/** The letters of {@link String#compareTo}. */
public final class Chars implements Letters {
  @Override
  public int read(Object key, int row, int from, int to, char[] into) {
    String s = (String) key;
    int end = Math.min(to, s.length());
    if (from < end) {
      s.getChars(from, end, into, from);
    }
    return end;
  }

  @Override
  public boolean isExact() {
    return true;
  }
}

package org.dpqs;

import java.util.Arrays;
import java.util.Comparator;
import org.dpqs.internal.object.letters.Bytes;
import org.dpqs.internal.object.letters.CodePoints;
import org.dpqs.internal.object.letters.FoldedChars;
import org.dpqs.internal.object.letters.Lettered;
import org.dpqs.internal.object.letters.Letters;
import org.dpqs.internal.object.letters.Tokens;

/**
 * Orders that people often write by hand. Each is a comparator like any other, for a {@code
 * TreeMap} too, and is serializable and safe for threads. The sorts of this library know them,
 * alone or in a chain, and sort long inputs by reading the keys instead of comparing them.
 *
 * <pre>{@code
 * DualPivot.sort(files, Comparator.comparing(File::getName, Orderings.alphanumeric()));
 * }</pre>
 *
 * @since 0.4.0
 */
public final class Orderings {
  private Orderings() {}

  /**
   * The order in which "file2" comes before "file10".
   *
   * <p>A string is read as tokens: a longest run of ASCII digits, or any other single {@code char}.
   * Two runs compare by value, at any length; signs and decimal points are ordinary chars. All else
   * compares by its first {@code char}, and fewer tokens come first. What still ties, such as "a1"
   * and "a01", goes by {@link String#compareTo}, so only equal strings tie.
   *
   * @return the one instance, which refuses nulls
   * @since 0.4.0
   */
  public static Comparator<String> alphanumeric() {
    return Alphanumeric.EXACT;
  }

  /**
   * As {@link #alphanumeric}, but each {@code char} first passes through {@link
   * Character#toUpperCase(char)} and {@link Character#toLowerCase(char)}. Case decides only between
   * strings that tie otherwise.
   *
   * @return the one instance, which refuses nulls
   * @since 0.4.0
   */
  public static Comparator<String> alphanumericIgnoringCase() {
    return Alphanumeric.IGNORING_CASE;
  }

  /**
   * The order of strings by their code points, which is that of their UTF-8 as unsigned bytes. It
   * differs from {@link String#compareTo} in that a pair of surrogates comes after every single
   * {@code char}. Half a pair stands for itself.
   *
   * @return the one instance, which refuses nulls
   * @since 0.6.0
   */
  public static Comparator<String> codePoints() {
    return CodePointOrder.INSTANCE;
  }

  /**
   * The order of {@link Arrays#compareUnsigned(byte[], byte[])}.
   *
   * @return the one instance, which puts null first
   * @since 0.4.0
   */
  public static Comparator<byte[]> unsignedBytes() {
    return UnsignedBytes.INSTANCE;
  }

  // The names of these enums and their constants are the serial form.

  private enum Alphanumeric implements Comparator<String>, Lettered {
    EXACT,
    IGNORING_CASE;

    @Override
    public int compare(String x, String y) {
      int i = 0;
      for (int end = Math.min(x.length(), y.length()); i < end && x.charAt(i) == y.charAt(i); ) {
        i++;
      }
      while (i > 0 && Tokens.isDigit(x.charAt(i - 1))) {
        i--;
      }
      int order = compareTokens(x, y, i);
      return order != 0 ? order : x.compareTo(y);
    }

    private int compareTokens(String x, String y, int start) {
      int i = start;
      int j = start;
      int order = 0;
      while (order == 0 && i < x.length() && j < y.length()) {
        char c = x.charAt(i);
        char d = y.charAt(j);
        if (Tokens.isDigit(c) && Tokens.isDigit(d)) {
          i = Tokens.skip(x, i, '0');
          j = Tokens.skip(y, j, '0');
          int end = Tokens.skip(x, i, '9');
          order = (end - i) - (Tokens.skip(y, j, '9') - j);
          while (order == 0 && i < end) {
            order = x.charAt(i++) - y.charAt(j++);
          }
        } else {
          order = this == EXACT ? c - d : FoldedChars.fold(c) - FoldedChars.fold(d);
          i++;
          j++;
        }
      }
      return order != 0 ? order : Boolean.compare(i < x.length(), j < y.length());
    }

    @Override
    public Letters letters() {
      return new Tokens(this == IGNORING_CASE);
    }

    @Override
    public String toString() {
      return this == EXACT ? "Orderings.alphanumeric()" : "Orderings.alphanumericIgnoringCase()";
    }
  }

  private enum CodePointOrder implements Comparator<String>, Lettered {
    INSTANCE;

    @Override
    public int compare(String x, String y) {
      int end = Math.min(x.length(), y.length());
      int i = 0;
      while (i < end && x.charAt(i) == y.charAt(i)) {
        i++;
      }
      if (i == end) {
        return x.length() - y.length();
      }
      // The difference may lie in the second half of a pair.
      int order = i == 0 ? 0 : x.codePointAt(i - 1) - y.codePointAt(i - 1);
      return order != 0 ? order : x.codePointAt(i) - y.codePointAt(i);
    }

    @Override
    public Letters letters() {
      return new CodePoints();
    }

    @Override
    public String toString() {
      return "Orderings.codePoints()";
    }
  }

  private enum UnsignedBytes implements Comparator<byte[]>, Lettered {
    INSTANCE;

    @Override
    public int compare(byte[] x, byte[] y) {
      return Arrays.compareUnsigned(x, y);
    }

    @Override
    public Letters letters() {
      return new Bytes();
    }

    @Override
    public String toString() {
      return "Orderings.unsignedBytes()";
    }
  }
}

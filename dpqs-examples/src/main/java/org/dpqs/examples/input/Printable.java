package org.dpqs.examples.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a file's text safe to print: it stays on one line, and gives the terminal no command. */
public final class Printable {
  /** Controls, the separators of lines, and the marks that turn the direction of writing. */
  private static final Pattern ACTIVE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");

  private Printable() {}

  /** The text of a value, with a Java escape for each such character. */
  public static String of(Object value) {
    return ACTIVE
        .matcher(value.toString())
        .replaceAll(
            found -> Matcher.quoteReplacement("\\u%04x".formatted((int) found.group().charAt(0))));
  }
}

package org.dpqs.examples.input;

import java.util.regex.Pattern;

/** One value as the file spells it, without the space around it. */
record Cell(long line, String text) {
  /** With what is invisible: a mark of joined files, and the Ctrl-Z that ends old ones. */
  private static final String BLANK = "[\\s\\h\u200B\uFEFF\u001A]+";

  private static final Pattern SPACE = Pattern.compile("\\A" + BLANK + "|" + BLANK + "\\z");

  /** As R, spreadsheets, Python and databases write it. */
  private static final Pattern MISSING = Pattern.compile("(?i)na|#?n/a|<na>|null|none|\\\\N");

  Cell {
    text = SPACE.matcher(text).replaceAll("");
  }

  /** Whether it would stand for no value in a column of numbers. In one of text, it is a word. */
  boolean isMissing() {
    return MISSING.matcher(text).matches();
  }

  BadInputException bad(String cause) {
    return new BadInputException(line, quoted() + " " + cause);
  }

  String quoted() {
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
  }
}

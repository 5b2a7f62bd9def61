package org.dpqs.examples.input;

import java.util.regex.Pattern;

/** One value as the file spells it, without the space around it. */
record Cell(long line, String text) {
  private static final Pattern SPACE = Pattern.compile("\\A[\\s\\h\u200B]+|[\\s\\h\u200B]+\\z");

  Cell {
    text = SPACE.matcher(text).replaceAll("");
  }

  BadInputException bad(String cause) {
    return new BadInputException(line, quoted() + " " + cause);
  }

  String quoted() {
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
  }
}

package org.dpqs.examples.input;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the quotes that enclose a cell from those that are just text. */
final class Quotes {
  private static final String QUOTED = " *+\"(?:[^\"]++|\"\")*+\" *+";
  private static final Pattern IN_ANY_TABLE =
      Pattern.compile("(?<![^\t;|,\r\n])" + QUOTED + "(?![^\t;|,\r\n])");
  private static final Pattern BETWEEN_TABS = Pattern.compile(QUOTED + "(?![^\t\r\n])");
  private static final Pattern OPENS_BETWEEN_TABS =
      Pattern.compile("(?<![^\t\r\n]) *+\"[^\t\r\n]*+");

  private Quotes() {}

  /** The text with a letter in place of each quoted cell, whichever delimiters stand around it. */
  static String withoutQuotedText(String text) {
    return IN_ANY_TABLE
        .matcher(text)
        .replaceAll(cell -> spansRows(text, cell.start(), cell.end()) ? "$0" : "x");
  }

  /**
   * Most programs write tab-separated text without any quoting. This quotes the cells that only
   * happen to begin with a quote.
   */
  static String escapeStrays(String text) {
    StringBuilder escaped = new StringBuilder();
    Matcher open = OPENS_BETWEEN_TABS.matcher(text);
    Matcher proper = BETWEEN_TABS.matcher(text);
    int done = 0;
    while (open.find(done)) {
      if (proper.region(open.start(), text.length()).lookingAt()
          && !spansRows(text, proper.start(), proper.end())) {
        escaped.append(text, done, proper.end());
        done = proper.end();
      } else {
        escaped
            .append(text, done, open.start())
            .append('"')
            .append(open.group().replace("\"", "\"\""))
            .append('"');
        done = open.end();
      }
    }
    return escaped.append(text, done, text.length()).toString();
  }

  /** Whether a stretch of text covers several lines that are each a whole row, by their tabs. */
  private static boolean spansRows(String text, int from, int to) {
    if (text.substring(from, to).lines().count() < 2) {
      return false;
    }
    while (from > 0 && "\r\n".indexOf(text.charAt(from - 1)) < 0) {
      from--;
    }
    while (to < text.length() && "\r\n".indexOf(text.charAt(to)) < 0) {
      to++;
    }
    List<Long> tabs =
        text.substring(from, to)
            .lines()
            .filter(line -> !line.isEmpty())
            .map(line -> line.chars().filter(c -> c == '\t').count())
            .distinct()
            .toList();
    return tabs.size() == 1 && tabs.get(0) > 0;
  }
}

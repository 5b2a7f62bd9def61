package org.dpqs.internal.object.letters;

import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells which chars stand side by side in a contraction, which is a text of several chars that a
 * collator's rules give one weight. No API lists them, so they are read from the rules.
 *
 * <p>The JDK has a parser of its own, and a second one would never agree with it in every corner.
 * So this reads only the plain core of the syntax, and gives up on anything else:
 *
 * <pre>
 *   rules = { one of &lt; ; , = &amp;   text   [ / text ] }
 *   text  = one or more chars, each bare or alone between quotes; spaces and line ends do not count
 * </pre>
 */
final class Contractions {
  /** Stands for every combining mark, since decomposing may reorder them. */
  static final char MARK = '\u0300';

  private static final String RELATIONS = "<;,=&";
  private static final String SPACES = " \t\n\f\r";

  /** For each char, those that stand before it. */
  private final Map<Character, String> before = new HashMap<>();

  private final String rules;
  private int next;

  private Contractions(String rules) {
    this.rules = rules;
  }

  /** The contractions of some rules, or null if there is any doubt about how the JDK reads them. */
  static @Nullable Contractions of(String rules) {
    Contractions contractions = new Contractions(rules);
    return contractions.readRules() ? contractions : null;
  }

  /** The chars that may begin a contraction which goes on with this one. */
  String before(char c) {
    return before.getOrDefault(c, "");
  }

  static char generalize(char c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK
        ? MARK
        : c;
  }

  /** Text after a relation gets a weight. Text after a reset or a slash only refers to others. */
  private boolean readRules() {
    while (hasNext()) {
      char relation = rules.charAt(next++);
      String text = RELATIONS.indexOf(relation) < 0 ? null : readText();
      if (text == null) {
        return false;
      }
      if (relation != '&') {
        addPairs(text);
        String parts =
            decompose(text); // The collator decomposes its rules, whatever it does with text.
        addPairs(parts.equals(text) ? "" : parts);
      }
      if (hasNext() && rules.charAt(next) == '/') {
        next++;
        if (readText() == null) {
          return false;
        }
      }
    }
    return true;
  }

  /** Reads up to the next relation or slash. It returns null if the text is empty or in doubt. */
  private @Nullable String readText() {
    StringBuilder text = new StringBuilder();
    boolean mayBeNoText = false;
    while (hasNext() && RELATIONS.indexOf(rules.charAt(next)) < 0 && rules.charAt(next) != '/') {
      char c = rules.charAt(next++);
      if (c == '\'') {
        if (next + 1 >= rules.length() || rules.charAt(next + 1) != '\'') {
          return null;
        }
        c = rules.charAt(next);
        next += 2;
        if (decomposesIntoSyntax(c)) {
          return null;
        }
      } else {
        mayBeNoText |= Character.isISOControl(c) || Character.isSpaceChar(c);
      }
      text.append(c);
    }
    // A char that a parser may take for a space or for syntax joins nothing if it stands alone.
    for (int i = 0; text.length() > 1 && i < text.length(); i++) {
      if (mayBeNoText || decomposesIntoSyntax(text.charAt(i))) {
        return null;
      }
    }
    return text.isEmpty() ? null : text.toString();
  }

  /** Skips spaces, and says whether anything follows them. */
  private boolean hasNext() {
    while (next < rules.length() && SPACES.indexOf(rules.charAt(next)) >= 0) {
      next++;
    }
    return next < rules.length();
  }

  private void addPairs(String text) {
    for (int i = 1; i < text.length(); i++) {
      char first = generalize(text.charAt(i - 1));
      char second = generalize(text.charAt(i));
      if (before(second).indexOf(first) < 0) {
        before.put(second, before(second).concat(String.valueOf(first)));
      }
    }
  }

  private static String decompose(String text) {
    boolean whole = text.length() == 1 && staysWhole(text.charAt(0));
    return whole ? text : Normalizer.normalize(text, Form.NFD);
  }

  /**
   * ASCII, the usual accents and the Han characters, which fill most rules, need no call of the
   * normalizer.
   */
  private static boolean staysWhole(char c) {
    return c < 0xC0 || (0x300 <= c && c < 0x340) || (0x3400 <= c && c <= 0x9FFF);
  }

  /** The JDK decomposes rules before it parses them, so that U+037E becomes a semicolon. */
  private static boolean decomposesIntoSyntax(char c) {
    if (staysWhole(c)) {
      return false;
    }
    char first = decompose(String.valueOf(c)).charAt(0);
    return first != c && first < 0x80 && !Character.isLetterOrDigit(first);
  }
}

package org.dpqs.internal.object.letters;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which chars stand side by side where a collator's rules give several chars one weight. */
final class Contractions {
  /** Stands for every combining mark, since decomposing may reorder them. */
  static final char MARK = '\u0300';

  /** For each char, those that stand before it. */
  private final Map<Character, String> before = new HashMap<>();

  /**
   * Reads rules as {@link java.text.RuleBasedCollator} documents them. Text after a relation
   * defines a weight; text after a reset or a slash only refers to others.
   */
  Contractions(String rules) {
    StringBuilder text = new StringBuilder();
    boolean defines = true;
    boolean quoted = false;
    for (int i = 0; i < rules.length(); i++) {
      char c = rules.charAt(i);
      if (c == '\'') {
        quoted = !quoted;
        if (quoted && ++i < rules.length()) { // The first char in quotes may be a quote.
          text.append(rules.charAt(i));
        }
      } else if (!quoted && "<;,=&/".indexOf(c) >= 0) {
        add(defines ? text.toString() : "");
        text.setLength(0);
        defines = c != '&' && c != '/';
      } else if (quoted || "\t\n\f\r\u0010 ".indexOf(c) < 0) {
        text.append(c);
      }
    }
    add(defines ? text.toString() : "");
  }

  /** The collator decomposes its rules, whatever it does with strings. */
  private void add(String text) {
    for (String s : List.of(text, Normalizer.normalize(text, Normalizer.Form.NFD))) {
      for (int i = 1; i < s.length(); i++) {
        char first = generalize(s.charAt(i - 1));
        char second = generalize(s.charAt(i));
        if (before(second).indexOf(first) < 0) {
          before.put(second, before(second).concat(String.valueOf(first)));
        }
      }
    }
  }

  String before(char c) {
    return before.getOrDefault(c, "");
  }

  static char generalize(char c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK
        ? MARK
        : c;
  }
}

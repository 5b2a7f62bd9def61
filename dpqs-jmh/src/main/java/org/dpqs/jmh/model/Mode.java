package org.dpqs.jmh.model;

import java.util.Locale;

/** The state of the JVM in which a cell is timed. */
public enum Mode {
  /** It is the only sorting that a JVM does. */
  FRESH,
  /** It takes turns with the rest of its suite, after other input and {@code warmUp()}. */
  WARM,
  /** It takes short turns with thousands of others, in a JVM with default settings. */
  MIXED;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package org.dpqs.internal.engine;

import org.dpqs.internal.loading.Host;
import org.jspecify.annotations.Nullable;

/** The {@code dpqs.engine} system property, read once. Plain fields keep the first sort quick. */
final class Setting {
  /** Null if a security manager hides the property; it would refuse what a trial needs too. */
  private static final @Nullable String VALUE = read();

  static final boolean FORCES_VECTOR = "vector".equals(VALUE);

  /** Why no vector engine will be used, or null if one may be. */
  static final @Nullable String OBSTACLE = obstacle();

  static final boolean ALLOWS_VECTOR = OBSTACLE == null;

  private static final boolean KNOWN =
      VALUE == null || FORCES_VECTOR || VALUE.equals("auto") || VALUE.equals("scalar");

  private Setting() {}

  private static @Nullable String obstacle() {
    if (VALUE == null) {
      return "a security manager hides -Ddpqs.engine";
    }
    if (!FORCES_VECTOR && !VALUE.equals("auto")) {
      return "set by -Ddpqs.engine";
    }
    return Host.PLAIN ? "ruled out by -Ddpqs.plain" : Platform.obstacle();
  }

  private static @Nullable String read() {
    try {
      return System.getProperty("dpqs.engine", "auto");
    } catch (SecurityException e) {
      return null;
    }
  }

  /** Throws on every use of a bad setting; a failing class initializer would explain only once. */
  static void check() {
    if (!KNOWN) {
      throw new IllegalStateException(
          "-Ddpqs.engine=" + VALUE + " is unknown: use auto, scalar or vector");
    }
    if (FORCES_VECTOR && !ALLOWS_VECTOR) {
      throw new IllegalStateException("-Ddpqs.engine=vector is impossible: " + OBSTACLE);
    }
  }
}

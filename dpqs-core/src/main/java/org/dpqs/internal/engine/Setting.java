package org.dpqs.internal.engine;

import org.jspecify.annotations.Nullable;

/** The {@code dpqs.engine} system property, read once. */
enum Setting {
  AUTO,
  SCALAR,
  VECTOR,
  INVALID,

  /** A security manager hides the property, and would refuse what a trial needs too. */
  HIDDEN;

  private static final @Nullable String VALUE = read();

  static final Setting CURRENT =
      VALUE == null
          ? HIDDEN
          : switch (VALUE) {
            case "auto" -> AUTO;
            case "scalar" -> SCALAR;
            case "vector" -> VECTOR;
            default -> INVALID;
          };

  private static final @Nullable String OBSTACLE = CURRENT == VECTOR ? Platform.obstacle() : null;

  private static @Nullable String read() {
    try {
      return System.getProperty("dpqs.engine", "auto");
    } catch (SecurityException e) {
      return null;
    }
  }

  /** Throws on every use of a bad setting; a failing class initializer would explain only once. */
  static void check() {
    if (CURRENT == INVALID) {
      throw new IllegalStateException(
          "-Ddpqs.engine=" + VALUE + " is unknown: use auto, scalar or vector");
    }
    if (OBSTACLE != null) {
      throw new IllegalStateException("-Ddpqs.engine=vector is impossible: " + OBSTACLE);
    }
  }
}

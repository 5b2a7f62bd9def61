package org.dpqs.internal.engine;

import org.jspecify.annotations.Nullable;

/** The {@code dpqs.engine} system property, read once. */
enum Setting {
  AUTO,
  SCALAR,
  VECTOR,
  INVALID;

  private static final String VALUE = System.getProperty("dpqs.engine", "auto");

  static final Setting CURRENT =
      switch (VALUE) {
        case "auto" -> AUTO;
        case "scalar" -> SCALAR;
        case "vector" -> VECTOR;
        default -> INVALID;
      };

  private static final @Nullable String OBSTACLE = CURRENT == VECTOR ? Platform.obstacle() : null;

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

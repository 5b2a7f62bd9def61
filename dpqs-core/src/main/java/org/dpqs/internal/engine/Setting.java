package org.dpqs.internal.engine;

import org.dpqs.internal.loading.Host;
import org.jspecify.annotations.Nullable;

/** The {@code dpqs.engine} system property, read once. Plain fields keep the first sort quick. */
public final class Setting {
  /** Null if a security manager hides the property; it would refuse what a trial needs too. */
  private static final @Nullable String VALUE = read();

  static final boolean FORCES_VECTOR = "vector".equals(VALUE);

  private static final boolean KNOWN =
      VALUE == null || FORCES_VECTOR || VALUE.equals("auto") || VALUE.equals("scalar");

  private Setting() {}

  /** Worked out on first use. */
  static final class Vectors {

    /** Why no vector engine will be used, or null if one may be. */
    static final @Nullable String OBSTACLE = obstacle();

    static final boolean ALLOWED = OBSTACLE == null;

    private Vectors() {}

    private static @Nullable String obstacle() {
      Throwable failure = loadFailure();
      return failure != null
          ? failure.toString()
          : ruledOut() != null ? ruledOut() : Platform.obstacle();
    }

    /** Why forced kernels cannot be loaded, as no trial will find that out; or null. */
    static @Nullable Throwable loadFailure() {
      try {
        if (FORCES_VECTOR && ruledOut() == null && Platform.obstacle() == null) {
          VectorLoader.create("IntVectorKernels");
        }
        return null;
      } catch (RuntimeException | Error e) {
        return e;
      }
    }
  }

  /** Why only our scalar code may run, or null. */
  static @Nullable String ruledOut() {
    if (VALUE == null) {
      return "a security manager hides -Ddpqs.engine";
    }
    return !FORCES_VECTOR && !VALUE.equals("auto")
        ? "set by -Ddpqs.engine"
        : Host.PLAIN ? "ruled out by -Ddpqs.plain" : null;
  }

  private static @Nullable String read() {
    try {
      return System.getProperty("dpqs.engine", "auto");
    } catch (SecurityException e) {
      return null;
    }
  }

  /** Throws on every use of a bad setting; a failing class initializer would explain only once. */
  public static void check() {
    if (!KNOWN) {
      throw new IllegalStateException(
          "-Ddpqs.engine=" + VALUE + " is unknown: use auto, scalar or vector");
    }
    if (FORCES_VECTOR && !Vectors.ALLOWED) {
      throw new IllegalStateException(
          "-Ddpqs.engine=vector is impossible: " + Vectors.OBSTACLE, Vectors.loadFailure());
    }
  }
}

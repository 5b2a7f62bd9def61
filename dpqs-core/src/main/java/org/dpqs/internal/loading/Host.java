package org.dpqs.internal.loading;

/** What the host lets the library do. */
public final class Host {
  /**
   * {@code -Ddpqs.plain=true}: define no class, start no thread and steer no profile. A security
   * manager that hides the property would refuse those too.
   */
  public static final boolean PLAIN = isPlain();

  private Host() {}

  private static boolean isPlain() {
    try {
      return Boolean.getBoolean("dpqs.plain");
    } catch (SecurityException e) {
      return true;
    }
  }
}

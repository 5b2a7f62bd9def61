package org.dpqs.internal.loading;

/** What the host lets the library do. */
public final class Host {
  /**
   * {@code -Ddpqs.plain=true}: define no class, start no thread and open no comparator. A security
   * manager that hides the property would refuse those too.
   */
  public static final boolean PLAIN = isPlain();

  /** Compiled frames are small: this many take about as much stack as loading a class does. */
  private static final int FRAMES = 1_500;

  private Host() {}

  /**
   * Whether the stack and the heap have room to set classes up. An initializer that runs out of
   * either leaves its class unusable for good, so optional code waits for a better moment.
   */
  public static boolean hasRoom() {
    try {
      return descend(FRAMES, new byte[1 << 18]) > 0;
    } catch (StackOverflowError | OutOfMemoryError e) {
      return false;
    }
  }

  private static int descend(int frames, byte[] ballast) {
    return frames == 0 ? ballast.length : descend(frames - 1, ballast) + 1;
  }

  private static boolean isPlain() {
    try {
      return Boolean.getBoolean("dpqs.plain");
    } catch (SecurityException e) {
      return true;
    }
  }
}

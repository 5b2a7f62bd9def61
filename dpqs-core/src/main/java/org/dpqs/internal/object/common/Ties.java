package org.dpqs.internal.object.common;

/**
 * Lets the JIT see the JDK's compare methods meet equal values. On distinct keys it would guard
 * against that case with a branch, which rules out a conditional move and halves the speed of a
 * branch-free loop around them.
 */
public final class Ties {
  private Ties() {}

  /** Takes any number that varies, and always returns true. */
  public static boolean show(int number) {
    return Long.compare(number & 3, 2) == Integer.compare(number & 3, 2);
  }
}

package org.dpqs.internal.primitive.element;

/** What the compiler of the running JDK does well. */
public final class Jit {
  /** From JDK 25 on, min and max of longs are branch-free, and C2 vectorizes loops of them. */
  public static final boolean FAST_MIN_MAX = Runtime.version().feature() >= 25;

  /** From JDK 21 on, C2 keeps a sum in a vector until its loop ends. */
  public static final boolean FAST_SUMS = Runtime.version().feature() >= 21;

  private Jit() {}
}

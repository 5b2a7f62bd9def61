package org.dpqs.internal.engine;

import org.dpqs.internal.loading.Host;

/**
 * The time in which a type has been sorted too little to repay loading and compiling its plan. In a
 * fresh JVM, a million elements are still sorted sooner without it. Only the speed differs.
 */
public final class Youth {
  /** In comparisons, n log2 n for each sort. */
  private static final int LENGTH = 32_000_000;

  private static boolean cutShort = Setting.FORCES_VECTOR;

  /** Counted without synchronization: a lost update only delays the plan. */
  private int left = LENGTH;

  private boolean postponed;
  private boolean over;

  Youth() {}

  /** Ends it for every type, from the next sort on. */
  public static void end() {
    cutShort = true;
  }

  boolean isOver() {
    return over;
  }

  /** Counts a sort of so many elements, and says whether it is time for the plan. */
  boolean endsWith(int size) {
    long work = (long) size * (Integer.SIZE - Integer.numberOfLeadingZeros(size));
    left = (int) Math.max(0, left - work);
    return left == 0 || (cutShort && !postponed);
  }

  /**
   * Returns false, and lets the youth go on, if there is no room to initialize the classes and
   * those nested in them.
   */
  boolean endAfterInitializing(Class<?>... classes) {
    left = LENGTH / 16;
    postponed = true;
    if (Host.hasRoom()) {
      try {
        for (Class<?> type : classes) {
          for (Class<?> member : type.getNestMembers()) {
            Class.forName(member.getName(), true, member.getClassLoader());
          }
        }
        over = true;
      } catch (ClassNotFoundException | LinkageError e) {
        return false;
      }
    }
    return over;
  }
}

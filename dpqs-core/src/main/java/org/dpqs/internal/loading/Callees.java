package org.dpqs.internal.loading;

/**
 * Notes whether some shared code has called more than one class. As long as it has not, the JIT
 * inlines that class there. A copy would then gain nothing, and be slow until it is compiled.
 */
public final class Callees {
  // A hash stands for the first class, which so stays free to be unloaded. Neither field is
  // synchronized: a lost update only delays a copy.
  private int first;
  private boolean several;

  /** The shared code is about to call a class. {@code Void} stands for none. */
  public void add(Class<?> type) {
    if (!several && type != Void.class) {
      int hash = System.identityHashCode(type);
      if (first == 0) {
        first = hash;
      } else if (first != hash) {
        several = true;
      }
    }
  }

  boolean areSeveral() {
    return several;
  }
}

package org.dpqs.internal.object.common;

/**
 * A piece of work on a range that the JIT compiles by itself.
 *
 * <p>Left alone, C2 inlines whatever it can. A plan is small and calls everything, so each plan
 * would be compiled with all that is below it, several times over, while the hot loops wait in the
 * queue. So plans, steps and loops are each a {@code Step}, and are run only through {@link #call}.
 * That is the <i>seam</i>. It calls itself twice, and C2 inlines a recursive call only once. Beyond
 * that it knows nothing of the step, and sees too many classes to guess.
 */
public interface Step {
  /**
   * Works on a range whose items are in order from its start up to {@code runEnd}. A step that has
   * no use for that ignores it.
   */
  void run(int from, int runEnd, int to);

  /** Runs a step beyond the seam. */
  static void call(Step step, int from, int runEnd, int to) {
    cross(step, from, runEnd, to, 2);
  }

  /** The same where no order is known. */
  static void call(Step step, int from, int to) {
    cross(step, from, from, to, 2);
  }

  private static void cross(Step step, int from, int runEnd, int to, int hops) {
    if (hops > 0) {
      cross(step, from, runEnd, to, hops - 1);
    } else {
      step.run(from, runEnd, to);
    }
  }
}

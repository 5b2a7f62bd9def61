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
  void run(int from, int to);

  /** Runs a step beyond the seam. A step that needs more than a range keeps that in its fields. */
  static void call(Step step, int from, int to) {
    cross(step, from, to, 2);
  }

  private static void cross(Step step, int from, int to, int hops) {
    if (hops > 0) {
      cross(step, from, to, hops - 1);
    } else {
      step.run(from, to);
    }
  }
}

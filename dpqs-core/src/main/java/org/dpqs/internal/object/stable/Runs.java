package org.dpqs.internal.object.stable;

import static org.dpqs.internal.object.common.Compare.compare;
import static org.dpqs.internal.object.common.ObjectRanges.reverse;

import java.util.Comparator;
import org.dpqs.internal.object.plan.RunPlan;
import org.jspecify.annotations.Nullable;

/** Finds a run of objects in place. Nothing is lost if the comparator throws. */
public final class Runs {
  /**
   * From this size on, a falling run may hold ties. A shorter range never tells a tie from a rise,
   * so that a comparator which does not either still sorts it, as it does with the JDK.
   */
  private static final int MIN_WITH_TIES = 32;

  private Runs() {}

  /** The first index from {@code next} on at which the elements fall; or {@code to}. */
  private static <T extends @Nullable Object> int nextFall(
      T[] a, int next, int to, @Nullable Comparator<? super T> c) {
    int end = next;
    while (end < to && compare(c, a[end], a[end - 1]) >= 0) {
      end++;
    }
    return end;
  }

  /** The end of a run that has been made. */
  public static int end(long run) {
    return (int) run;
  }

  /**
   * Gives a run that was made at {@code from} its first order again, in a copy that starts there.
   * One of over 32 stays reversed, as the JDK's sort would reverse it too.
   */
  public static <T extends @Nullable Object> void undo(long run, int from, T[] copy) {
    int falls = (int) (run >>> Integer.SIZE);
    int length = end(run) - from;
    if (falls != 0 && length <= Integer.SIZE) {
      reverse(copy, 0, length);
      for (int ties = 0, i = 1; i <= length; i++) {
        if (i == length || (falls >>> i & 1) != 0) {
          reverse(copy, ties, i);
          ties = i;
        }
      }
    }
  }

  /**
   * Makes the run at the start of a range ascend. The result holds its {@link #end}, and for {@link
   * #undo} a bit for each offset at which it fell.
   */
  public static <T extends @Nullable Object> long make(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    if (to - from < 2) {
      return to;
    }
    int first = compare(c, a[from + 1], a[from]);
    if (first < 0) {
      return reverseFalling(a, from, from + 1, to, c);
    }
    int end = nextFall(a, from + 2, to, c);
    // A long row of ties before a fall stays a run: it merges faster than it is reversed twice.
    boolean fallsAfterTies =
        first == 0
            && to - from >= MIN_WITH_TIES
            && end < to
            && end - from <= Math.max(32, Math.min(RunPlan.MAX_SPLIT_OFF, (to - from) / 6))
            && compare(c, a[from], a[end - 1]) == 0;
    return fallsAfterTies ? reverseFalling(a, from, end, to, c) : end;
  }

  /**
   * Reverses each group of ties and then the whole run, which leaves the ties in their order.
   *
   * <p>A comparator that is never positive calls a rise a tie, and would make any input one falling
   * run. So after a tie the question is turned around, until that has got a positive answer.
   */
  private static <T extends @Nullable Object> long reverseFalling(
      T[] a, int from, int firstFall, int to, @Nullable Comparator<? super T> c) {
    reverse(a, from, firstFall);
    int ties = firstFall;
    int end = firstFall + 1;
    int greatest = to - from >= MIN_WITH_TIES ? 0 : -1;
    boolean trusted = false;
    int falls = 1 << (firstFall - from);
    for (; end < to; end++) {
      boolean turned = !trusted && end - ties > 1;
      int order = compare(c, a[turned ? end - 1 : end], a[turned ? end : end - 1]);
      order = turned ? -Integer.signum(order) : order;
      if (order > greatest) {
        break;
      }
      if (order < 0) {
        if (end - ties > 1) {
          reverse(a, ties, end);
          trusted = true;
        }
        ties = end;
        falls |= 1 << (end - from);
      }
    }
    if (!trusted && end - ties > 1 && compare(c, a[ties], a[ties + 1]) != 0) {
      end = ties + 1;
    }
    reverse(a, ties, end);
    reverse(a, from, end);
    return (long) falls << Integer.SIZE | end;
  }
}

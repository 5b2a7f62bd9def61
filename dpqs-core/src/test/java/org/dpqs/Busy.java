package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import org.dpqs.internal.loading.ChildLoader;
import org.dpqs.internal.loading.Host;
import org.dpqs.internal.object.stable.BusyLoops;
import org.dpqs.internal.object.stable.Loops;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Passes comparisons on. Its class has a copy of the loops before the first test starts. */
public record Busy<T>(Comparator<? super T> order) implements Comparator<T> {
  @Override
  @SuppressWarnings("unchecked")
  public int compare(T x, T y) {
    return order == null ? ((Comparable<T>) x).compareTo(y) : order.compare(x, y);
  }

  /** Earns the copy while there is room for it, whichever tests run and in whatever order. */
  public static final class Start implements LauncherSessionListener {
    @Override
    public void launcherSessionOpened(LauncherSession session) {
      Integer[] a = new Integer[1_000_000];
      Arrays.fill(a, 0);
      DualPivot.sort(a); // A class that is the only one needs no copy.
      DualPivot.sort(a, new Busy<Integer>(null));
      Loops loops = BusyLoops.of(a, 0, 1, new Busy<Integer>(null));
      assertEquals(!Host.PLAIN, loops.getClass().getClassLoader() instanceof ChildLoader);
    }
  }
}

package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import org.dpqs.internal.loading.ChildLoader;
import org.dpqs.internal.loading.Host;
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

  /** The loops of a class that has done any amount of work. */
  static Loops earn(Class<?> type) {
    Loops.COPIES.addWork(type, Integer.MAX_VALUE);
    return Loops.COPIES.codeFor(type);
  }

  /** Earns the copy while there is room for it, whichever tests run and in whatever order. */
  public static final class Start implements LauncherSessionListener {
    @Override
    public void launcherSessionOpened(LauncherSession session) {
      Loops.COPIES.addCallee(Integer.class); // A class that is the only one needs no copy.
      Loops loops = earn(Busy.class);
      assertEquals(!Host.PLAIN, loops.getClass().getClassLoader() instanceof ChildLoader);
    }
  }
}

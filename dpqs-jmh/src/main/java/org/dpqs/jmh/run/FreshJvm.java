package org.dpqs.jmh.run;

import java.lang.management.ManagementFactory;
import org.dpqs.jmh.measured.Catalog;
import org.dpqs.jmh.model.Cell;
import org.dpqs.jmh.model.Suite;

/**
 * Does one side of one cell as the only sorting of its JVM. Nothing else runs here, not even JMH.
 */
public final class FreshJvm {
  /** Time for the JIT to finish with the catalog, which a user's program would not have. */
  private static final long PAUSE_MILLIS = 50;

  private FreshJvm() {}

  /**
   * Given a suite, the index of a cell in it and a side, prints the nanoseconds of the call, and
   * the JIT's milliseconds since the JVM began. Our result is checked afterwards.
   */
  public static void main(String[] args) throws InterruptedException {
    Cell cell = Catalog.cells(Suite.valueOf(args[0])).get(Integer.parseInt(args[1]));
    Side side = Side.valueOf(args[2]);
    Thread.sleep(PAUSE_MILLIS);
    Turn<?> turn = Turn.of(cell, 1, 1);
    long nanos = turn.time(side);
    long jitMillis = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
    if (side == Side.OURS) {
      turn.time(Side.RIVAL);
      turn.check();
    }
    System.out.println(nanos + " " + jitMillis);
  }
}

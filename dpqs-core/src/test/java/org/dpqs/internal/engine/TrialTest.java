package org.dpqs.internal.engine;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class TrialTest {
  /** Only the slower engine takes time, and only on the inputs that the trial scores. */
  private static class Fake implements Trial.Contestants {
    private final boolean vectorIsFaster;
    private final boolean agree;
    private long delay;

    Fake(boolean vectorIsFaster, boolean agree) {
      this.vectorIsFaster = vectorIsFaster;
      this.agree = agree;
    }

    @Override
    public void deal(int size, int mask, int trend) {
      delay = size > 10_000 ? 500_000 : 0;
    }

    @Override
    public boolean agree() {
      return agree;
    }

    @Override
    public void sortScalar() {
      LockSupport.parkNanos(vectorIsFaster ? delay : 0);
    }

    @Override
    public void sortVector() {
      LockSupport.parkNanos(vectorIsFaster ? 0 : delay);
    }
  }

  @Test
  void theVectorEngineMustBeBothFasterAndRight() {
    assertTrue(Trial.hold(new Fake(true, true), Duration.ofMinutes(1)).vector());
    assertFalse(Trial.hold(new Fake(true, false), Duration.ofMinutes(1)).vector());
    assertFalse(Trial.hold(new Fake(false, true), Duration.ofMillis(300)).vector());
  }

  @Test
  void aTrialKeepsItsDeadlineHoweverSlowARoundIs() {
    int[] sorts = {0};
    Fake slow =
        new Fake(true, true) {
          @Override
          public void sortVector() {
            sorts[0]++;
            LockSupport.parkNanos(20_000_000);
          }
        };
    assertFalse(Trial.hold(slow, Duration.ofMillis(100)).vector());
    assertTrue(sorts[0] < 50, sorts[0] + " sorts");
  }
}

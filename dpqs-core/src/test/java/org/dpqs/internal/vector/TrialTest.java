package org.dpqs.internal.vector;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class TrialTest {
  private record Fake(boolean vectorIsFaster, boolean agree) implements Trial.Contestants {
    @Override
    public void deal(int size, int mask) {}

    @Override
    public void sortScalar() {
      LockSupport.parkNanos(vectorIsFaster ? 500_000 : 0);
    }

    @Override
    public void sortVector() {
      LockSupport.parkNanos(vectorIsFaster ? 0 : 500_000);
    }
  }

  @Test
  void theVectorEngineMustBeBothFasterAndRight() {
    assertTrue(Trial.hold(new Fake(true, true), Duration.ofMinutes(1)).vector());
    assertFalse(Trial.hold(new Fake(true, false), Duration.ofMinutes(1)).vector());
    assertFalse(Trial.hold(new Fake(false, true), Duration.ofMillis(300)).vector());
  }
}

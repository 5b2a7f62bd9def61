package org.dpqs.internal.loading;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

@DisabledIfSystemProperty(named = "dpqs.plain", matches = "true", disabledReason = "no copies")
class CopiesTest {
  private static final int COST = 1_000;

  /** The code that is copied. */
  static final class Code implements Runnable {
    @Override
    public void run() {}
  }

  private final Runnable shared = new Code();
  private final Copies<Runnable> copies = new Copies<>(COST, shared, List.of(), new Callees());

  @Test
  void aClassGetsItsOwnCodeOnceItHasDoneTheWorkThatThisCosts() {
    assertSame(shared, copies.get(String.class, 124));
    assertSame(shared, copies.get(Integer.class, 1));
    Runnable copy = copies.get(String.class, 30);
    assertNotEquals(Code.class, copy.getClass());
    System.gc();
    assertSame(copy, copies.get(String.class, 0));
    assertNotEquals(copy.getClass(), copies.get(Integer.class, COST).getClass());
  }

  @Test
  void noCopyIsMadeWhileTheSharedCodeCallsOneClass() {
    assertSame(shared, copies.get(String.class, 100 * COST));
    assertSame(shared, copies.get(Integer.class, 1));
    assertNotEquals(Code.class, copies.get(String.class, 1).getClass());
  }
}

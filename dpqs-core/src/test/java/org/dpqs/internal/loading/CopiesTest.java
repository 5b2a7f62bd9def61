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
  private final Copies<Runnable> copies = new Copies<>(COST, shared, List.of());

  private Runnable codeAfter(Class<?> type, int work) {
    copies.addWork(type, work);
    return copies.codeFor(type);
  }

  @Test
  void aClassGetsItsOwnCodeOnceItHasDoneTheWorkThatThisCosts() {
    assertSame(shared, codeAfter(String.class, COST - 30));
    assertSame(shared, codeAfter(Integer.class, 1));
    Runnable copy = codeAfter(String.class, 30);
    assertNotEquals(Code.class, copy.getClass());
    System.gc();
    assertSame(copy, codeAfter(String.class, 0));
    assertNotEquals(copy.getClass(), codeAfter(Integer.class, COST).getClass());
  }

  @Test
  void noCopyIsMadeWhileTheSharedCodeCallsOneClass() {
    assertSame(shared, codeAfter(String.class, 100 * COST));
    assertSame(shared, codeAfter(Integer.class, 1));
    assertNotEquals(Code.class, codeAfter(String.class, 1).getClass());
  }
}

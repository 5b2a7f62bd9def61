package org.dpqs.internal.object.plan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.dpqs.internal.object.stable.Loops;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

class RunStackTest {
  @Test
  void theRunStackHoldsRunsThatShrinkAsSlowlyAsTheRuleAllows() {
    int size = Integer.MAX_VALUE;
    Deque<Integer> depths = new ArrayDeque<>();
    // Each run takes half of what is left, so each boundary is one deeper and none is merged.
    for (int start = 0, mid = size / 2 + 1, end; mid < size; start = mid, mid = end) {
      end = mid + (size - mid + 1) / 2;
      int depth = RunStack.depth(start, mid, end, size);
      assertTrue(depths.isEmpty() || depth > depths.peek());
      assertTrue(depth < RunStack.CAPACITY);
      depths.push(depth);
    }
    assertEquals(30, depths.size());

    int n = 1 << 16;
    Long[] a = Arrays.stream(Pattern.RANDOM.longs(n, 1)).boxed().toArray(Long[]::new);
    Long[] expected = a.clone();
    Arrays.sort(expected);
    RunStack runs = new RunStack(Loops.COPIES.codeFor(Void.class).sequence(a, n, null), 0, n);
    for (int start = 0, end; start < n; start = end) {
      end = start + (n - start + 1) / 2;
      Arrays.sort(a, start, end);
      runs.push(end);
    }
    runs.mergeAll();
    assertArrayEquals(expected, a);
  }
}

package org.dpqs.examples.snippets;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import org.dpqs.DualPivot;

/** Jobs that need no method of their own. */
public final class Recipes {
  private Recipes() {}

  public static void main(String[] args) {
    List<List<String>> sortedLists = List.of(List.of("a", "d"), List.of("b", "c"));
    List<String> merged = new ArrayList<>();
    sortedLists.forEach(merged::addAll);
    DualPivot.sort(merged); // merged = a, b, c, d

    LongBuffer buffer = ByteBuffer.allocateDirect(24).asLongBuffer().put(0, new long[] {7, 5, 6});
    long[] values = new long[buffer.limit()];
    buffer.get(0, values);
    DualPivot.sort(values); // values = 5, 6, 7
    buffer.put(0, values);
  }
}

package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Ranges at the end of the longest arrays, where sums of indices overflow. Run with -Phuge. */
@Tag("huge")
class HugeArrayTest {
  private static final int LENGTH = Integer.MAX_VALUE - 8;
  private static final int N = 200_000;
  private static final int FROM = LENGTH - N;

  @Test
  void primitives() {
    int[] a = new int[LENGTH];
    for (PrimitiveSort sort : PrimitiveSort.all()) {
      if (sort.type() == PrimitiveType.INT) {
        for (Pattern pattern : Pattern.values()) {
          int[] expected = pattern.ints(N, 1);
          System.arraycopy(expected, 0, a, FROM, N);
          sort.run(a, FROM, LENGTH);
          sort.run(expected);
          assertArrayEquals(expected, Arrays.copyOfRange(a, FROM, LENGTH), sort + pattern.label());
        }
      }
    }
  }

  @Test
  void aWholeArrayOfBytes() {
    byte[] a = new byte[LENGTH];
    a[0] = 1;
    a[LENGTH - 1] = -1;
    DualPivot.sort(a);
    assertArrayEquals(
        new byte[] {-1, 0, 0, 1}, new byte[] {a[0], a[1], a[LENGTH - 2], a[LENGTH - 1]});
  }

  @Test
  void objects() {
    Item[] a = new Item[LENGTH];
    for (ObjectContractTest.Sort sort : ObjectContractTest.Sort.values()) {
      for (Pattern pattern : Pattern.values()) {
        Item[] input = Item.of(pattern, N);
        System.arraycopy(input, 0, a, FROM, N);
        sort.run(a, FROM, LENGTH, Item.BY_KEY);
        assertArrayEquals(
            Arrays.stream(input).mapToLong(Item::key).sorted().toArray(),
            Arrays.stream(a, FROM, LENGTH).mapToLong(Item::key).toArray());
      }
    }
  }
}

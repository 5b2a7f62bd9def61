package org.dpqs;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class PrimitivePropertiesTest {
  @Property(seed = "1", tries = 300)
  void everySortAgreesWithArraysOnAnyRange(
      @ForAll @Size(max = 600) long[] keys,
      @ForAll @IntRange(max = 63) int shift,
      @ForAll @IntRange(max = 40) int front,
      @ForAll @IntRange(max = 40) int back) {
    long[] narrowed = Arrays.stream(keys).map(x -> x >> shift).toArray();
    int from = Math.min(front, keys.length);
    int to = Math.max(from, keys.length - back);
    for (PrimitiveSort sort : PrimitiveSort.all()) {
      sort.check(sort.type().of(narrowed), "", from, to);
    }
  }

  @Property(seed = "2", tries = 300)
  void anyBitsSortAsFloatingPoint(@ForAll @Size(max = 600) long[] bits) {
    double[] doubles = Arrays.stream(bits).mapToDouble(Double::longBitsToDouble).toArray();
    float[] floats = new float[bits.length];
    for (int i = 0; i < bits.length; i++) {
      floats[i] = Float.intBitsToFloat((int) bits[i]);
    }
    for (PrimitiveSort sort : PrimitiveSort.all()) {
      if (sort.type() == PrimitiveType.DOUBLE || sort.type() == PrimitiveType.FLOAT) {
        sort.check(sort.type() == PrimitiveType.DOUBLE ? doubles : floats, "");
      }
    }
  }
}

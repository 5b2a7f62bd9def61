package org.dpqs;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

@Again.JvmOn25
@Again.Vectors
@Again.NarrowVectors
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

  @Test
  void longRangesOfEveryTypePassThroughTheWidePass() {
    DualPivot.warmUp();
    for (PrimitiveType type : PrimitiveType.WIDE) {
      for (Pattern pattern : List.of(Pattern.GAUSSIAN, Pattern.RANDOM_BITS, Pattern.EXPONENTIAL)) {
        new PrimitiveSort(DualPivot.class, "sort", type)
            .check(type.generate(pattern, 500_000, 1), pattern.label());
      }
    }
  }
}

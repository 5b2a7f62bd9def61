package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** One public primitive sort for one type, which can check itself against {@code Arrays.sort}. */
record PrimitiveSort(Class<?> owner, String method, PrimitiveType type) {

  static List<PrimitiveSort> all() {
    return Arrays.stream(PrimitiveType.values()).flatMap(type -> of(type).stream()).toList();
  }

  static List<PrimitiveSort> of(PrimitiveType type) {
    DualPivot.warmUp();
    List<PrimitiveSort> all = new ArrayList<>();
    all.add(new PrimitiveSort(DualPivot.class, "sort", type));
    all.add(new PrimitiveSort(DualPivot.class, "parallelSort", type));
    all.add(new PrimitiveSort(YoungLibrary.dualPivot(), "sort", type));
    if (PrimitiveType.WIDE.contains(type)) {
      all.add(new PrimitiveSort(DualPivot.class, "sortDescending", type));
      all.add(new PrimitiveSort(CountQuicksort.class, "sort", type));
    }
    return all;
  }

  void run(Object a, int... range) {
    if (YoungLibrary.owns(owner)) {
      YoungLibrary.makeYoung();
    }
    type.call(owner, method, a, range);
  }

  /** Sorts a copy of the input, whole or by range, and compares every index with the oracle. */
  void check(Object input, String what, int... range) {
    checkAll(List.of(this), input, what, range);
  }

  /** The same for several sorts of one type. The oracle is slower than they are, and runs once. */
  static void checkAll(List<PrimitiveSort> sorts, Object input, String what, int... range) {
    Object ascending = PrimitiveType.copy(input);
    sorts.get(0).type.call(Arrays.class, "sort", ascending, range);
    for (PrimitiveSort sort : sorts) {
      sort.checkAgainst(ascending, input, what, range);
    }
  }

  private void checkAgainst(Object ascending, Object input, String what, int... range) {
    Object actual = PrimitiveType.copy(input);
    run(actual, range);
    Object expected = ascending;
    if (method.equals("sortDescending")) {
      int n = Array.getLength(input);
      int from = range.length == 0 ? 0 : range[0];
      int to = range.length == 0 ? n : range[1];
      int[] mirror =
          IntStream.range(0, n).map(i -> i < from || i >= to ? i : from + to - 1 - i).toArray();
      expected = type.pick(expected, mirror);
    }
    if (!Objects.deepEquals(expected, actual)) {
      assertArrayEquals(PrimitiveType.ranks(expected), PrimitiveType.ranks(actual), this + what);
    }
    if (type == PrimitiveType.FLOAT || type == PrimitiveType.DOUBLE) { // NaNs may differ unseen.
      PrimitiveType.assertSameElements(expected, actual, this + what);
    }
  }

  @Override
  public String toString() {
    return (YoungLibrary.owns(owner) ? "young " : "")
        + owner.getSimpleName()
        + "."
        + method
        + "("
        + type.element
        + "[]) ";
  }
}

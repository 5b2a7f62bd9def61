package org.dpqs.internal.primitive.vector;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** What all types need from the Vector API. */
final class VectorApi {
  /**
   * The kernels are right for 128 to 512 bits. Where a shape is not native, they are merely slow.
   */
  static final VectorShape SHAPE =
      VectorShape.forBitSize(
          Integer.highestOneBit(
              Math.max(128, Math.min(512, VectorShape.preferredShape().vectorBitSize()))));

  /** Any vector seen as ints, which every processor can permute. */
  static final VectorSpecies<Integer> WORDS = VectorSpecies.of(int.class, SHAPE);

  private VectorApi() {}

  /** For each mask, the order of words that puts the lanes which it marks last, in reverse. */
  static int[] partitionTable(int lanes) {
    int words = WORDS.length();
    int wordsPerLane = words / lanes;
    int[] table = new int[words << lanes];
    for (int mask = 0; mask < 1 << lanes; mask++) {
      int left = 0;
      int right = lanes;
      for (int lane = 0; lane < lanes; lane++) {
        int place = ((mask >> lane) & 1) == 0 ? left++ : --right;
        for (int word = 0; word < wordsPerLane; word++) {
          table[mask * words + place * wordsPerLane + word] = lane * wordsPerLane + word;
        }
      }
    }
    return table;
  }

  /** JDK 17 lacks {@code compress}, so it is called through a handle; a constant one is free. */
  static MethodHandle compress(Class<?> vector) {
    try {
      return MethodHandles.lookup()
          .findVirtual(vector, "compress", MethodType.methodType(vector, VectorMask.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the Vector API has no compress", e);
    }
  }

  /** Passes on what a handle threw; {@code compress} declares nothing checked. */
  static RuntimeException rethrow(Throwable e) {
    if (e instanceof Error error) {
      throw error;
    }
    return e instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
  }
}

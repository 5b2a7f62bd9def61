package org.dpqs.internal.primitive.vector;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;

/** What all types need from the Vector API. */
final class VectorApi {
  /** The kernels are right for these two only. Where neither is native, they are merely slow. */
  static final VectorShape SHAPE =
      new VectorWidth().getAsInt() >= 512 ? VectorShape.S_512_BIT : VectorShape.S_256_BIT;

  private VectorApi() {}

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

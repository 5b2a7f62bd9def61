package org.dpqs.internal.primitive.vector;

import java.util.function.IntSupplier;
import jdk.incubator.vector.VectorShape;

/** How many bits the widest vectors of this machine have. */
public final class VectorWidth implements IntSupplier {
  @Override
  public int getAsInt() {
    return VectorShape.preferredShape().vectorBitSize();
  }
}

package org.dpqs.internal.engine;

import java.lang.ref.WeakReference;
import org.dpqs.internal.primitive.LongInPlaceSort;
import org.dpqs.internal.primitive.LongSort;
import org.dpqs.internal.primitive.distribution.LongScalarEngine;
import org.dpqs.internal.primitive.quicksort.LongEngine;

/** Hands each thread the chosen engine for this type. */
public final class LongEngines {
  // Fresh scratch on every call is cold in the cache, and can cost more than the sort. Weak
  // references let the collector take it, and pin no class loader to a pooled thread.
  private static final ThreadLocal<WeakReference<LongScalarEngine>> SCALAR = new ThreadLocal<>();
  private static final ThreadLocal<WeakReference<LongScalarEngine>> VECTOR = new ThreadLocal<>();

  // A vector network sorts so many in about the time that it takes to look for order.
  private static final int MIN_BLIND = 21;
  private static final int MAX_BLIND = 44;

  private LongEngines() {}

  /** Sorts on this thread, with its engine if the range needs one. */
  public static void sort(long[] a, int from, int to) {
    Setting.check();
    int size = to - from;
    if (MIN_BLIND <= size
        && size <= MAX_BLIND
        && isVector()
        && engine(size).trySortShort(a, from, to)) {
      return;
    }
    if (!LongSort.trySortShort(a, from, to)) {
      LongSort.sort(engine(to - from), a, from, to);
    }
  }

  /** Sorts by comparisons alone and allocates nothing. It starts no trial, and needs no setting. */
  public static void sortInPlace(long[] a, int from, int to) {
    if (to - from <= LongEngine.TINY
        || !isVector()
        || !LongKernelPool.INSTANCE.trySort(a, from, to)) {
      LongInPlaceSort.SCALAR.sort(a, from, to);
    }
  }

  private static boolean isVector() {
    return Setting.ALLOWS_VECTOR && LongEngineSelector.INSTANCE.isVector();
  }

  /** An engine for ranges of up to {@code size}, good until this thread asks again. */
  public static LongEngine engine(int size) {
    Setting.check();
    if (size <= LongEngine.TINY) {
      return LongEngine.IN_PLACE;
    }
    boolean vector = Setting.ALLOWS_VECTOR && LongEngineSelector.INSTANCE.useVector(size);
    ThreadLocal<WeakReference<LongScalarEngine>> cache = vector ? VECTOR : SCALAR;
    WeakReference<LongScalarEngine> cached = cache.get();
    LongScalarEngine engine = cached == null ? null : cached.get();
    if (engine == null) {
      engine = vector ? newVectorEngine() : new LongScalarEngine();
      cache.set(new WeakReference<>(engine));
    }
    engine.expect(size);
    return engine;
  }

  static LongScalarEngine newVectorEngine() {
    return (LongScalarEngine) VectorLoader.create("LongVectorEngine");
  }
}

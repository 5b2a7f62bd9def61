package org.dpqs.internal.engine;

import java.lang.ref.WeakReference;
import org.dpqs.internal.loading.Payback;
import org.dpqs.internal.primitive.LongPlan;
import org.dpqs.internal.primitive.LongSort;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongNetworks;

/** Hands each thread the chosen engine for this type. */
public final class LongDispatch {
  // Fresh scratch on every call is cold in the cache, and can cost more than the sort. Weak
  // references let the collector take it, and pin no class loader to a pooled thread.
  private static final ThreadLocal<WeakReference<LongEngine>> SCALAR = new ThreadLocal<>();
  private static final ThreadLocal<WeakReference<LongEngine>> VECTOR = new ThreadLocal<>();

  /**
   * Loading and compiling the plan. In a fresh JVM, a million elements are still sorted sooner
   * without it.
   */
  private static final Payback PLAN = new Payback(32_000_000);

  /**
   * What inserting the strays of a short range may cost, before the plan or native code is faster.
   */
  private static final int PASSES = 4;

  private static final int PASSES_AGAINST_NATIVE = 1;

  private LongDispatch() {}

  /** The same as {@link #sort}, but a short range may go to the JDK's native code. */
  public static void sortOrHandOver(long[] a, int from, int to) {
    int size = to - from;
    if (size <= LongNetworks.LIMIT
        || size > NativeSorts.MAX_SIZE
        || !isSettled(0)
        || !NativeSorts.has(long.class)
        || size < NativeSorts.minSize(long.class)) {
      sort(a, from, to);
    } else if (size < NativeSorts.MIN_CONTESTED) {
      NativeSorts.sort(a, from, to);
    } else if (Setting.Vectors.ALLOWED && size <= engine(size).kernels.maxSmall) {
      sort(a, from, to);
    } else if (!LongPlan.trySortShort(a, from, to, PASSES_AGAINST_NATIVE)) {
      NativeSorts.sort(a, from, to);
    }
  }

  /** Sorts on this thread. */
  public static void sort(long[] a, int from, int to) {
    boolean sorted =
        isSettled(to - from)
            ? LongPlan.trySortShort(a, from, to, PASSES)
            : LongYoungSort.trySort(a, from, to);
    if (!sorted) {
      new LongSort(engine(to - from), false).sort(a, from, to);
    }
  }

  private static boolean isSettled(int size) {
    Setting.check();
    return PLAN.isDue(Payback.work(size)) || Setting.FORCES_VECTOR;
  }

  /** Sorts by comparisons alone and allocates nothing. It starts no trial, and needs no setting. */
  public static void sortInPlace(long[] a, int from, int to) {
    if (to - from <= LongNetworks.LIMIT
        || !Setting.Vectors.ALLOWED
        || !LongEngineSelector.INSTANCE.isVector()
        || !LongKernelPool.INSTANCE.trySort(a, from, to)) {
      LongSort.IN_PLACE.sort(a, from, to);
    }
  }

  /** An engine for ranges of up to {@code size}, good until this thread asks again. */
  public static LongEngine engine(int size) {
    Setting.check();
    boolean vector = Setting.Vectors.ALLOWED && LongEngineSelector.INSTANCE.useVector(size);
    ThreadLocal<WeakReference<LongEngine>> cache = vector ? VECTOR : SCALAR;
    WeakReference<LongEngine> cached = cache.get();
    LongEngine engine = cached == null ? null : cached.get();
    if (engine == null) {
      engine = LongPlan.newEngine(vector ? newVectorKernels() : LongKernels.SCALAR);
      cache.set(new WeakReference<>(engine));
    }
    return engine.expect(size);
  }

  static LongKernels newVectorKernels() {
    return (LongKernels) VectorLoader.create("LongVectorKernels");
  }
}

package org.dpqs.internal.engine;

import java.lang.ref.WeakReference;
import org.dpqs.internal.primitive.LongPlan;
import org.dpqs.internal.primitive.LongSelect;
import org.dpqs.internal.primitive.LongSort;
import org.dpqs.internal.primitive.element.Jit;
import org.dpqs.internal.primitive.element.LongRanges;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongNetworks;
import org.dpqs.internal.primitive.quicksort.LongStep;
import org.dpqs.internal.primitive.quicksort.LongSurvey;

/** Hands each thread the chosen engine for this type. */
public final class LongDispatch {
  // Fresh scratch on every call is cold in the cache, and can cost more than the sort. Weak
  // references let the collector take it, and pin no class loader to a pooled thread.
  private static final ThreadLocal<WeakReference<LongEngine>> SCALAR = new ThreadLocal<>();
  private static final ThreadLocal<WeakReference<LongEngine>> VECTOR = new ThreadLocal<>();

  private static final Youth YOUTH = new Youth();

  private LongDispatch() {}

  /** The same as {@link #sort}, but a short range may go to the JDK's native code. */
  public static void sortOrHandOver(long[] a, int from, int to) {
    Setting.check();
    int size = to - from;
    boolean mayHandOver =
        LongNetworks.LIMIT < size
            && size <= NativeSorts.MAX_CROWDED
            && isSettled(0)
            && NativeSorts.existFor(Long.BYTES);
    if (!mayHandOver) {
      sort(a, from, to);
    } else if (size > NativeSorts.MAX_SHORT) {
      LongEngine engine = engine(size);
      engine.allowHandOver(new HandOver());
      new LongSort(engine, false).sort(a, from, to);
    } else if (size <= NativeSorts.maxShort(isVector())) {
      NativeSorts.sort(a, from, to);
    } else {
      sort(a, from, to);
    }
  }

  /** The JDK's native code, as one more step that the plan may choose. */
  private static final class HandOver implements LongStep {
    @Override
    public boolean trySort(LongEngine engine, long[] a, int from, int to) {
      NativeSorts.sort(a, from, to);
      return true;
    }
  }

  private static boolean isVector() {
    return Setting.Vectors.ALLOWED && LongEngineSelector.INSTANCE.isVector();
  }

  /** Sorts on this thread. With a bad setting it sorts by scalar code, as the key sorts need. */
  public static void sort(long[] a, int from, int to) {
    boolean sorted =
        (to - from <= LongNetworks.LIMIT || isSettled(to - from))
            ? LongPlan.trySortShort(a, from, to)
            : LongYoungSort.trySort(a, from, to);
    if (!sorted) {
      new LongSort(engine(to - from), false).sort(a, from, to);
    }
  }

  private static boolean isSettled(int size) {
    return YOUTH.isOver() || (YOUTH.endsWith(size) && setUp());
  }

  /** Initializes every class of the plan that has static state, while there is room for it. */
  private static boolean setUp() {
    return YOUTH.endAfterInitializing(
        LongSort.class,
        LongPlan.class,
        LongKernels.class,
        LongSurvey.class,
        LongRanges.class,
        Jit.class,
        NativeSorts.class,
        Setting.class,
        LongEngineSelector.class);
  }

  /** See {@link LongSelect#select}. */
  public static void select(long[] a, int from, int to, int[] indices) {
    Setting.check();
    LongSelect.select(engine(to - from), a, from, to, indices);
  }

  /** See {@link LongSelect#partialSort}. */
  public static void partialSort(long[] a, int from, int to, int end) {
    Setting.check();
    LongSelect.partialSort(engine(to - from), a, from, to, end);
  }

  /** Sorts by comparisons alone and allocates nothing. It starts no trial, and needs no setting. */
  public static void sortInPlace(long[] a, int from, int to) {
    if (to - from <= LongNetworks.LIMIT
        || !isVector()
        || !LongKernelPool.INSTANCE.trySort(a, from, to)) {
      LongSort.IN_PLACE.sort(a, from, to);
    }
  }

  /** An engine for ranges of up to {@code size}, good until this thread asks again. */
  public static LongEngine engine(int size) {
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

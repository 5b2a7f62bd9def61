package org.dpqs.internal.engine;

import java.lang.ref.WeakReference;
import org.dpqs.internal.primitive.LongPlan;
import org.dpqs.internal.primitive.LongSelect;
import org.dpqs.internal.primitive.LongSmallPlan;
import org.dpqs.internal.primitive.LongSort;
import org.dpqs.internal.primitive.element.Jit;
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
            && NativeSorts.mayTake(Long.BYTES, size);
    if (mayHandOver && size <= NativeSorts.maxShort(isVector())) {
      NativeSorts.sort(a, from, to);
    } else if (mayHandOver && size > NativeSorts.MAX_SHORT && usesPlan(a, from, to)) {
      LongEngine engine = engine(size);
      engine.allowHandOver(new HandOver());
      new LongSort(engine, false).sort(a, from, to);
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
    if (to - from > LongNetworks.LIMIT && !usesPlan(a, from, to)) {
      LongSmallPlan.sort(a, from, to);
    } else if (!LongPlan.trySortShort(a, from, to)) {
      new LongSort(engine(to - from), false).sort(a, from, to);
    }
  }

  private static boolean usesPlan(long[] a, int from, int to) {
    return YOUTH.isOver()
        || (!YOUTH.takes(to - from, LongSmallPlan.seemsToRepeat(a, from, to)) && setUp());
  }

  /** Initializes every class of the plan that has static state, while there is room for it. */
  private static boolean setUp() {
    return YOUTH.tryInitializing(LongSurvey.Kind.class, Jit.class);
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
      InPlace.SORT.sort(a, from, to);
    }
  }

  private static final class InPlace {
    /** Only compares, allocates nothing, and serves any number of threads. */
    static final LongSort SORT = new LongSort(new LongEngine(new LongKernels()), true);
  }

  /** An engine for ranges of up to {@code size}, good until this thread asks again. */
  public static LongEngine engine(int size) {
    boolean vector =
        YOUTH.looksForVectors(size)
            && Setting.Vectors.ALLOWED
            && LongEngineSelector.INSTANCE.useVector(size);
    ThreadLocal<WeakReference<LongEngine>> cache = vector ? VECTOR : SCALAR;
    WeakReference<LongEngine> cached = cache.get();
    LongEngine engine = cached == null ? null : cached.get();
    if (engine == null) {
      engine = LongPlan.newEngine(vector ? newVectorKernels() : new LongKernels());
      cache.set(new WeakReference<>(engine));
    }
    return engine.expect(size);
  }

  static LongKernels newVectorKernels() {
    return (LongKernels) VectorLoader.create("LongVectorKernels");
  }
}

package org.dpqs.internal.column;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The room in which one thread sorts a {@link Table}. It is borrowed for a call. */
final class Scratch {
  /** The most rows that are sorted without a partition. Their words and keys fit an L2 cache. */
  static final int MAX_LEAF = 16_384;

  /** A sort of so many rows allocates nothing, not even on a thread's first call. */
  static final int MAX_SHORT = 128;

  /** The places of the pool lie this far apart, so that no two share a cache line. */
  private static final int SPACING = 16;

  private static final int POOLED =
      Integer.highestOneBit(Math.min(64, 4 * Runtime.getRuntime().availableProcessors()));

  /** Scratch for short ranges, which all threads share. */
  private static final AtomicReferenceArray<@Nullable Scratch> POOL = newPool();

  /** A weak reference lets the collector take it, and pins no class loader to a pooled thread. */
  private static final ThreadLocal<WeakReference<Scratch>> OWN = new ThreadLocal<>();

  final long[] words;
  final long[] keys;
  final int[] rows;

  /** Its place in the pool, or -1. */
  private final int place;

  private Scratch(int size, int place) {
    this.words = new long[size];
    this.keys = new long[size];
    this.rows = new int[Math.min(size, ColumnPartition.BLOCK)];
    this.place = place;
  }

  private static AtomicReferenceArray<@Nullable Scratch> newPool() {
    AtomicReferenceArray<@Nullable Scratch> pool = new AtomicReferenceArray<>(POOLED * SPACING);
    for (int place = 0; place < pool.length(); place += SPACING) {
      pool.set(place, new Scratch(MAX_SHORT, place));
    }
    return pool;
  }

  /** Scratch for a sort of so many rows, which must be given back. */
  static Scratch borrow(int size) {
    int first = System.identityHashCode(Thread.currentThread());
    for (int i = 0; size <= MAX_SHORT && i < POOLED; i++) {
      Scratch free = POOL.getAndSet(((first + i) & (POOLED - 1)) * SPACING, null);
      if (free != null) {
        return free;
      }
    }
    WeakReference<Scratch> cached = OWN.get();
    Scratch own = cached == null ? null : cached.get();
    int needed = Math.max(MAX_SHORT, Math.min(size, MAX_LEAF));
    if (own == null || own.words.length < needed) {
      own = new Scratch(Integer.highestOneBit(2 * needed - 1), -1);
      OWN.set(new WeakReference<>(own));
    }
    return own;
  }

  void giveBack() {
    if (place >= 0) {
      POOL.setRelease(place, this);
    }
  }
}

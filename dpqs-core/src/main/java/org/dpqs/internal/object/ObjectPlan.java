package org.dpqs.internal.object;

import static org.dpqs.internal.object.common.Compare.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dpqs.internal.count.Sample;
import org.dpqs.internal.loading.Copies;
import org.dpqs.internal.loading.Host;
import org.dpqs.internal.object.common.BinaryInsertion;
import org.dpqs.internal.object.common.Permutation;
import org.dpqs.internal.object.inplace.InPlaceSelect;
import org.dpqs.internal.object.key.ChainSort;
import org.dpqs.internal.object.key.Ranking;
import org.dpqs.internal.object.order.Opener;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.stable.Loops;
import org.dpqs.internal.object.stable.Runs;
import org.dpqs.internal.object.stable.StableLoops;
import org.jspecify.annotations.Nullable;

/**
 * Every choice that a sort of objects makes. Each depends on the input, the comparator and the
 * start-up flags alone. A null comparator means natural order.
 *
 * <pre>
 *   a list with its own sort, or a plain list under 32  -> it sorts itself
 *   under 32 elements                                   -> the first run, and binary insertion
 *   one run                                             -> done
 *   each stretch between the runs worth keeping         -> by keys if the order has them,
 *                                                          else by quicksort; in chunks if it
 *                                                          is short or its disorder is local
 *   merge the runs
 * </pre>
 *
 * <p>Only {@link #loopsFor} depends on what the JVM has sorted before, and no caller can tell.
 */
public final class ObjectPlan<T extends @Nullable Object> {
  /** Below this size the JDK only inserts too, and nothing is gained on it. */
  private static final int SMALL = 32;

  /** Up to this size, insertion and a merge or two beat setting up a quicksort. */
  private static final int SHORT = 128;

  /**
   * The same holds up to this size unless values repeat. Without a copy, merging runs at 0.9 of the
   * JDK's speed there and the quicksort at 0.8. Beyond it, the quicksort compares less often.
   */
  private static final int MAX_MERGED = 999;

  /** So many elements are compared with each other to see whether values repeat. */
  private static final int TIE_PROBES = 7;

  /** The length to which insertion extends a short run; twice that where there is no order. */
  private static final int CHUNK = 32;

  /** Shorter runs turn up by chance, or are not worth cutting a stretch for. */
  private static final int MIN_RUN = 12;

  private static final int MIN_RUN_IF_SHORT = 8;

  /** Random input has a run of this length once in 60 times; a longer one may follow it. */
  private static final int HINT = 5;

  /** In a smaller piece of a stretch, the sample that finds its order is too large a share. */
  private static final int MIN_PIECE = 2048;

  /** Opening a comparator takes about a microsecond for each key, which so many elements repay. */
  private static final int MIN_OPENED = 100;

  private final T[] a;
  private final @Nullable Comparator<? super T> c;
  private final Loops loops;
  private final int first;
  private final int size;
  private Loops.@Nullable Merger runs;
  private boolean described;
  private @Nullable ChainSort keys;

  private ObjectPlan(T[] a, int from, int to, @Nullable Comparator<? super T> c, Loops loops) {
    this.a = a;
    this.c = c;
    this.loops = loops;
    this.first = from;
    this.size = to - from;
  }

  /** Whether a list is left to its own {@code sort}, whatever the comparator. */
  public static boolean sortsItself(List<?> list) {
    if (list.getClass() == ArrayList.class) {
      return ((ArrayList<?>) list).size() < SMALL;
    }
    return OwnSort.isArrayView(list) ? list.size() < SMALL : OwnSort.has(list);
  }

  /** Sorts a list that does not sort itself. */
  @SuppressWarnings("ReferenceEquality")
  public static <T extends @Nullable Object> void sort(
      List<T> list, @Nullable Comparator<? super T> c) {
    ListCopy<T> copy = new ListCopy<>(list);
    T[] a = copy.elements;
    T head = a.length == 0 ? null : a[0];
    boolean oneRun = sort(a, 0, a.length, c);
    copy.writeBack(!oneRun || (a.length > 0 && a[0] != head));
  }

  /** Whether a sort by keys, however short, is left to the list. Others go by way of an array. */
  public static boolean sortsItselfByKeys(List<?> list) {
    return list.getClass() != ArrayList.class && OwnSort.has(list);
  }

  /** Sorts a range, and returns whether it was one run. */
  public static <T extends @Nullable Object> boolean sort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    if (to - from < SMALL) {
      int runEnd = to - from < 2 ? to : Runs.<T>makeStrict(a, from, to, c);
      BinaryInsertion.<T>extend(a, from, runEnd, to, c);
      return runEnd == to;
    }
    Loops loops = loopsFor(a, from, to, c);
    int runEnd = loops.<T>makeRun(a, from, to, c);
    sortAfterRun(a, from, runEnd, to, c, loops);
    return runEnd == to;
  }

  /** Sorts a range that is known to ascend up to {@code runEnd}. */
  public static <T extends @Nullable Object> void sortAfterRun(
      T[] a, int from, int runEnd, int to, @Nullable Comparator<? super T> c, Loops loops) {
    if (to - from < SMALL || to - runEnd <= 2) {
      loops.<T>extendRun(a, from, runEnd, to, c);
    } else {
      new ObjectPlan<T>(a, from, to, c, loops).sortRunsAndStretches(runEnd);
    }
  }

  /** Cuts the range into runs, which it keeps, and stretches without any; then merges them all. */
  private void sortRunsAndStretches(int firstRunEnd) {
    int to = first + size;
    int stretch = first; // Where the elements that are not yet with the merger begin.
    int sortedEnd = firstRunEnd; // The end of the run that the stretch begins with.
    for (int next = first; next < to; ) {
      int runEnd = next == first ? firstRunEnd : loops.<T>makeRun(a, next, to, c);
      if (next == stretch) {
        sortedEnd = runEnd;
      }
      if (isWorthKeeping(next, runEnd, to)) {
        sortStretch(stretch, sortedEnd, next);
        push(runEnd);
        stretch = runEnd;
        next = runEnd;
      } else {
        // Looking ever less often makes the search all but free on random input.
        boolean hint = runEnd - next >= HINT && runEnd - stretch < CHUNK && to - runEnd > CHUNK;
        int skip = hint ? 0 : Math.max(CHUNK, next - stretch);
        next = Math.max(runEnd, next + Math.min(skip, to - next));
      }
    }
    sortStretch(stretch, sortedEnd, to);
    if (runs != null) {
      runs.mergeAll();
    }
  }

  private boolean isWorthKeeping(int start, int end, int to) {
    int length = end - start;
    if (length < (size < 4 * CHUNK ? MIN_RUN_IF_SHORT : MIN_RUN)) {
      return false;
    }
    if (length > size / 6) {
      return true;
    }
    if (compare(c, a[start + 2], a[end - 3]) == 0) {
      return false; // A value that repeats so often is split off faster than it merges.
    }
    // The runs may yet merge at little cost, so only a small share counts as unsorted.
    if (to - end <= length / 2 + 2 || keysFor(size / 32) == null || !keys.beatsMerging()) {
      return true;
    }
    // Keys win unless the order goes on past a stray, or a few block moves join two long runs.
    T near = a[end + 2];
    T far = a[end + 2 + length / 2];
    T quartile = a[start + length / 4];
    return compare(c, near, a[end - 2]) >= 0
        || (length > size / 128
            && (compare(c, near, quartile) < 0) == (compare(c, far, quartile) < 0));
  }

  private void sortStretch(int from, int sortedEnd, int to) {
    int length = to - from;
    // A short stretch between runs is more likely a few strays than noise.
    boolean strays =
        (length <= SHORT && length < size)
            || (length >= MIN_OPENED && length <= 2 * SHORT && rises(from, to));
    if (!strays && keysFor(length) != null && length >= keys.minSize()) {
      sortByKeys(from, sortedEnd, to);
    } else if (length <= SHORT || (length <= MAX_MERGED && !repeats(from, to))) {
      insertInChunks(from, sortedEnd, to, strays && size > SHORT ? CHUNK : 2 * CHUNK);
    } else {
      quicksort(from, sortedEnd, to);
    }
  }

  /** Whether six probes ascend. Such a stretch is merged before its comparator would be opened. */
  private boolean rises(int from, int to) {
    int stride = (to - from) / 6;
    int i = from + stride + stride / 2;
    while (i < from + 6 * stride && compare(c, a[i], a[i - stride]) > 0) {
      i += stride;
    }
    return i >= from + 6 * stride;
  }

  private boolean repeats(int from, int to) {
    int stride = (to - from) / TIE_PROBES;
    for (int i = 1; i < TIE_PROBES; i++) {
      T x = a[Sample.index(from, stride, i)];
      for (int j = 0; j < i; j++) {
        if (compare(c, x, a[Sample.index(from, stride, j)]) == 0) {
          return true;
        }
      }
    }
    return false;
  }

  private void sortByKeys(int from, int sortedEnd, int to) {
    if (!keys.beatsMerging() && to - from >= 2 * CHUNK) {
      Loops.Quicksort glance = loops.<T>quicksort(a, from, to, c);
      glance.refine();
      if (glance.isLocal()) {
        sortInPieces(from, sortedEnd, to, glance.stride());
        return;
      }
    }
    keys.order(a, from, to, loops).apply(a, from);
    push(to);
  }

  private void quicksort(int from, int sortedEnd, int to) {
    Loops.Quicksort sort = loops.<T>quicksort(a, from, to, c);
    for (sort.refine(); sort.stride() > 1; sort.refine()) {
      if (sort.isLocal()) {
        sortInPieces(from, sortedEnd, to, sort.stride());
        return;
      }
    }
    Permutation.of(sort.finish()).apply(a, from);
    push(to);
  }

  /** For a stretch that has order at a distance: pieces of that length merge at little cost. */
  private void sortInPieces(int from, int sortedEnd, int to, int piece) {
    if (piece < MIN_PIECE) {
      insertInChunks(from, sortedEnd, to, CHUNK);
      return;
    }
    for (int start = from, end; start < to; start = end) {
      end = start + Math.min(piece, to - start);
      sortStretch(start, start + 1, end);
    }
  }

  private void insertInChunks(int from, int sortedEnd, int to, int chunk) {
    for (int start = from, end; start < to; start = end) {
      int runEnd =
          start == from && sortedEnd > from + 1 ? sortedEnd : loops.<T>makeRun(a, start, to, c);
      int left = to - start; // The last two chunks are of one length.
      end = Math.max(runEnd, start + (left < chunk ? left : Math.min(chunk, (left + 1) / 2)));
      loops.<T>extendRun(a, start, runEnd, end, c);
      push(end);
    }
  }

  /** Adds the run from the end of the last one. A range that is sorted whole needs no merger. */
  private void push(int runEnd) {
    if (runs == null && runEnd - first < size) {
      runs = loops.<T>merger(a, first, first + size, c);
    }
    if (runs != null) {
      runs.push(runEnd);
    }
  }

  /** The sort by keys, if the order has any. It is sought once, when enough is unsorted. */
  private @Nullable ChainSort keysFor(int unsorted) {
    if (!described && !Order.isUsers(c) && (unsorted >= MIN_OPENED || !Order.mayOpen(c))) {
      described = true;
      keys = ChainSort.of(describe(c, size), a, first, first + size);
    }
    return keys;
  }

  /** The order of a comparator, with as many keys in view as a sort of this size pays for. */
  private static Order describe(@Nullable Comparator<?> c, int size) {
    Order closed = Order.of(c);
    boolean open = size >= MIN_OPENED && !Host.PLAIN && closed.hasOpaqueKey() && !Order.isUsers(c);
    return open ? Opener.open(c) : closed;
  }

  /** The indices of an array in its stable sorted order, in linear time if it is one run. */
  public static <T extends @Nullable Object> int[] argsort(
      T[] a, @Nullable Comparator<? super T> c) {
    int size = a.length;
    Loops loops = loopsFor(a, 0, size, c);
    int rise = size < 2 ? size : loops.<T>scan(a, 1, size, false, c);
    if (rise == size || (rise == 1 && loops.<T>scan(a, 2, size, true, c) == size)) {
      int[] order = new int[size];
      for (int i = 0; i < size; i++) {
        order[i] = rise == size ? i : size - 1 - i;
      }
      return order;
    }
    ChainSort keys = size < SMALL ? null : new ObjectPlan<T>(a, 0, size, c, loops).keysFor(size);
    return keys != null && size >= keys.minSize()
        ? keys.order(a, 0, size, loops).toArray()
        : loops.<T>quicksort(a, 0, size, c).finish();
  }

  /** Orders the rows that tie in a ranking by one more column. */
  public static <T extends @Nullable Object> Ranking refine(
      Ranking ranking, T[] column, @Nullable Comparator<? super T> c, boolean descending) {
    Order order = describe(c, column.length);
    Loops loops = loopsFor(column, 0, column.length, c);
    return ChainSort.refine(ranking, descending ? order.reversed() : order, column, loops);
  }

  /** Merges two adjacent runs. */
  public static <T extends @Nullable Object> void merge(
      T[] a, int from, int mid, int to, @Nullable Comparator<? super T> c) {
    Loops.Merger runs = loopsFor(a, from, to, c).<T>merger(a, from, to, c);
    runs.push(mid);
    runs.push(to);
    runs.mergeAll();
  }

  /** Puts the wanted indices in place; {@link InPlaceSelect} says how they are given. */
  public static <T extends @Nullable Object> void select(
      T[] a,
      int from,
      int to,
      int @Nullable [] indices,
      int first,
      int last,
      @Nullable Comparator<? super T> c) {
    Loops loops = loopsFor(a, from, to, c);
    if (first < last && loops.<T>makeRun(a, from, to, c) < to) {
      InPlaceSelect.<T>select(a, from, to, indices, first, last, c, loops);
    }
  }

  /** The loops for a range: a copy if the class that compares has been busy, else shared ones. */
  public static Loops loopsFor(@Nullable Object[] a, int from, int to, @Nullable Comparator<?> c) {
    Object comparer = c != null ? c : from < to ? a[from] : null;
    return Busy.COPIES.get(comparer == null ? Void.class : comparer.getClass(), to - from);
  }

  /** A class of its own, which a program that sorts only short lists never loads. */
  private static final class Busy {
    /** A copy is due after one sort of 800,000: it starts cold, and takes the JIT a second. */
    static final Copies<Loops> COPIES =
        new Copies<>(16_000_000, new StableLoops(), StableLoops.helpers());
  }
}

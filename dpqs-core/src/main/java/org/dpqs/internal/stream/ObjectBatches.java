package org.dpqs.internal.stream;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.dpqs.internal.count.Sample;
import org.dpqs.internal.object.ObjectSort;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.common.ObjectRanges;
import org.dpqs.internal.object.stable.Loops;
import org.dpqs.internal.object.stable.Runs;
import org.dpqs.internal.parallel.ParallelObjectSort;
import org.jspecify.annotations.Nullable;

/**
 * A stream of objects in stable sorted order. A batch is all that is not above a pivot, in its
 * input order.
 */
public final class ObjectBatches<T extends @Nullable Object> extends Batches
    implements Spliterator<T>, Consumer<T> {
  /**
   * The sample holds at least so many of a batch: with fewer, the size of a batch is left to
   * chance.
   */
  private static final int MIN_SAMPLED = 4;

  /** A denser sample would add much to the cost of a pass. */
  private static final int STRIDE = 32;

  private static final Object[] NONE = {};

  private final @Nullable Consumer<List<T>> check;
  private final @Nullable Comparator<? super T> c;
  private T[] a;

  /** Chosen when the first batch is sorted. */
  private @Nullable Loops loops;

  /** Once there are loops, what is not yet sorted ascends up to here. */
  private int runEnd;

  @SuppressWarnings("unchecked") // It is only ever seen as an Object[].
  private ObjectBatches(
      Stream<? extends T> source,
      @Nullable Comparator<? super T> c,
      boolean natural,
      @Nullable Consumer<List<T>> check) {
    super(source, natural);
    this.c = c;
    this.check = check;
    this.a = (T[]) NONE;
  }

  /**
   * A null comparator means natural order, and {@link #natural} says that the user gave none. A
   * check gets all elements before any is compared.
   */
  public static <T extends @Nullable Object> Stream<T> stream(
      Stream<? extends T> source,
      @Nullable Comparator<? super T> c,
      boolean natural,
      @Nullable Consumer<List<T>> check) {
    ObjectBatches<T> batches = new ObjectBatches<>(source, c, natural, check);
    return batches.standIn(StreamSupport.stream(batches, source.isParallel()));
  }

  @SuppressWarnings("unchecked") // It only hands elements out.
  private Spliterator<T> elements() {
    return (Spliterator<T>) elements;
  }

  @Override
  @SuppressWarnings("unchecked")
  int read(boolean parallel) {
    if (parallel) {
      a = (T[]) StreamSupport.stream(elements, true).toArray();
      end = a.length;
    } else {
      a = (T[]) new Object[capacity()];
      elements().forEachRemaining(this);
    }
    if (check != null) {
      check.accept(Arrays.asList(a).subList(0, end));
    }
    return end;
  }

  @Override
  public void accept(T x) {
    if (end == a.length) {
      a = Arrays.copyOf(a, grown());
    }
    a[end++] = x;
  }

  @Override
  int sortMore(int count) {
    if (loops == null) {
      Class<?> callee = Compare.callee(a, 0, end, c);
      Loops.COPIES.addWork(callee, end);
      loops = Loops.COPIES.codeFor(callee);
      runEnd = Runs.end(loops.<T>makeRun(a, 0, end, c));
    }
    if (end - runEnd <= end / 64) { // All but sorted: the whole costs less than a sample.
      sortRest(false);
      return end;
    }
    T pivot = pivot(count);
    int front = sortedEnd;
    while (front < runEnd && (a[front] == pivot || Compare.<T>compare(c, a[front], pivot) <= 0)) {
      front++;
    }
    int[] found = new int[count];
    int size = 0;
    for (int i = runEnd; (i = loops.<T>nextBelow(a, i, end, pivot, true, c)) < end; i++) {
      found = size < found.length ? found : Arrays.copyOf(found, (int) Math.min(end, 2L * size));
      found[size++] = i;
    }
    if (front + size == sortedEnd) { // The comparator contradicts itself.
      sortRest(false);
      return end;
    }
    moveToFront(front, found, size);
    runEnd += size;
    ObjectSort.<T>sort(a, sortedEnd, front + size, c);
    return front + size;
  }

  /** An element with about so many below it. */
  private T pivot(int count) {
    int stride = Math.min(count / MIN_SAMPLED, STRIDE * Math.max(1, count / 512));
    T[] sample = ObjectRanges.newArray(a, (end - sortedEnd) / stride);
    for (int i = 0; i < sample.length; i++) {
      sample[i] = a[Sample.index(sortedEnd, stride, i)];
    }
    int rank = count / stride - 1;
    ObjectSort.<T>select(sample, 0, sample.length, null, rank, rank + 1, c);
    return sample[rank];
  }

  /**
   * Moves the elements at some ascending indices to {@code front}. All keep their order, and so do
   * the others.
   */
  private void moveToFront(int front, int[] indices, int size) {
    T[] batch = ObjectRanges.newArray(a, size);
    for (int i = size - 1; i >= 0; i--) {
      batch[i] = a[indices[i]];
      int start = i == 0 ? front : indices[i - 1] + 1;
      System.arraycopy(a, start, a, start + size - i, indices[i] - start);
    }
    System.arraycopy(batch, 0, a, front, size);
  }

  @Override
  void sortRest(boolean parallel) {
    if (parallel) {
      ParallelObjectSort.<T>sort(a, sortedEnd, end, c);
    } else if (loops == null || runEnd == sortedEnd) {
      ObjectSort.<T>sort(a, sortedEnd, end, c);
    } else {
      ObjectSort.<T>finish(a, sortedEnd, runEnd, end, c);
    }
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    Objects.requireNonNull(action);
    if (passesOn) {
      return elements().tryAdvance(action);
    }
    boolean more = prepareNext();
    if (more) {
      action.accept(a[next++]);
    }
    return more;
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    Objects.requireNonNull(action);
    if (passesOn) {
      elements().forEachRemaining(action);
      return;
    }
    prepareAll();
    T[] a = this.a;
    int from = next;
    int to = end;
    next = to;
    for (int i = from; i < to; i++) {
      action.accept(a[i]);
    }
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    if (passesOn) {
      return elements().trySplit();
    }
    int from = next;
    splitOff();
    return from == next ? null : Spliterators.spliterator(a, from, next, characteristics());
  }

  @Override
  public @Nullable Comparator<? super T> getComparator() {
    return natural ? null : Spliterator.super.getComparator();
  }
}

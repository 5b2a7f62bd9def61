package org.dpqs.internal.stream;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.dpqs.internal.engine.LongDispatch;
import org.dpqs.internal.parallel.LongParallelSort;
import org.jspecify.annotations.Nullable;

/** A stream of primitives in sorted order. */
public final class LongBatches extends Batches implements Spliterator.OfLong, LongConsumer {
  private static final long[] NONE = {};

  private long[] a = NONE;

  private LongBatches(LongStream source) {
    super(source, true);
  }

  public static LongStream stream(LongStream source) {
    LongBatches batches = new LongBatches(source);
    return batches.standIn(StreamSupport.longStream(batches, source.isParallel()));
  }

  private Spliterator.OfLong elements() {
    return (Spliterator.OfLong) elements;
  }

  @Override
  int read(boolean parallel) {
    if (parallel) {
      a = StreamSupport.longStream(elements(), true).toArray();
      return a.length;
    }
    a = new long[capacity()];
    elements().forEachRemaining(this);
    return end;
  }

  @Override
  public void accept(long x) {
    if (end == a.length) {
      a = Arrays.copyOf(a, grown());
    }
    a[end++] = x;
  }

  @Override
  int sortMore(int count) {
    LongDispatch.partialSort(a, sortedEnd, end, sortedEnd + count);
    return sortedEnd + count;
  }

  @Override
  void sortRest(boolean parallel) {
    if (parallel) {
      LongParallelSort.sort(a, sortedEnd, end);
    } else {
      LongDispatch.sortOrHandOver(a, sortedEnd, end);
    }
  }

  @Override
  public boolean tryAdvance(LongConsumer action) {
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
  public void forEachRemaining(LongConsumer action) {
    Objects.requireNonNull(action);
    if (passesOn) {
      elements().forEachRemaining(action);
      return;
    }
    prepareAll();
    long[] a = this.a;
    int from = next;
    int to = end;
    next = to;
    for (int i = from; i < to; i++) {
      action.accept(a[i]);
    }
  }

  @Override
  public Spliterator.@Nullable OfLong trySplit() {
    if (passesOn) {
      return elements().trySplit();
    }
    int from = next;
    splitOff();
    return from == next ? null : Spliterators.spliterator(a, from, next, characteristics());
  }

  @Override
  public @Nullable Comparator<? super Long> getComparator() {
    return null;
  }
}

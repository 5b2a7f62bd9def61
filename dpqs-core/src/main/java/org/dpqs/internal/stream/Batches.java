package org.dpqs.internal.stream;

import java.util.Spliterator;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * What the sorted spliterators share: elements that are read on first need, and sorted batch by
 * batch.
 *
 * <pre>
 *   | handed out | sorted | greater than all those |
 *                ^        ^                        ^
 *               next   sortedEnd                  end
 * </pre>
 *
 * <p>Each batch costs a pass over what is left, so they grow fast: a reader who goes on to the end
 * pays for a few passes.
 */
abstract class Batches {
  /** So few are sorted whole: a pass and a batch would cost nearly as much. */
  private static final int MAX_WHOLE = 128;

  /** Sorting this many is cheap beside a pass over thousands, and they fill a page. */
  private static final int FIRST_BATCH = 128;

  private static final int MIN_BATCH = 32;
  private static final int GROWTH = 16;

  private static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  private final int characteristics;

  /**
   * The stream around this, which knows whether it is parallel by now; null once the elements are
   * read.
   */
  private @Nullable BaseStream<?, ?> unread;

  private boolean parallel;
  private int batch;
  int next;
  int sortedEnd;
  int end;

  Batches(boolean natural) {
    this.characteristics =
        Spliterator.ORDERED
            | Spliterator.SIZED
            | Spliterator.SUBSIZED
            | (natural ? Spliterator.SORTED : 0);
  }

  /**
   * Reads all elements from the source, and returns how many there are. On a short stream, doing
   * without {@code toArray} saves a fifth of all.
   */
  abstract int read(boolean parallel);

  /**
   * Sorts about so many more of the least elements, and at least one. Returns the new end of the
   * sorted ones.
   */
  abstract int sortMore(int count);

  /** Sorts all that is left. */
  abstract void sortRest(boolean parallel);

  /** Makes a stream on this spliterator stand for its source. */
  final <S extends BaseStream<?, S>> S standIn(S stream, BaseStream<?, ?> source) {
    unread = stream;
    return stream.onClose(source::close);
  }

  static int capacity(Spliterator<?> elements) {
    long size = elements.getExactSizeIfKnown();
    if (size > MAX_SIZE) {
      throw new IllegalArgumentException("a stream of " + size + " elements is too long to sort");
    }
    return size < 0 ? 16 : (int) size;
  }

  /** The next capacity, when all is full. */
  final int grown() {
    if (end == MAX_SIZE) {
      throw new IllegalArgumentException("the stream is too long to sort");
    }
    return (int) Math.min(MAX_SIZE, 2L * end + 16);
  }

  private void start() {
    if (unread != null) {
      parallel = unread.isParallel();
      unread = null;
      end = read(parallel);
    }
  }

  /** Whether there is a next element, which is then in its place. */
  final boolean prepareNext() {
    start();
    if (next == sortedEnd && next < end) {
      int left = end - next;
      batch =
          batch == 0
              ? Math.max(MIN_BATCH, Math.min(FIRST_BATCH, left / 24))
              : (int) Math.min(left, (long) GROWTH * batch);
      if (left <= MAX_WHOLE || (next > 0 && batch > left / 8)) {
        prepareAll();
      } else {
        sortedEnd = sortMore(batch);
      }
    }
    return next < end;
  }

  final void prepareAll() {
    start();
    if (sortedEnd < end) {
      sortRest(parallel);
      sortedEnd = end;
    }
  }

  /**
   * Skips sorted elements for another spliterator: the first batch, which may be all that is
   * wanted, and from then on half.
   */
  final void splitOff() {
    if (batch > 0) {
      prepareAll();
    }
    prepareNext();
    next = sortedEnd < end ? sortedEnd : (next + end) >>> 1;
  }

  public final long estimateSize() {
    start();
    return (long) end - next;
  }

  public final int characteristics() {
    return characteristics;
  }
}

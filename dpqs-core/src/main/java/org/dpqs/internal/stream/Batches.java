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
abstract class Batches implements Runnable {
  /** So few are sorted whole: a pass and a batch would cost nearly as much. */
  private static final int MAX_WHOLE = 128;

  /** Sorting this many is cheap beside a pass over thousands, and they fill a page. */
  private static final int FIRST_BATCH = 128;

  private static final int MIN_BATCH = 32;
  private static final int GROWTH = 16;

  private static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  /** What the source holds. */
  final Spliterator<?> elements;

  private BaseStream<?, ?> source;

  /**
   * Whether this stands for {@code sorted()} without a comparator. Only that trusts a source which
   * says that it is sorted, and only that says so of its result. A later {@code distinct()} then
   * looks at neighbours alone, so {@code Comparator.naturalOrder()} must not count.
   */
  final boolean natural;

  private final boolean bornParallel;
  private final int known;

  /**
   * Whether the source is sorted already, so that its elements are only passed on. They still go
   * through this spliterator, since the source may lack characteristics that the result must have.
   */
  final boolean passesOn;

  /** The stream around this, which knows whether it is parallel by now. */
  private @Nullable BaseStream<?, ?> stream;

  private boolean unread = true;
  private boolean parallel;
  private int batch;
  int next;
  int sortedEnd;
  int end;

  /** Uses up the source, and reads nothing. */
  Batches(BaseStream<?, ?> source, boolean natural) {
    this.source = source.onClose(this);
    this.natural = natural;
    this.bornParallel = source.isParallel();
    this.elements = this.source.spliterator();
    // Asking a parallel source would run its steps. It is read whole to tell its size instead.
    this.known = bornParallel ? Spliterator.SIZED : elements.characteristics();
    this.passesOn =
        natural && (known & Spliterator.SORTED) != 0 && elements.getComparator() == null;
  }

  /** Called when the source is closed. */
  @Override
  public final void run() {
    if (stream != null) {
      stream.close();
    }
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

  /** Makes a stream stand for its source. */
  final <S extends BaseStream<?, S>> S standIn(S stream) {
    this.stream = stream;
    return stream.onClose(source::close);
  }

  final int capacity() {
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
    if (unread) {
      settleMode();
      unread = false;
      end = read(parallel);
    }
  }

  private void settleMode() {
    parallel = stream.isParallel();
    if (bornParallel && !parallel) {
      source = source.sequential();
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
    if (next > 0) {
      prepareAll();
    }
    prepareNext();
    next = sortedEnd < end ? sortedEnd : (next + end) >>> 1;
  }

  /** A sequential stream asks this before its terminal operation, so it reads only if it must. */
  public final long estimateSize() {
    if (passesOn) {
      return elements.estimateSize();
    }
    if (unread) {
      settleMode();
      if (!parallel && (!bornParallel || elements.hasCharacteristics(Spliterator.SIZED))) {
        return elements.estimateSize();
      }
      prepareNext(); // In parallel, sorted() sorts even to count, and throws if it cannot.
    }
    return (long) end - next;
  }

  public final int characteristics() {
    int sized = Spliterator.SIZED | Spliterator.SUBSIZED;
    if (passesOn) {
      sized &= elements.characteristics(); // A tree knows its size only until it is split.
    } else if ((known & Spliterator.SIZED) == 0) {
      sized = 0;
    }
    return Spliterator.ORDERED
        | sized
        | (known & Spliterator.DISTINCT)
        | (natural ? Spliterator.SORTED : 0);
  }
}

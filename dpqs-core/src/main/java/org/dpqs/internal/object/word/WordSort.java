package org.dpqs.internal.object.word;

import java.util.Arrays;
import java.util.BitSet;
import org.dpqs.internal.column.Table;
import org.dpqs.internal.count.Sample;
import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.primitive.element.LongLoop;
import org.jspecify.annotations.Nullable;

/**
 * The positions of some rows, each with a word that stands for a part of its key, and the stable
 * sort of both by the words.
 *
 * <pre>
 *   a short range                  -> insertion
 *   one in order but for a few     -> move those
 *   one that the heap cannot copy  -> Count partitions in place
 *   any other                      -> deal them by the leading digit of their span,
 *                                     and each long bucket alike
 * </pre>
 *
 * <p>No input is bad for the last, since each pass takes at least seven bits off the span.
 */
public final class WordSort implements Step {
  private static final int MAX_INSERTED = 32;

  /**
   * A digit has two to four values for each row, up to so many bits. At 11, or with two digits in a
   * pass, skewed numbers and text take up to twice as long.
   */
  private static final int MAX_DIGIT_BITS = 16;

  /**
   * For more rows, such buckets would be slow to insert. So they get about 100 rows, and another
   * pass.
   */
  private static final int MAX_SIZE_BITS = 18;

  private static final int LONG_BUCKET_BITS = 7;

  /** It spares a million rows of few values that pass, and a third of their time. */
  private static final int CROWD_SAMPLE = 256;

  /**
   * A plain loop is called on so many, so that a first sort has it compiled early, and only once.
   */
  private static final int CHUNK = 48;

  /** So many rows may always be copied. */
  private static final int ALWAYS_COPIED = 16_384;

  /**
   * More are copied only if the heap has so much free for each, which is three times what that
   * takes.
   */
  private static final int FREE_BYTES_PER_ROW = 3 * (Long.BYTES + Integer.BYTES);

  /** A search for a place takes about as long as moving so many rows in a block. */
  private static final int MOVES_PER_SEARCH = 128;

  public final long[] words;
  public final int[] positions;

  /** The longest range that gets a second copy. The result is the same without one. */
  private final int maxCopied;

  // These grow as they are needed, and are used from their start.
  private long[] spareWords = {};
  private int[] sparePositions = {};
  private int[] counts = {};

  // The pass at hand.
  private long least;
  private long greatest;
  private int shift;

  private final Count count = new Count();
  private final Move move = new Move();

  /** For up to so many rows at a time. */
  public WordSort(int capacity) {
    this(new long[capacity], new int[capacity]);
  }

  public WordSort(long[] words, int[] positions) {
    this.words = words;
    this.positions = positions;
    this.maxCopied =
        words.length <= ALWAYS_COPIED || hasRoomFor(words.length) ? words.length : ALWAYS_COPIED;
  }

  /** Garbage counts as used, so it may say no where a collection would make room. */
  private static boolean hasRoomFor(int rows) {
    Runtime runtime = Runtime.getRuntime();
    long usable = runtime.maxMemory() - runtime.maxMemory() / 16; // A collector keeps some.
    long used = runtime.totalMemory() - runtime.freeMemory();
    return usable - used >= (long) FREE_BYTES_PER_ROW * rows;
  }

  /**
   * The stable order of some numbers, which it overwrites. If they are in order already it returns
   * null, which halves the time of sorting such input.
   */
  public static int @Nullable [] argsort(long[] numbers) {
    for (int i = 1; i < numbers.length; i++) {
      if (numbers[i] < numbers[i - 1]) {
        WordSort sort = new WordSort(numbers, new int[numbers.length]);
        sort.reset(numbers.length);
        sort.sort(0, numbers.length);
        return sort.positions;
      }
    }
    return null;
  }

  /** Puts so many rows into their first order. */
  public void reset(int size) {
    for (int i = 0; i < size; i = chunkEnd(i, size)) {
      number(i, chunkEnd(i, size));
    }
  }

  /** Sorts a range in which the positions of equal words ascend. */
  public void sort(int from, int to) {
    int size = to - from;
    if (size <= MAX_INSERTED) {
      insert(from, from, to);
    } else if (!tryMoveStrays(from, to)) {
      if (size <= maxCopied) {
        Step.call(this, from, to);
      } else {
        Table.sortPairs(words, positions, from, to); // It is not stable, but positions break ties.
      }
    }
  }

  /**
   * Inserts the words that fall, while that takes up to two moves for each word so far. It halves
   * the time of sorted rows with one appended. Merging longer stretches of order gains nothing on
   * the radix sort.
   */
  private boolean tryMoveStrays(int from, int to) {
    long moves = 0;
    for (int i = nextFall(from + 1, to); i < to; i = nextFall(i + 1, to)) {
      long word = words[i];
      int position = positions[i];
      int slot = firstAbove(from, i, word);
      moves += MOVES_PER_SEARCH + i - slot;
      if (moves > 2L * (i - from)) {
        return false;
      }
      System.arraycopy(words, slot, words, slot + 1, i - slot);
      System.arraycopy(positions, slot, positions, slot + 1, i - slot);
      words[slot] = word;
      positions[slot] = position;
    }
    return true;
  }

  private int nextFall(int from, int to) {
    int i = from;
    while (i < to && words[i] >= words[i - 1]) {
      i++;
    }
    return i;
  }

  /** One pass of the radix sort, and then the same for each long bucket. */
  @Override
  public void run(int from, int to) {
    // With both ends in, rising or falling words seldom take a branch.
    least = Math.min(words[from], words[to - 1]);
    greatest = Math.max(words[from], words[to - 1]);
    for (int i = from; i < to; i = chunkEnd(i, to)) {
      findExtremes(i, chunkEnd(i, to));
    }
    if (least == greatest) {
      return;
    }
    shift = shiftFor(digitBits(from, to));
    deal(from, to, (int) ((greatest - least) >>> shift) + 1);
    if (shift > 0) {
      sortBuckets(from, to, least, shift);
    }
  }

  private int digitBits(int from, int to) {
    int sizeBits = Integer.SIZE - Integer.numberOfLeadingZeros(to - from);
    boolean inTwoPasses = sizeBits > MAX_SIZE_BITS && !seemsCrowded(from, to);
    return Math.min(MAX_DIGIT_BITS, inTwoPasses ? sizeBits - LONG_BUCKET_BITS : sizeBits + 1);
  }

  private int shiftFor(int digitBits) {
    return Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(greatest - least) - digitBits);
  }

  /**
   * Whether a sample falls into so few buckets of the widest digit that those will be long anyway.
   */
  private boolean seemsCrowded(int from, int to) {
    int shift = shiftFor(MAX_DIGIT_BITS);
    BitSet seen = new BitSet();
    for (int i = 0; i < CROWD_SAMPLE; i++) {
      seen.set(
          (int) ((words[Sample.index(from, (to - from) / CROWD_SAMPLE, i)] - least) >>> shift));
    }
    return seen.cardinality() < CROWD_SAMPLE - CROWD_SAMPLE / 8;
  }

  private void deal(int from, int to, int buckets) {
    if (counts.length < buckets) {
      counts = new int[Integer.highestOneBit(2 * buckets - 1)];
    } else {
      Arrays.fill(counts, 0, buckets, 0);
    }
    makeSpare(to - from);
    count.all(from, to);
    for (int i = 0, offset = 0; i < buckets; i += CHUNK) {
      offset = toOffsets(i, chunkEnd(i, buckets), offset);
    }
    move.all(from, to);
    System.arraycopy(spareWords, 0, words, from, to - from);
    System.arraycopy(sparePositions, 0, positions, from, to - from);
  }

  /**
   * Sorts each long bucket by itself, and the short ones between those by one insertion. A long one
   * holds two probes in a row.
   */
  private void sortBuckets(int from, int to, long least, int shift) {
    int unsorted = from;
    for (int probe = from, next; to - probe > MAX_INSERTED / 2; probe = next) {
      next = probe + MAX_INSERTED / 2;
      long bucket = (words[probe] - least) >>> shift;
      if ((words[next] - least) >>> shift == bucket) {
        int start = probe;
        while (start > unsorted && (words[start - 1] - least) >>> shift == bucket) {
          start--;
        }
        long last = least + ((bucket + 1) << shift) - 1; // That of the last bucket may overflow.
        next = last < words[next] ? to : firstAbove(next, to, last);
        if (next - start > MAX_INSERTED) {
          insertInChunks(unsorted, start);
          Step.call(this, start, next);
          unsorted = next;
        }
      }
    }
    insertInChunks(unsorted, to);
  }

  private void insertInChunks(int from, int to) {
    for (int i = from; i < to; i = chunkEnd(i, to)) {
      insert(from, i, chunkEnd(i, to));
    }
  }

  /** Where the first group of equal words from an index on starts; or {@code to}. */
  public int groupStart(int from, int to) {
    long[] words = this.words;
    for (int i = from; i < to - 1; i++) {
      if (words[i] == words[i + 1]) {
        return i;
      }
    }
    return to;
  }

  public int groupEnd(int start, int to) {
    return firstAbove(start + 2, to, words[start]);
  }

  /**
   * The first index of a sorted range whose word is above a limit. It searches in steps that
   * double.
   */
  private int firstAbove(int from, int to, long limit) {
    int low = from;
    int high = to;
    while (low < high) {
      int probe = high < to ? (low + high) >>> 1 : low + Math.min(low - from, to - 1 - low);
      if (words[probe] <= limit) {
        low = probe + 1;
      } else {
        high = probe;
      }
    }
    return low;
  }

  /**
   * It is made at most twice: a short one may serve all groups, where the first key is in order.
   */
  private void makeSpare(int length) {
    if (spareWords.length < length) {
      int size = length <= maxCopied / 32 ? maxCopied / 32 : maxCopied;
      spareWords = new long[size];
      sparePositions = new int[size];
    }
  }

  // The loops.

  private static int chunkEnd(int from, int to) {
    return to - from > CHUNK ? from + CHUNK : to;
  }

  private void number(int from, int to) {
    for (int i = from; i < to; i++) {
      positions[i] = i;
    }
  }

  private void findExtremes(int from, int to) {
    long[] words = this.words;
    long min = least;
    long max = greatest;
    for (int i = from; i < to; i++) {
      long word = words[i];
      if (word < min) {
        min = word;
      } else if (word > max) {
        max = word;
      }
    }
    least = min;
    greatest = max;
  }

  /** Turns some counters into the offsets of their buckets, and returns the next offset. */
  private int toOffsets(int from, int to, int first) {
    int[] counts = this.counts;
    int offset = first;
    for (int bucket = from; bucket < to; bucket++) {
      int size = counts[bucket];
      counts[bucket] = offset;
      offset += size;
    }
    return offset;
  }

  /** Inserts the rows of [next, to) into the sorted [from, next). */
  private void insert(int from, int next, int to) {
    long[] words = this.words;
    int[] positions = this.positions;
    for (int i = Math.max(next, from + 1); i < to; i++) {
      long word = words[i];
      if (word < words[i - 1]) {
        int position = positions[i];
        int slot = i;
        do {
          words[slot] = words[slot - 1];
          positions[slot] = positions[slot - 1];
        } while (--slot > from && word < words[slot - 1]);
        words[slot] = word;
        positions[slot] = position;
      }
    }
  }

  /**
   * Counts the words of each bucket. Inlined, this loop and the next make a pass a third slower.
   */
  private final class Count extends LongLoop {
    void all(int from, int to) {
      over(words, from, to);
    }

    @Override
    protected int run(long[] words, int from, int to) {
      int[] counts = WordSort.this.counts;
      long least = WordSort.this.least;
      int shift = WordSort.this.shift;
      for (int i = from; i < to; i++) {
        counts[(int) ((words[i] - least) >>> shift)]++;
      }
      return to;
    }
  }

  /** Moves each row to the next place of its bucket, in the spare. */
  private final class Move extends LongLoop {
    void all(int from, int to) {
      over(words, from, to);
    }

    @Override
    protected int run(long[] words, int from, int to) {
      int[] positions = WordSort.this.positions;
      long[] spareWords = WordSort.this.spareWords;
      int[] sparePositions = WordSort.this.sparePositions;
      int[] counts = WordSort.this.counts;
      long least = WordSort.this.least;
      int shift = WordSort.this.shift;
      for (int i = from; i < to; i++) {
        long word = words[i];
        int slot = counts[(int) ((word - least) >>> shift)]++;
        spareWords[slot] = word;
        sparePositions[slot] = positions[i];
      }
      return to;
    }
  }
}

package org.dpqs.internal.primitive.distribution;

import org.dpqs.internal.count.Split;
import org.dpqs.internal.primitive.element.Jit;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongStep;
import org.jspecify.annotations.Nullable;

/**
 * Counts up to eight common values in registers, sorts the other elements as usual, and writes the
 * values back among them. On JDK 25 it takes five values of ints twice as fast as the tally does,
 * or more.
 *
 * <p>A block without others is only read, in loops that C2 vectorizes. From any other block the
 * values are removed one after the other, in ever shorter passes.
 *
 * <pre>
 *   | others | room of the counted | unseen |
 *            ^                     ^
 *           kept                  seen
 * </pre>
 */
public final class LongFewValues implements LongStep {
  /** The first block shows whether there are others. */
  private static final int FIRST_BLOCK = 256;

  /** Stays in the L1 cache for all its passes. */
  private static final int BLOCK = 2048;

  /** Before JDK 21, the tally is faster than more passes than these values take. */
  private static final int MAX_SLOWLY_COUNTED = 24 / Long.BYTES;

  /** Null while it is in use, since sorting the others may come here again. */
  private @Nullable LongCensus spare;

  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int to) {
    LongCensus census = spare != null ? spare : new LongCensus();
    spare = null;
    census.begin(engine.survey);
    boolean sorted = trySort(census, engine, a, from, to);
    spare = census;
    return sorted;
  }

  private static boolean trySort(LongCensus census, LongEngine engine, long[] a, int from, int to) {
    int maxCounted = maxCounted(to - from);
    int maxPasses = maxPasses(engine, to - from);
    boolean removalPays = census.known() < 2 * maxPasses; // k values take (k + 1) / 2 passes.
    // In a short range, looking for a second value costs more than it is likely to gain.
    boolean othersAreRare = census.known() > 1 || to - from >= LongTally.MIN_SIZE;
    int kept = from;
    int seen = from;
    for (boolean pays = true; pays && seen < to; ) {
      int start = seen;
      seen += Math.min(start == from ? FIRST_BLOCK : BLOCK, to - start);
      if (othersAreRare
          && census.known() <= maxCounted
          && census.tryCount(a, start, seen, maxCounted)) {
        continue;
      }
      if (start == from && !removalPays) {
        return false;
      }
      int block = seen - start;
      int allowed = Math.max(1, maxPasses) * block;
      int end = seen;
      for (int value = 0; pays && value < census.known(); value++) {
        pays = allowed > 0 || end - start < block / 8;
        allowed -= end - start;
        end = census.remove(value, a, start, end, kept);
        start = kept;
      }
      othersAreRare = end - kept <= 1;
      kept = end;
    }
    int othersEnd = kept + (to - seen);
    if (Split.isBad(othersEnd - from, to - from)) {
      census.writeBack(a, kept, kept, seen);
      return false;
    }
    System.arraycopy(a, seen, a, kept, to - seen);
    if (othersEnd > from) {
      engine.sort(a, from, othersEnd);
    }
    census.writeBack(a, from, othersEnd, to);
    return true;
  }

  /** How many values are counted faster than the tally or a leaf would sort them. */
  private static int maxCounted(int size) {
    if (!LongElements.SUMS_IN_VECTORS) {
      return 0;
    }
    return Jit.FAST_SUMS || size < LongTally.MIN_SIZE ? LongCensus.MAX_VALUES : MAX_SLOWLY_COUNTED;
  }

  /** How many passes of removal cost as much as the next best step. */
  private static int maxPasses(LongEngine engine, int size) {
    if (engine.canHandOver()) {
      return 0;
    }
    if (engine.kernels.lanes >= LongKernels.WIDE && !engine.survey.isCommon(4)) {
      return 1;
    }
    return size < LongTally.MIN_SIZE ? 4 : 2;
  }
}

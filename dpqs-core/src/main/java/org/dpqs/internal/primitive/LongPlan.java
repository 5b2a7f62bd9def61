package org.dpqs.internal.primitive;

import org.dpqs.internal.count.Split;
import org.dpqs.internal.primitive.distribution.LongCommonValue;
import org.dpqs.internal.primitive.distribution.LongSpreadingLeaf;
import org.dpqs.internal.primitive.distribution.LongTally;
import org.dpqs.internal.primitive.distribution.LongTwoValues;
import org.dpqs.internal.primitive.distribution.LongWidePass;
import org.dpqs.internal.primitive.element.LongRangeJob;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongKernels.Partitions;
import org.dpqs.internal.primitive.quicksort.LongNetworks;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;
import org.dpqs.internal.primitive.quicksort.LongRunStep;
import org.dpqs.internal.primitive.quicksort.LongStep;
import org.dpqs.internal.primitive.quicksort.LongSurvey;
import org.dpqs.internal.primitive.runs.LongFirstRun;
import org.dpqs.internal.primitive.runs.LongInsertion;
import org.dpqs.internal.primitive.runs.LongMerge;
import org.dpqs.internal.primitive.runs.LongMergingLeaf;
import org.dpqs.internal.primitive.runs.LongNearOrder;
import org.dpqs.internal.primitive.runs.LongRunMerge;
import org.dpqs.internal.primitive.runs.LongRuns;
import org.dpqs.internal.primitive.runs.LongStrays;
import org.jspecify.annotations.Nullable;

/**
 * The whole plan: which step sorts which range. All choosing is done here, from one {@link
 * LongSurvey}. docs/how-it-works.md says what each step gains.
 */
public final class LongPlan implements LongStep {
  /** Up to this size, moving a stray to its place beats setting it aside. */
  private static final int MAX_INSERTION = 128;

  /** Random input has no first run of this length. */
  private static final int LONG_RUN = 32;

  // Not constants, or the JIT would know their classes and inline them all.
  private final LongRunStep mergeRuns = new LongRunMerge();
  private final LongRunStep mergeStrays;
  private final LongStep nearOrder = new LongNearOrder();
  private final LongStep twoValues = new LongTwoValues();
  private final LongStep commonValue = new LongCommonValue();
  private final LongStep tally = new LongTally();
  private final LongStep spread = new LongSpreadingLeaf();
  private final LongStep widePass = new LongWidePass();
  private final LongStep mergeNetworks = new LongMergingLeaf();

  private LongPlan(@Nullable LongRangeJob sortStrays) {
    mergeStrays = new LongStrays(sortStrays);
  }

  /** An engine that follows this plan. */
  public static LongEngine newEngine(LongKernels kernels) {
    LongPlan plan = new LongPlan(null);
    return new LongEngine(kernels, plan, plan.new Leaves(), new LongMerge());
  }

  /** Sorts a tiny range, or a short one that is nearly sorted. These need no engine. */
  public static boolean trySortShort(long[] a, int from, int to) {
    int size = to - from;
    if (4 < size
        && size <= MAX_INSERTION
        && LongRuns.startsNearlyAscending(a, from, to)
        && LongInsertion.trySort(a, from, to)) {
      return true;
    }
    if (size <= LongNetworks.LIMIT) {
      LongNetworks.sort(a, from, to);
    }
    return size <= LongNetworks.LIMIT;
  }

  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int to) {
    int size = to - from;
    int runEnd =
        size > LongNetworks.LIMIT && LongRuns.startsMonotone(a, from)
            ? LongFirstRun.make(engine.kernels, a, from, to)
            : from + 1;
    if (runEnd == to) {
      return true;
    }
    if (size <= engine.kernels.maxSmall) {
      engine.kernels.sortSmall(a, from, to);
    } else if (!tryOrder(engine, a, from, runEnd, to) && !tryLeaf(engine, a, from, to)) {
      LongQuicksort.split(engine, a, from, to, Split.badSplitAllowance(size));
    }
    return true;
  }

  /** Surveys a range, and uses the order that goes on after its first run. */
  private boolean tryOrder(LongEngine engine, long[] a, int from, int runEnd, int to) {
    int size = to - from;
    LongSurvey survey = engine.survey.take(a, from, to);
    int run = runEnd - from;
    // A common value looks like a sorted bulk, but is split off faster than strays are found.
    boolean bulk =
        survey.isCommon(5)
            ? run > Math.max(2 * LONG_RUN, size / 8)
            : run >= Math.min(LONG_RUN, size / 3) || survey.mostlyRises();
    boolean merges = bulk && size >= engine.kernels.minLeaf;
    return (merges && engine.risk(mergeRuns, a, from, runEnd, to))
        || (merges
            && size >= LongSurvey.MIN_SAMPLED
            && engine.risk(mergeStrays, a, from, runEnd, to))
        || (size > LongKernels.MAX_SPREAD && engine.run(nearOrder, a, from, to));
  }

  /** Spares a range that has been surveyed its partition. */
  private boolean tryLeaf(LongEngine engine, long[] a, int from, int to) {
    return switch (engine.survey.kind(to - from, engine.maxSpread())) {
      case DOMINATED -> engine.risk(commonValue, a, from, to) || trySpread(engine, a, from, to);
      case TWO_VALUES -> engine.run(twoValues, a, from, to) || tryFewValues(engine, a, from, to);
      case FEW_VALUES -> tryFewValues(engine, a, from, to);
      case DENSE -> trySpread(engine, a, from, to);
      case MIXED -> tryTally(engine, a, from, to) || trySpread(engine, a, from, to);
    };
  }

  private boolean tryFewValues(LongEngine engine, long[] a, int from, int to) {
    return engine.kernels.partitions != Partitions.WIDE_VECTORS
        && (tryTally(engine, a, from, to)
            || (engine.survey.hasCommonValue() && engine.risk(commonValue, a, from, to))
            || trySpread(engine, a, from, to));
  }

  /** The tally takes a larger sample of its own, and finds repeats that the survey cannot. */
  private boolean tryTally(LongEngine engine, long[] a, int from, int to) {
    return to - from >= LongTally.MIN_SIZE && engine.run(tally, a, from, to);
  }

  private boolean trySpread(LongEngine engine, long[] a, int from, int to) {
    int size = to - from;
    return size >= engine.kernels.minLeaf
        && ((LongSpreadingLeaf.MIN_SIZE <= size
                && size <= engine.maxSpread()
                && engine.risk(spread, a, from, to))
            || (size <= LongMergingLeaf.LIMIT && engine.run(mergeNetworks, a, from, to)));
  }

  /**
   * Only for a part: the first partition cuts off what equally wide buckets would crowd into one.
   */
  private boolean tryWidePass(LongEngine engine, long[] a, int from, int to) {
    return to - from >= LongWidePass.MIN_SIZE
        && engine.kernels.partitions == Partitions.SCALAR
        && engine.risk(widePass, a, from, to);
  }

  /** The plan for a part that a partition has left. */
  private final class Leaves implements LongStep {
    @Override
    public boolean trySort(LongEngine engine, long[] a, int from, int to) {
      engine.earn(to - from);
      if (to - from < engine.kernels.minLeaf) {
        return false;
      }
      engine.survey.take(a, from, to);
      return tryLeaf(engine, a, from, to) || tryWidePass(engine, a, from, to);
    }
  }

  /** For a caller with threads to spare: only the steps that need about one pass beat them. */
  public static boolean trySortInOnePass(
      LongEngine engine, LongRangeJob sortStrays, long[] a, int from, int to) {
    LongPlan plan = new LongPlan(sortStrays);
    int runEnd = LongFirstRun.make(engine.kernels, a, from, to);
    return runEnd == to
        || plan.tryOrder(engine, a, from, runEnd, to)
        || engine.run(plan.tally, a, from, to);
  }
}

package org.dpqs.internal.primitive;

import org.dpqs.internal.count.Split;
import org.dpqs.internal.primitive.distribution.LongCommonValue;
import org.dpqs.internal.primitive.distribution.LongSpreadingLeaf;
import org.dpqs.internal.primitive.distribution.LongTally;
import org.dpqs.internal.primitive.distribution.LongTwoValues;
import org.dpqs.internal.primitive.element.LongRangeJob;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongNetworks;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;
import org.dpqs.internal.primitive.quicksort.LongStep;
import org.dpqs.internal.primitive.quicksort.LongSurvey;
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
  private final LongStep mergeRuns = new LongRunMerge();
  private final LongStep mergeStrays;
  private final LongStep nearOrder = new LongNearOrder();
  private final LongStep twoValues = new LongTwoValues();
  private final LongStep commonValue = new LongCommonValue();
  private final LongStep tally = new LongTally();
  private final LongStep spread = new LongSpreadingLeaf();
  private final LongStep mergeNetworks = new LongMergingLeaf();

  private LongPlan(@Nullable LongRangeJob sortStrays) {
    mergeStrays = new LongStrays(sortStrays);
  }

  /** An engine that follows this plan. */
  public static LongEngine newEngine(LongKernels kernels) {
    LongPlan plan = new LongPlan(null);
    return new LongEngine(kernels, plan, plan.new Leaves(), new LongMerge());
  }

  /**
   * Sorts a range of any values if it needs no engine: a tiny one, or a short one that is nearly
   * sorted.
   */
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
    if (to - from <= LongNetworks.LIMIT) {
      LongNetworks.sort(a, from, to);
    } else if (!tryOrder(engine, a, from, to) && !tryLeaf(engine, a, from, to)) {
      LongQuicksort.split(engine, a, from, to, Split.badSplitAllowance(to - from));
    }
    return true;
  }

  /**
   * For a caller with threads to spare: only the steps that beat them, since they need about one
   * pass.
   */
  public static boolean trySortInOnePass(
      LongEngine engine, LongRangeJob sortStrays, long[] a, int from, int to) {
    LongPlan plan = new LongPlan(sortStrays);
    return plan.tryOrder(engine, a, from, to) || engine.run(plan.tally, a, from, to);
  }

  /** Uses the order that is there. If that is not enough, the range has been sampled. */
  private boolean tryOrder(LongEngine engine, long[] a, int from, int to) {
    int size = to - from;
    LongKernels kernels = engine.kernels;
    LongSurvey survey = engine.survey;
    long first = a[from];
    boolean monotone = LongRuns.startsAscending(a, from) || LongRuns.startsDescending(a, from);
    survey.runEnd = monotone ? LongRuns.makeRun(kernels, a, from, to) : from + 1;
    int run = survey.runEnd - from;
    if (run == size) {
      return true;
    }
    boolean orderly = run >= Math.min(LONG_RUN, size / 3);
    boolean bulk = size < LongSurvey.MIN_SAMPLED ? orderly : run > Math.max(2 * LONG_RUN, size / 8);
    if (bulk && tryMerging(engine, a, from, to)) {
      return true;
    }
    if (size < LongSurvey.MIN_SAMPLED) {
      return false;
    }
    survey.sample(a, from, to);
    if (survey.isCommon(5)) {
      // Such a value looks like a sorted bulk, but is split off faster than strays are found.
      return false;
    }
    if (!bulk && survey.mostlyFalls()) { // The steps find strays only in rising keys.
      kernels.mirror(a, from, from + run, a[from] == first ? 0 : run / 2);
      kernels.mirror(a, from, to, size / 2);
      survey.runEnd = LongRuns.makeRun(kernels, a, from, to);
    }
    return (!bulk
            && (orderly || survey.mostlyFalls() || survey.mostlyRises())
            && tryMerging(engine, a, from, to))
        || (size > LongKernels.MAX_SPREAD && engine.run(nearOrder, a, from, to));
  }

  private boolean tryMerging(LongEngine engine, long[] a, int from, int to) {
    return to - from >= minLeaf(engine.kernels)
        && (engine.risk(mergeRuns, a, from, to)
            || (to - from >= LongSurvey.MIN_SAMPLED && engine.risk(mergeStrays, a, from, to)));
  }

  /** Spares a range its partition. A long one must have been sampled. */
  private boolean tryLeaf(LongEngine engine, long[] a, int from, int to) {
    int size = to - from;
    LongKernels kernels = engine.kernels;
    LongSurvey survey = engine.survey;
    boolean sampled = size >= LongSurvey.MIN_SAMPLED;
    boolean dominated = sampled && survey.isCommon(5);
    if (size <= kernels.maxSmall) {
      kernels.sortSmall(a, from, to);
      return true;
    }
    if (sampled
        && survey.hasTwoValues()
        && !survey.isCommon(7)
        && engine.run(twoValues, a, from, to)) {
      return true;
    }
    if (kernels.wide && !dominated && (size < minLeaf(kernels) || survey.hasFewValues())) {
      return false;
    }
    boolean spreads =
        LongSpreadingLeaf.MIN_SIZE <= size
            && size <= Math.min(engine.capacity(), kernels.maxSpread);
    boolean tallies =
        size >= LongTally.MIN_SIZE
            && !dominated
            && (!spreads || survey.hasFewValues() || !survey.isDense(size));
    return (tallies && engine.run(tally, a, from, to))
        || ((sampled ? survey.isCommon(3) : survey.glance(a, from, to))
            && engine.risk(commonValue, a, from, to))
        || (spreads && engine.risk(spread, a, from, to))
        || (size <= LongMergingLeaf.LIMIT && engine.run(mergeNetworks, a, from, to));
  }

  /** Wide kernels sort a shorter range faster by partitions and networks. */
  private static int minLeaf(LongKernels kernels) {
    return kernels.wide ? 4 * kernels.maxSmall : 0;
  }

  /** The plan for a part that a partition has left. */
  private final class Leaves implements LongStep {
    @Override
    public boolean trySort(LongEngine engine, long[] a, int from, int to) {
      engine.earn(to - from);
      if (to - from < minLeaf(engine.kernels)) {
        return false;
      }
      if (to - from >= LongSurvey.MIN_SAMPLED) {
        engine.survey.sample(a, from, to);
      }
      return tryLeaf(engine, a, from, to);
    }
  }
}

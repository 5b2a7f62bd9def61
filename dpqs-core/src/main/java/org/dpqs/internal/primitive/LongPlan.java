package org.dpqs.internal.primitive;

import org.dpqs.internal.count.Split;
import org.dpqs.internal.primitive.distribution.LongFewValues;
import org.dpqs.internal.primitive.distribution.LongSpreadingLeaf;
import org.dpqs.internal.primitive.distribution.LongTally;
import org.dpqs.internal.primitive.distribution.LongWidePass;
import org.dpqs.internal.primitive.element.LongRangeJob;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongNetworks;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;
import org.dpqs.internal.primitive.quicksort.LongRunStep;
import org.dpqs.internal.primitive.quicksort.LongStep;
import org.dpqs.internal.primitive.quicksort.LongSurvey;
import org.dpqs.internal.primitive.quicksort.LongSurvey.Kind;
import org.dpqs.internal.primitive.runs.LongFirstRun;
import org.dpqs.internal.primitive.runs.LongInsertion;
import org.dpqs.internal.primitive.runs.LongMergingLeaf;
import org.dpqs.internal.primitive.runs.LongNearOrder;
import org.dpqs.internal.primitive.runs.LongRunMerge;
import org.dpqs.internal.primitive.runs.LongRuns;
import org.dpqs.internal.primitive.runs.LongStrays;
import org.jspecify.annotations.Nullable;

/**
 * The whole plan: which step sorts which range. All choosing is done here, from one {@link
 * LongSurvey}. Each step says what it gains: how much longer the input that it names takes without
 * it.
 */
public final class LongPlan implements LongStep {
  /** Up to this size, moving a stray to its place beats setting it aside. */
  private static final int MAX_INSERTION = 128;

  /** Random input has no first run of this length. */
  private static final int LONG_RUN = 32;

  /**
   * In a shorter range, a count that fails wastes more than one that works gains on native code.
   */
  private static final int MIN_COUNTED_BESIDE_NATIVE = 512;

  private final LongStep byKind = new ByKind();

  // Each step is loaded when a range first needs it.
  // Random keys need the tally's sample and two more steps.
  private @Nullable LongFirstRun firstRun;
  private @Nullable LongRunStep mergeRuns;
  private @Nullable LongRunStep mergeStrays;
  private @Nullable LongStep nearOrder;
  private @Nullable LongStep fewValues;
  private @Nullable LongStep tally;
  private @Nullable LongStep spread;
  private @Nullable LongStep widePass;
  private @Nullable LongStep mergeNetworks;

  private LongPlan() {}

  /** An engine that follows this plan. */
  public static LongEngine newEngine(LongKernels kernels) {
    LongPlan plan = new LongPlan();
    return new LongEngine(kernels, plan, plan.new Leaves());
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
    int runEnd = from + 1;
    if (size > LongNetworks.LIMIT && LongRuns.startsMonotone(a, from)) {
      if (engine.run(firstRun(), a, from, to)) {
        return true;
      }
      runEnd = firstRun.end();
    }
    if (size <= engine.kernels.maxSmall) {
      engine.kernels.sortSmall(a, from, to);
    } else if (!tryOrder(engine, a, from, runEnd, to) && !engine.run(byKind, a, from, to)) {
      LongQuicksort.split(engine, a, from, to, Split.badSplitAllowance(size));
    }
    return true;
  }

  /** Surveys a range, and uses the order that goes on after its first run. */
  private boolean tryOrder(LongEngine engine, long[] a, int from, int runEnd, int to) {
    int size = to - from;
    LongSurvey survey = engine.takeSurvey(a, from, to);
    int run = runEnd - from;
    // A common value looks like a sorted bulk, but is split off faster than strays are found.
    boolean bulk =
        survey.isCommon(5)
            ? run > Math.max(2 * LONG_RUN, size / 8)
            : run >= Math.min(LONG_RUN, size / 3) || survey.mostlyRises();
    boolean merges = bulk && size >= engine.kernels.minLeaf;
    return (merges && engine.risk(mergeRuns(), a, from, runEnd, to))
        || (merges
            && size >= LongSurvey.MIN_SAMPLED
            && engine.risk(mergeStrays(), a, from, runEnd, to))
        || (size > LongKernels.MAX_SPREAD
            && LongRuns.hasTrend(a, from, to)
            && engine.run(nearOrder(), a, from, to));
  }

  /** Spares a range that has been surveyed its partition. As a step, it is compiled only once. */
  private final class ByKind implements LongStep {
    @Override
    public boolean trySort(LongEngine engine, long[] a, int from, int to) {
      Kind kind = engine.survey.kind(to - from, engine.maxSpread());
      boolean countable = kind == Kind.FEW_VALUES || kind == Kind.DOMINATED;
      boolean counts =
          countable && (to - from >= MIN_COUNTED_BESIDE_NATIVE || !engine.canHandOver());
      if (counts && engine.risk(fewValues(), a, from, to)) {
        return true;
      }
      if (engine.canHandOver() && (countable || isCrowded(engine.survey, to - from))) {
        return engine.handOver(a, from, to);
      }
      if (kind == Kind.FEW_VALUES || kind == Kind.REPEATING) {
        return tryRepeating(engine, a, from, to, !countable);
      }
      return (kind != Kind.DENSE && tryTally(engine, a, from, to))
          || trySpread(engine, a, from, to);
    }
  }

  /**
   * Buckets do not part keys that crowd, and native code sorts those up to twice as fast. From
   * twice its least size, the tally is faster on values that are about equally common.
   */
  private static boolean isCrowded(LongSurvey survey, int size) {
    return survey.repeatsOften()
        ? size < 2 * LongTally.MIN_SIZE || survey.isCommon(3)
        : survey.hasCommonValue() || survey.hasClusters();
  }

  private boolean tryRepeating(LongEngine engine, long[] a, int from, int to, boolean uncounted) {
    return engine.kernels.lanes < LongKernels.WIDE
        && (tryTally(engine, a, from, to)
            || (uncounted
                && engine.survey.hasCommonValue()
                && engine.risk(fewValues(), a, from, to))
            || trySpread(engine, a, from, to));
  }

  /** The tally takes a larger sample of its own, and finds repeats that the survey cannot. */
  private boolean tryTally(LongEngine engine, long[] a, int from, int to) {
    return to - from >= LongTally.MIN_SIZE && engine.run(tally(), a, from, to);
  }

  private boolean trySpread(LongEngine engine, long[] a, int from, int to) {
    int size = to - from;
    return size >= engine.kernels.minLeaf
        && ((LongSpreadingLeaf.MIN_SIZE <= size
                && size <= engine.maxSpread()
                && engine.risk(spread(), a, from, to))
            || (size <= LongMergingLeaf.LIMIT && engine.run(mergeNetworks(), a, from, to)));
  }

  /**
   * Only for a part: the first partition cuts off what equally wide buckets would crowd into one.
   */
  private boolean tryWidePass(LongEngine engine, long[] a, int from, int to) {
    return to - from >= LongWidePass.MIN_SIZE
        && engine.kernels.lanes == 1
        && engine.risk(widePass(), a, from, to);
  }

  /** The plan for a part that a partition has left. */
  private final class Leaves implements LongStep {
    @Override
    public boolean trySort(LongEngine engine, long[] a, int from, int to) {
      engine.earn(to - from);
      if (to - from < engine.kernels.minLeaf) {
        return false;
      }
      engine.takeSurvey(a, from, to);
      return engine.run(byKind, a, from, to) || tryWidePass(engine, a, from, to);
    }
  }

  /** For a caller with threads to spare: only the steps that need about one pass beat them. */
  public static boolean trySortInOnePass(
      LongEngine engine, LongRangeJob sortStrays, long[] a, int from, int to) {
    LongPlan plan = new LongPlan();
    plan.mergeStrays = new LongStrays(sortStrays);
    return engine.run(plan.firstRun(), a, from, to)
        || plan.tryOrder(engine, a, from, plan.firstRun.end(), to)
        || engine.run(plan.tally(), a, from, to);
  }

  private LongFirstRun firstRun() {
    firstRun = firstRun != null ? firstRun : new LongFirstRun();
    return firstRun;
  }

  private LongRunStep mergeRuns() {
    mergeRuns = mergeRuns != null ? mergeRuns : new LongRunMerge();
    return mergeRuns;
  }

  private LongRunStep mergeStrays() {
    mergeStrays = mergeStrays != null ? mergeStrays : new LongStrays(null);
    return mergeStrays;
  }

  private LongStep nearOrder() {
    nearOrder = nearOrder != null ? nearOrder : new LongNearOrder();
    return nearOrder;
  }

  private LongStep fewValues() {
    fewValues = fewValues != null ? fewValues : new LongFewValues();
    return fewValues;
  }

  private LongStep tally() {
    tally = tally != null ? tally : new LongTally();
    return tally;
  }

  private LongStep spread() {
    spread = spread != null ? spread : new LongSpreadingLeaf();
    return spread;
  }

  private LongStep widePass() {
    widePass = widePass != null ? widePass : new LongWidePass();
    return widePass;
  }

  private LongStep mergeNetworks() {
    mergeNetworks = mergeNetworks != null ? mergeNetworks : new LongMergingLeaf();
    return mergeNetworks;
  }
}

package org.dpqs.patterns;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;

/** The named inputs of tests, benchmarks and examples. */
@SuppressWarnings("ImmutableEnumChecker") // The recipes have no state.
public enum Pattern implements Shape {
  /** Uniform over the whole type; for floating point, uniform in value and of both signs. */
  RANDOM(Kind.RANDOM, k -> k.pool(k.n)),
  /** Every bit random: as RANDOM for integers, and all magnitudes for floating point. */
  RANDOM_BITS(Kind.RANDOM, k -> k.pool(k.n)),
  PERMUTATION(Kind.RANDOM, k -> k.permutation(k.n)),
  GAUSSIAN(Kind.RANDOM, k -> k.each(i -> k.scaled(k.random.nextGaussian()))),

  DISTINCT_2(Kind.FEW_VALUES, k -> k.drawn(k.pool(2))),
  DISTINCT_5(Kind.FEW_VALUES, k -> k.drawn(k.pool(5))),
  DISTINCT_16(Kind.FEW_VALUES, k -> k.drawn(k.pool(16))),
  DISTINCT_100(Kind.FEW_VALUES, k -> k.drawn(k.pool(100))),
  DISTINCT_1024(Kind.FEW_VALUES, k -> k.drawn(k.pool(1024))),
  /** Two numbers below 16, in the halves of the type. */
  PAIRS(Kind.FEW_VALUES, k -> k.each(i -> k.pair(16))),

  /** 95% zeros among random keys. */
  MOSTLY_ZERO(Kind.DOMINANT, k -> k.mostly(95, 0)),
  /** 75% zeros among positive keys. */
  MOSTLY_LEAST(Kind.DOMINANT, k -> k.each(i -> k.percent(75) ? 0 : k.positive())),
  HALF_ONE_VALUE(Kind.DOMINANT, k -> k.mostly(50, k.any())),
  MOSTLY_THREE(Kind.DOMINANT, k -> k.mostly(90, k.pool(3))),
  /** Seven in eight are one value, which lies amid the others. */
  MOSTLY_MIDDLE(Kind.DOMINANT, k -> k.each(i -> k.percent(87) ? 30_000 : k.random.nextInt(60_000))),
  /** Status codes: two common ones, and one in twelve at random. */
  MOSTLY_TWO(
      Kind.DOMINANT,
      k -> k.each(i -> k.percent(8) ? k.random.nextInt(600) : k.percent(70) ? 200 : 404)),

  /** Key k has a probability of about 1/k. */
  ZIPF(Kind.SKEWED, k -> k.each(i -> (long) Math.pow(k.n + 1, k.random.nextDouble()))),
  EXPONENTIAL(Kind.SKEWED, k -> k.each(i -> k.scaled(k.random.nextExponential()))),
  LOG_NORMAL(Kind.SKEWED, k -> k.each(i -> (long) Math.exp(9 + 2 * k.random.nextGaussian()))),
  MAGNITUDES(Kind.SKEWED, k -> k.each(i -> k.anyMagnitude())),
  /** Two fields with unused bits between them. */
  PACKED(Kind.SKEWED, k -> k.each(i -> (k.random.nextLong(40) << 24) + k.random.nextInt(3000))),
  CLUSTERS(Kind.SKEWED, k -> k.clusters(6)),
  /** Small keys, and 2% of any size. */
  OUTLIERS(Kind.SKEWED, k -> k.each(i -> k.percent(2) ? k.any() : k.random.nextInt(1_000_000))),

  ALL_EQUAL(Kind.SORTED, k -> k.drawn(k.pool(1))),
  ASCENDING(Kind.SORTED, Keys::ascending),
  DESCENDING(Kind.SORTED, k -> k.reversed(k.ascending())),
  ASCENDING_TIES(Kind.SORTED, k -> k.walk(() -> k.percent(30) ? 1 : 0)),
  DESCENDING_TIES(Kind.SORTED, k -> k.walk(() -> k.percent(60) ? -1 : 0)),
  DESCENDING_LONG_TIES(Kind.SORTED, k -> k.each(i -> (long) Math.sqrt(k.n - i))),

  /** Twelve values that fall, each for a twelfth of the length. */
  DESCENDING_PLATEAUS(Kind.SORTED, k -> k.each(i -> 12L * (k.n - 1 - i) / k.n)),
  ONE_CHANGED(Kind.NEARLY_SORTED, k -> k.changed(k.ascending(), 1)),
  ONE_APPENDED(Kind.NEARLY_SORTED, k -> k.appended(1)),
  FEW_APPENDED(Kind.NEARLY_SORTED, k -> k.appended(Math.min(20, k.n / 8))),
  /** Sorted but for the last 5%. */
  RANDOM_TAIL(Kind.NEARLY_SORTED, k -> k.appended(k.n / 20)),
  /** Sorted, then 1% of the elements swapped in pairs. */
  SWAPPED(Kind.NEARLY_SORTED, k -> k.swapped(k.ascending())),
  DESCENDING_SWAPPED(Kind.NEARLY_SORTED, k -> k.swapped(k.reversed(k.ascending()))),
  /** Each key within 16 places of its sorted position. */
  JITTER(Kind.NEARLY_SORTED, k -> k.each(i -> i + k.random.nextLong(16))),
  /** Timestamps, each up to four places late. */
  ALL_LATE(Kind.NEARLY_SORTED, k -> k.each(i -> 100L * i - k.random.nextInt(400))),
  /** Timestamps, of which 5% are up to 50 places late. */
  SOME_LATE(
      Kind.NEARLY_SORTED, k -> k.each(i -> 100L * i - (k.percent(5) ? k.random.nextInt(5000) : 0))),
  /** Whole seconds, three to each, of which 1% are up to 1,000 places late. */
  SECONDS_FEW_LATE(
      Kind.NEARLY_SORTED, k -> k.each(i -> (i - (k.percent(1) ? k.random.nextInt(1000) : 0)) / 3)),
  RANDOM_WALK(Kind.NEARLY_SORTED, k -> k.walk(() -> k.random.nextInt(-100, 101))),

  ORGAN_PIPE(Kind.RUNS, k -> k.each(i -> Math.min(i, k.n - 1 - i))),
  ROTATED(Kind.RUNS, Keys::rotated),
  RUNS_4(Kind.RUNS, k -> k.runs(4, false)),
  RUNS_64(Kind.RUNS, k -> k.runs(64, false)),
  ZIGZAG_12(Kind.RUNS, k -> k.runs(12, true)),
  /** Twenty ascending pages, the newest first. */
  PAGES_REVERSED(Kind.RUNS, k -> k.pages(Keys.fill(20, page -> 19 - page))),
  PAGES_SHUFFLED(Kind.RUNS, k -> k.pages(k.permutation(50))),
  PAGES_OF_100(Kind.RUNS, k -> k.pages(k.permutation(k.n / 100 + 1))),
  /**
   * Counts by year, one series after another: each rises or falls over 15 values, and stops at 0.
   */
  SHORT_SERIES(Kind.RUNS, k -> k.series(15)),

  /** Sizes drawn at random from the class files of the running JDK. */
  CLASS_SIZES(Kind.REAL, k -> k.drawn(ClassFiles.sizes())),
  CLASS_OFFSETS(Kind.REAL, k -> k.window(Columns.CLASS_OFFSETS)),
  NAME_CHARACTERS(Kind.REAL, k -> k.window(Columns.NAME_CHARACTERS)),
  ZONE_TRANSITIONS(Kind.REAL, k -> k.window(Columns.ZONE_TRANSITIONS)),
  ZONE_OFFSETS(Kind.REAL, k -> k.window(Columns.ZONE_OFFSETS)),
  UPPER_CASE(Kind.REAL, k -> k.window(Columns.UPPER_CASE));

  private final Kind kind;
  private final Function<Keys, long[]> recipe;

  Pattern(Kind kind, Function<Keys, long[]> recipe) {
    this.kind = kind;
    this.recipe = recipe;
  }

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public long[] keys(int n, long seed, int bits) {
    return recipe.apply(new Keys(n, seed, bits));
  }

  /** The pattern with a label. */
  public static Pattern of(String label) {
    for (Pattern pattern : values()) {
      if (pattern.label().equals(label)) {
        return pattern;
      }
    }
    throw new IllegalArgumentException(
        "unknown pattern '"
            + label
            + "', expected one of "
            + Arrays.stream(values()).map(Pattern::label).toList());
  }
}

package org.dpqs.jmh.measured;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dpqs.jmh.measured.Records.Row;
import org.dpqs.jmh.model.Cell;
import org.dpqs.jmh.model.Job;
import org.dpqs.jmh.model.Suite;
import org.dpqs.patterns.Grid;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Shape;

/**
 * The cells of the mixed mode. Lengths and types are dealt by a fixed seed where all would take
 * hours.
 */
final class Mixed {
  private static final List<Pattern> TEXT_PATTERNS =
      List.of(
          Pattern.RANDOM,
          Pattern.DISTINCT_16,
          Pattern.ZIPF,
          Pattern.ASCENDING,
          Pattern.DESCENDING,
          Pattern.ONE_APPENDED,
          Pattern.SWAPPED,
          Pattern.ALL_LATE,
          Pattern.RUNS_4);

  private static final List<Cell> ALL = new Mixed().cells;

  private final List<Cell> cells = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);

  private Mixed() {
    primitives();
    comparators();
    keys();
    lists();
    chains();
    names();
    streams();
    orders();
    awkward();
    orderly();
  }

  static List<Cell> cells(Suite suite) {
    return ALL.stream().filter(cell -> cell.suite() == suite).toList();
  }

  private void primitives() {
    List<Job<?>> types = List.of(Numbers.INTS, Numbers.LONGS, Numbers.DOUBLES);
    for (Job<?> type : types) {
      add(Suite.PRIMITIVES, type, Pattern.RANDOM, IntStream.rangeClosed(2, 64).toArray());
      for (Pattern pattern : Pattern.values()) {
        if (pattern != Pattern.RANDOM) {
          add(Suite.PRIMITIVES, type, pattern, random.nextInt(4, 33), random.nextInt(33, 65));
        }
        add(Suite.PRIMITIVES, type, pattern, near(100), near(700), near(10_000), near(300_000));
      }
    }
    for (int length : new int[] {40, 700, 10_000, 300_000}) {
      for (Grid shape : Grid.upTo(length / 2)) {
        add(Suite.PRIMITIVES, any(types), shape, near(length));
      }
    }
  }

  private void comparators() {
    List<Job<Row[]>> records =
        Stream.of(Records.BY_KEY, Records.BY_LAMBDA, Records.BY_CHAIN, Records.COMPARABLE)
            .map(data -> data.inArray(Row[]::new))
            .toList();
    for (Pattern pattern : Pattern.values()) {
      add(Suite.COMPARATORS, any(records), pattern, random.nextInt(3, 17));
      add(Suite.COMPARATORS, any(records), pattern, random.nextInt(17, 65));
      for (int length : new int[] {100, 700, 10_000, 200_000}) {
        add(Suite.COMPARATORS, any(records), pattern, near(length));
      }
    }
    for (Grid shape : Grid.upTo(500)) {
      add(Suite.COMPARATORS, any(records), shape, near(random.nextBoolean() ? 700 : 10_000));
    }
    text(Suite.COMPARATORS, Texts.PATHS.by("paths-reversed", Comparator.reverseOrder()));
    text(Suite.COMPARATORS, Texts.WORDS.by("words-any-case", String.CASE_INSENSITIVE_ORDER));
    text(Suite.COMPARATORS, Texts.CYRILLIC_BY_LAMBDA);
  }

  private void keys() {
    List<Job<?>> jobs =
        List.of(
            Records.INTEGERS.inArray(Integer[]::new),
            Records.DOUBLES.inArray(Double[]::new),
            Records.byLong());
    for (Pattern pattern : Pattern.values()) {
      for (int length : new int[] {40, 700, 200_000}) {
        add(Suite.KEYS, any(jobs), pattern, near(length));
      }
    }
    text(Suite.KEYS, Texts.PATHS);
    text(Suite.KEYS, Texts.WORDS);
    text(Suite.KEYS, Texts.CYRILLIC);
  }

  /** Natural order, lambdas and chains: so many classes that no call of a comparator is inlined. */
  private void lists() {
    for (Data<?> data :
        List.of(
            Records.INTEGERS,
            Texts.WORDS,
            Records.COMPARABLE,
            Records.BY_LAMBDA,
            Records.BY_FIELDS,
            Texts.CYRILLIC_BY_LAMBDA,
            Records.BY_KEY,
            Records.BY_CHAIN,
            Records.ORDERS)) {
      Job<?> job = data.inList();
      add(Suite.LISTS, job, Pattern.RANDOM, 0, 1);
      for (Pattern pattern : List.of(Pattern.RANDOM, Pattern.ASCENDING)) {
        add(Suite.LISTS, job, pattern, 2, 3, 4, 6, 9, 13, 20, 30, 60, 100, 300, 3_000);
      }
      for (Pattern pattern :
          List.of(Pattern.DESCENDING, Pattern.ONE_APPENDED, Pattern.DISTINCT_5)) {
        add(Suite.LISTS, job, pattern, random.nextInt(3, 31));
      }
    }
  }

  private void chains() {
    List<Pattern> orderly =
        List.of(
            Pattern.ONE_APPENDED,
            Pattern.SWAPPED,
            Pattern.ALL_LATE,
            Pattern.SOME_LATE,
            Pattern.DESCENDING);
    for (Data<?> data : Chains.ALL) {
      Job<?> job = data.inList();
      add(Suite.CHAINS, job, Pattern.RANDOM, 12, 300, 100_000);
      add(Suite.CHAINS, job, Pattern.ASCENDING, near(700));
      add(Suite.CHAINS, job, any(orderly), near(200));
      add(Suite.CHAINS, job, any(orderly), near(10_000));
    }
  }

  private void names() {
    add(Suite.KEYS, Texts.NAMES.inArray(String[]::new), Pattern.RANDOM, 150_000);
    add(Suite.KEYS, Texts.OTHER_SCRIPTS.inArray(String[]::new), Pattern.RANDOM, 150_000);
    add(Suite.KEYS, Texts.NAMES_IN_ANY_CASE.inArray(String[]::new), Pattern.RANDOM, 100_000);
    for (Pattern pattern : List.of(Pattern.DISTINCT_2, Pattern.DISTINCT_5, Pattern.RANDOM)) {
      add(Suite.KEYS, Texts.LONG_PREFIX.inArray(String[]::new), pattern, 2_000);
    }
  }

  private void streams() {
    List<Job<?>> jobs = new ArrayList<>();
    for (Data<?> data : List.of(Records.BY_LAMBDA, Records.BY_CHAIN, Chains.NEWEST_FIRST)) {
      jobs.add(data.inStream());
      jobs.add(data.firstTenOfStream());
    }
    jobs.add(Numbers.longStream("stream-of-long", stream -> stream));
    jobs.add(Numbers.longStream("stream-10-of-long", stream -> stream.limit(10)));
    for (Job<?> job : jobs) {
      add(Suite.STREAMS, job, Pattern.RANDOM, 3, 12, 100, 1_000, 100_000);
      for (Pattern pattern : List.of(Pattern.ASCENDING, Pattern.DESCENDING, Pattern.SWAPPED)) {
        add(Suite.STREAMS, job, pattern, near(1_000));
      }
    }
  }

  private void orders() {
    for (Data<?> data : Texts.OTHER_ORDERS) {
      Job<?> job = data.inList();
      add(
          Suite.TEXT,
          job,
          Pattern.RANDOM,
          12,
          60,
          300,
          data.order() instanceof Collator ? 50_000 : 100_000);
      add(Suite.TEXT, job, Pattern.ASCENDING, near(700));
      add(Suite.TEXT, job, Pattern.SOME_LATE, near(700));
    }
  }

  private void awkward() {
    for (Job<?> getter : Awkward.GETTERS) {
      for (Pattern pattern :
          List.of(Pattern.ASCENDING, Pattern.ONE_APPENDED, Pattern.SWAPPED, Pattern.ALL_LATE)) {
        add(Suite.AWKWARD, getter, pattern, near(1_000), near(40_000));
      }
    }
    for (Data<?> data : Awkward.LONG_LABELS) {
      add(Suite.AWKWARD, data.inList(), Pattern.DISTINCT_5, 60, 300, 5_000);
    }
    for (Data<?> data : Awkward.LONG_RULES) {
      add(Suite.AWKWARD, data.inList(), Pattern.RANDOM, 32, 100, 300, 1_000);
    }
    for (Data<?> data : Awkward.NEARLY_ONE_KEY) {
      add(Suite.AWKWARD, data.inList(), Pattern.RANDOM, 20_000);
    }
    cells.add(new Cell(Suite.AWKWARD, Awkward.LONG_TOKENS.inList(), Pattern.RANDOM, 150, true));
    cells.add(new Cell(Suite.AWKWARD, Awkward.LONG_CHAIN.inList(), Pattern.RANDOM, 200, true));
    add(Suite.AWKWARD, Chains.BY_THREE_KEYS.inSubList(), Pattern.RANDOM, 40_000);
    add(Suite.AWKWARD, Awkward.GETTER_IN_SUB_LIST, Pattern.RANDOM, 40_000);
    for (Data<?> data : List.of(Records.BY_KEY, Records.BY_LAMBDA, Chains.BY_NAME)) {
      add(Suite.AWKWARD, data.inList(), Pattern.ONE_APPENDED, near(1_000), near(40_000));
    }
  }

  private void orderly() {
    for (Pattern pattern : List.of(Pattern.SECONDS_FEW_LATE, Pattern.SOME_LATE)) {
      add(Suite.ORDERLY, Records.BY_KEY.inList(), pattern, 150_000);
      add(Suite.ORDERLY, Awkward.BY_LONG_GETTER, pattern, 150_000);
    }
    for (Data<?> data : List.of(Records.BY_KEY, Chains.BY_INTEGER, Chains.BY_UUID)) {
      add(Suite.ORDERLY, data.inList(), Pattern.PAGES_OF_100, 20_000);
      add(Suite.ORDERLY, data.inList(), Pattern.DESCENDING_PLATEAUS, 20_000);
    }
    add(Suite.ORDERLY, Chains.grouped().inList(), Pattern.RANDOM, 170_000);
  }

  private void text(Suite suite, Data<String> text) {
    for (Pattern pattern : TEXT_PATTERNS) {
      add(
          suite,
          text.inArray(String[]::new),
          pattern,
          near(random.nextBoolean() ? 100 : 700),
          near(10_000));
    }
  }

  private void add(Suite suite, Job<?> job, Shape shape, int... lengths) {
    for (int length : lengths) {
      cells.add(new Cell(suite, job, shape, length));
    }
  }

  /** Up to a fifth below, so that no threshold is tuned to one length. */
  private int near(int length) {
    return length - random.nextInt(length / 5);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

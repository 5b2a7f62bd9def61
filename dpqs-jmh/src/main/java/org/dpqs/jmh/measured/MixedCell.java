package org.dpqs.jmh.measured;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.dpqs.patterns.Grid;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Shape;

/** One input of the mixed mode, and the name of our {@link Contestant} on it. */
public record MixedCell(Group group, String data, Shape shape, int length, String sort) {
  /** Cells that are summed up together. */
  public enum Group {
    PRIMITIVES("Primitives"),
    /** Objects whose comparator or {@code compareTo} must be called. */
    COMPARATORS("Objects by comparator"),
    /** Boxed numbers, strings and {@code KeySort}. */
    KEYS("Objects by key"),
    /** {@code ArrayList}s against {@code List.sort}, most of them short. */
    LISTS("Lists"),
    /** Lists of records with everyday keys, by the comparators of the JDK; and real words. */
    CHAINS("Lists by `Comparator.comparing`"),
    /** Lists by a collator, and by each of the {@code Orderings}. */
    TEXT("Lists of text in other orders"),
    /** Lists on which reading keys could cost far more than comparing them does. */
    AWKWARD("Lists with awkward keys"),
    /** Long lists of records that hold much order, by their keys. */
    ORDERLY("Long lists with much order"),
    /** {@code Sorted.stream} against {@code Stream.sorted}. */
    STREAMS("Streams");

    public final String label;

    Group(String label) {
      this.label = label;
    }
  }

  private static final List<String> NUMBERS = List.of("int", "long", "double");
  private static final List<String> RECORDS =
      List.of("record", "record-lambda", "record-chain", "record-comparable");

  /** Natural order, lambdas and chains: so many classes that no call of a comparator is inlined. */
  private static final List<String> LIST_DATA =
      List.of(
          "Integer",
          "words",
          "record-comparable",
          "record-lambda",
          "record-fields",
          "cyrillic-lambda",
          "record",
          "record-chain",
          "text-number");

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

  /** What {@code --mixed} matches. */
  public String id() {
    return String.join(
        "_", group.name().toLowerCase(Locale.ROOT), type(), shape.label(), "" + length);
  }

  /** The data, or the method where that says more. */
  String type() {
    return sort.equals("dpqs") || group == Group.AWKWARD
        ? data
        : group == Group.STREAMS ? sort + "-of-" + data : sort;
  }

  /** What the contestants get in place of an array of this cell's data. */
  public Object contain(Object array) {
    if (group.compareTo(Group.LISTS) < 0 || !(array instanceof Object[] objects)) {
      return array;
    }
    List<Object> list = new ArrayList<>(Arrays.asList(objects));
    return data.startsWith(Awkward.SUB_LIST) ? list.subList(1, list.size()) : list;
  }

  /** Whether each element takes so much time or memory that a few lists must do for a turn. */
  public boolean isHeavy() {
    return data.equals("long-chain") || data.equals("long-tokens");
  }

  /**
   * Whether the released jar can take part. It is called as a drop-in, and knows our orders only
   * from its own classes.
   */
  public boolean suitsReleased() {
    return sort.equals("dpqs") ? !Data.of(data).hasOrderOfOurs() : group == Group.STREAMS;
  }

  /** Our contestant or a rival, by name. */
  public Contestant contestant(String name) {
    return group == Group.STREAMS
        ? Streams.of(sort, name, Data.of(data))
        : Contestant.of(name, Data.of(data));
  }

  /** The cells whose name has a match. */
  public static List<MixedCell> matching(String regex) {
    Predicate<String> matches = java.util.regex.Pattern.compile(regex).asPredicate();
    return all().stream().filter(cell -> matches.test(cell.id())).toList();
  }

  /** Every cell. Lengths and types are dealt by a fixed seed where all of them would take hours. */
  public static List<MixedCell> all() {
    Dealer dealer = new Dealer();
    dealer.primitives();
    dealer.comparators();
    dealer.keys();
    dealer.lists();
    dealer.chains();
    dealer.streams();
    dealer.orders();
    dealer.awkward();
    dealer.orderly();
    return dealer.cells;
  }

  private static final class Dealer {
    final List<MixedCell> cells = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);

    void primitives() {
      for (String type : NUMBERS) {
        for (int length = 2; length <= 64; length++) {
          add(Group.PRIMITIVES, type, Pattern.RANDOM, length);
        }
        for (Pattern pattern : Pattern.values()) {
          if (pattern != Pattern.RANDOM) {
            add(Group.PRIMITIVES, type, pattern, random.nextInt(4, 33));
            add(Group.PRIMITIVES, type, pattern, random.nextInt(33, 65));
          }
          for (int length : new int[] {100, 700, 10_000, 300_000}) {
            add(Group.PRIMITIVES, type, pattern, near(length));
          }
        }
      }
      for (int length : new int[] {40, 700, 10_000, 300_000}) {
        for (Grid shape : Grid.upTo(length / 2)) {
          add(Group.PRIMITIVES, any(NUMBERS), shape, near(length));
        }
      }
    }

    void comparators() {
      for (Pattern pattern : Pattern.values()) {
        add(Group.COMPARATORS, any(RECORDS), pattern, random.nextInt(3, 17));
        add(Group.COMPARATORS, any(RECORDS), pattern, random.nextInt(17, 65));
        for (int length : new int[] {100, 700, 10_000, 200_000}) {
          add(Group.COMPARATORS, any(RECORDS), pattern, near(length));
        }
      }
      for (Grid shape : Grid.upTo(500)) {
        add(Group.COMPARATORS, any(RECORDS), shape, near(random.nextBoolean() ? 700 : 10_000));
      }
      text(Group.COMPARATORS, "paths-reversed", "words-any-case", "cyrillic-lambda");
    }

    void keys() {
      for (Pattern pattern : Pattern.values()) {
        for (int length : new int[] {40, 700, 200_000}) {
          String data = any(List.of("Integer", "Double", "record"));
          String sort = data.equals("record") ? "by-long" : "dpqs";
          cells.add(new MixedCell(Group.KEYS, data, pattern, near(length), sort));
        }
      }
      text(Group.KEYS, "paths", "words", "cyrillic");
    }

    void lists() {
      for (String data : LIST_DATA) {
        for (int length : new int[] {0, 1}) {
          add(Group.LISTS, data, Pattern.RANDOM, length);
        }
        for (int length : new int[] {2, 3, 4, 6, 9, 13, 20, 30, 60, 100, 300, 3_000}) {
          add(Group.LISTS, data, Pattern.RANDOM, length);
          add(Group.LISTS, data, Pattern.ASCENDING, length);
        }
        for (Pattern pattern :
            List.of(Pattern.DESCENDING, Pattern.ONE_APPENDED, Pattern.DISTINCT_5)) {
          add(Group.LISTS, data, pattern, random.nextInt(3, 31));
        }
      }
    }

    void chains() {
      List<Pattern> orderly =
          List.of(
              Pattern.ONE_APPENDED,
              Pattern.SWAPPED,
              Pattern.ALL_LATE,
              Pattern.SOME_LATE,
              Pattern.DESCENDING);
      for (String data : Chains.ALL) {
        for (int length : new int[] {12, 300, 100_000}) {
          add(Group.CHAINS, data, Pattern.RANDOM, length);
        }
        add(Group.CHAINS, data, Pattern.ASCENDING, near(700));
        add(Group.CHAINS, data, orderly.get(random.nextInt(orderly.size())), near(200));
        add(Group.CHAINS, data, orderly.get(random.nextInt(orderly.size())), near(10_000));
      }
      add(Group.KEYS, "names", Pattern.RANDOM, 150_000);
      add(Group.KEYS, "other-scripts", Pattern.RANDOM, 150_000);
      add(Group.KEYS, "names-any-case", Pattern.RANDOM, 100_000);
      for (Pattern pattern : List.of(Pattern.DISTINCT_2, Pattern.DISTINCT_5, Pattern.RANDOM)) {
        add(Group.KEYS, "long-prefix", pattern, 2_000);
      }
    }

    void orders() {
      for (String data : Texts.ALL) {
        for (int length : new int[] {12, 60, 300, data.startsWith("collator") ? 50_000 : 100_000}) {
          add(Group.TEXT, data, Pattern.RANDOM, length);
        }
        add(Group.TEXT, data, Pattern.ASCENDING, near(700));
        add(Group.TEXT, data, Pattern.SOME_LATE, near(700));
      }
    }

    void awkward() {
      for (String getter : Awkward.GETTERS) {
        for (Pattern pattern :
            List.of(Pattern.ASCENDING, Pattern.ONE_APPENDED, Pattern.SWAPPED, Pattern.ALL_LATE)) {
          cells.add(new MixedCell(Group.AWKWARD, getter, pattern, near(1_000), getter));
          cells.add(new MixedCell(Group.AWKWARD, getter, pattern, near(40_000), getter));
        }
      }
      for (String data : List.of("labels", "label-copies")) {
        for (int length : new int[] {60, 300, 5_000}) {
          add(Group.AWKWARD, data, Pattern.DISTINCT_5, length);
        }
      }
      for (String data : Awkward.LONG_RULES) {
        for (int length : new int[] {32, 100, 300, 1_000}) {
          add(Group.AWKWARD, data, Pattern.RANDOM, length);
        }
      }
      for (String data : Awkward.NEARLY_ONE_KEY) {
        add(Group.AWKWARD, data, Pattern.RANDOM, 20_000);
      }
      add(Group.AWKWARD, "long-tokens", Pattern.RANDOM, 150);
      add(Group.AWKWARD, "long-chain", Pattern.RANDOM, 200);
      add(Group.AWKWARD, Awkward.SUB_LIST + "by-three-keys", Pattern.RANDOM, 40_000);
      String byDouble = "by-double-getter";
      cells.add(
          new MixedCell(
              Group.AWKWARD, Awkward.SUB_LIST + byDouble, Pattern.RANDOM, 40_000, byDouble));
      for (String data : List.of("record", "record-lambda", "by-name")) {
        add(Group.AWKWARD, data, Pattern.ONE_APPENDED, near(1_000));
        add(Group.AWKWARD, data, Pattern.ONE_APPENDED, near(40_000));
      }
    }

    void orderly() {
      String getter = "by-long-getter";
      for (Pattern pattern : List.of(Pattern.SECONDS_FEW_LATE, Pattern.SOME_LATE)) {
        add(Group.ORDERLY, "record", pattern, 150_000);
        cells.add(new MixedCell(Group.ORDERLY, getter, pattern, 150_000, getter));
      }
      for (String data : List.of("record", "by-Integer", "by-UUID")) {
        add(Group.ORDERLY, data, Pattern.PAGES_OF_100, 20_000);
        add(Group.ORDERLY, data, Pattern.DESCENDING_PLATEAUS, 20_000);
      }
      add(Group.ORDERLY, "grouped", Pattern.RANDOM, 170_000);
    }

    void streams() {
      for (String data : List.of("record-lambda", "record-chain", "by-Instant-reversed", "long")) {
        for (String use : List.of(Streams.WHOLE, Streams.FIRST_10)) {
          for (int length : new int[] {3, 12, 100, 1_000, 100_000}) {
            cells.add(new MixedCell(Group.STREAMS, data, Pattern.RANDOM, length, use));
          }
          for (Pattern pattern : List.of(Pattern.ASCENDING, Pattern.DESCENDING, Pattern.SWAPPED)) {
            cells.add(new MixedCell(Group.STREAMS, data, pattern, near(1_000), use));
          }
        }
      }
    }

    private void text(Group group, String... texts) {
      for (String text : texts) {
        for (Pattern pattern : TEXT_PATTERNS) {
          add(group, text, pattern, near(random.nextBoolean() ? 100 : 700));
          add(group, text, pattern, near(10_000));
        }
      }
    }

    private void add(Group group, String data, Shape shape, int length) {
      cells.add(new MixedCell(group, data, shape, length, "dpqs"));
    }

    /** Up to a fifth below, so that no threshold is tuned to one length. */
    private int near(int length) {
      return length - random.nextInt(length / 5);
    }

    private String any(List<String> names) {
      return names.get(random.nextInt(names.size()));
    }
  }
}

package org.dpqs.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dpqs.patterns.Pattern;

/** What is measured, as the tables of the report. */
final class Matrix {
  static final List<String> MAIN_TYPES = List.of("int", "long", "double");
  static final int SMALL = 1_000;
  static final int LARGE = 1_000_000;
  static final int HUGE = 10_000_000;

  private static final List<Integer> SIZES = List.of(10, 100, SMALL, 10_000, LARGE, HUGE);
  private static final List<Jvm> PLAIN = List.of(Jvm.JDK_17, Jvm.JDK_25);
  private static final String PAIR = "dpqs+arrays";
  private static final String NO_RADIX = PAIR + "+fastutil-quick";
  private static final String FIELD = NO_RADIX + "+fastutil-radix";
  private static final String FRESH = "nothing";
  private static final String USED = "other-comparators";

  /** A number in a table: how a cell's first sort fares against one rival, or the fastest. */
  record Entry(String row, String column, Cell cell, String rival) {}

  record Table(String title, String note, boolean showTimes, List<Entry> entries) {
    Table(String title, String note, boolean showTimes) {
      this(title, note, showTimes, new ArrayList<>());
    }

    void add(String row, String column, Cell cell, String rival) {
      entries.add(new Entry(row, column, cell, rival));
    }
  }

  private Matrix() {}

  static List<Table> tables() {
    return List.of(
        sizes(),
        patterns(SMALL),
        patterns(LARGE),
        fastutil(),
        objects(),
        objectPatterns(),
        otherMethods(),
        spotChecks());
  }

  /** The cells of the quick mode: a million random keys, and a taste of the rest. */
  static boolean isQuick(Cell cell) {
    boolean taste = cell.data().equals("int") && cell.pattern().matches("swapped|distinct-16");
    return Jvm.MAIN.contains(cell.jvm())
        && (cell.size() == LARGE || cell.size() == SMALL)
        && (MAIN_TYPES.contains(cell.data()) || cell.data().equals("record"))
        && cell.sorts().startsWith(PAIR)
        && !cell.history().equals("other-patterns")
        && (cell.pattern().equals("random") || taste);
  }

  /** fastutil is plain Java, so on patterns one JDK is enough for it. */
  static Cell primitive(Jvm jvm, String type, String pattern, int size) {
    boolean field = jvm == Jvm.JDK_17 || (pattern.equals("random") && size == LARGE);
    // Its radix sort does not put every NaN last, so it would fail the check.
    boolean nans = type.equals("double") && pattern.equals("random-bits");
    String withFastutil = nans ? NO_RADIX : FIELD;
    return new Cell(jvm, type, pattern, size, field ? withFastutil : PAIR, FRESH);
  }

  static String number(int n) {
    return String.format(Locale.ROOT, "%,d", n);
  }

  private static Table sizes() {
    Table table = new Table("Random primitives", "`DualPivot.sort` against `Arrays.sort`.", true);
    for (String type : MAIN_TYPES) {
      for (int size : SIZES) {
        for (Jvm jvm : Jvm.MAIN) {
          table.add(
              type + ", " + number(size),
              jvm.label,
              primitive(jvm, type, "random", size),
              "arrays");
        }
      }
    }
    return table;
  }

  private static Table patterns(int size) {
    Table table =
        new Table("Patterns, " + number(size) + " primitives", "Against `Arrays.sort`.", false);
    for (Pattern pattern : Pattern.values()) {
      for (Jvm jvm : Jvm.MAIN) {
        for (String type : MAIN_TYPES) {
          Cell cell = primitive(jvm, type, pattern.label(), size);
          table.add(pattern.label(), jvm.label + "<br>" + type, cell, "arrays");
        }
      }
    }
    return table;
  }

  private static Table fastutil() {
    Table table =
        new Table(
            "Against fastutil", "Its `quickSort` and `radixSort`, on JDK 17 unless stated.", false);
    for (int size : SIZES) {
      addFastutil(table, "random, " + number(size), Jvm.JDK_17, "random", size);
    }
    for (Jvm jvm : List.of(Jvm.JDK_25, Jvm.VECTOR)) {
      addFastutil(table, "random, " + number(LARGE) + ", " + jvm.label, jvm, "random", LARGE);
    }
    for (Pattern pattern : Pattern.values()) {
      for (int size : pattern == Pattern.RANDOM ? List.<Integer>of() : List.of(SMALL, LARGE)) {
        addFastutil(
            table, pattern.label() + ", " + number(size), Jvm.JDK_17, pattern.label(), size);
      }
    }
    return table;
  }

  private static void addFastutil(Table table, String row, Jvm jvm, String pattern, int size) {
    for (String rival : List.of("quick", "radix")) {
      for (String type : MAIN_TYPES) {
        Cell cell = primitive(jvm, type, pattern, size);
        if (cell.names().contains("fastutil-" + rival)) {
          table.add(row, rival + "<br>" + type, cell, "fastutil-" + rival);
        }
      }
    }
  }

  private static Table objects() {
    Table table =
        new Table(
            "Random objects",
            "Records by `Comparator.comparingLong`, and class names by a comparator, against"
                + " `Arrays.sort`. These paths have no vector code.",
            true);
    for (int size : List.of(10, 100, SMALL, 10_000, 200_000, LARGE, HUGE)) {
      addObjects(table, "records, " + number(size), "", "record", "random", size);
    }
    addObjects(table, "class names, 20,000", "", "class-names", "random", 20_000);
    return table;
  }

  private static Table objectPatterns() {
    Table table = new Table("Patterns, records", "Against `Arrays.sort`.", false);
    for (Pattern pattern : Pattern.values()) {
      for (int size : List.of(SMALL, 200_000)) {
        addObjects(table, pattern.label(), "<br>" + number(size), "record", pattern.label(), size);
      }
    }
    return table;
  }

  private static void addObjects(
      Table table, String row, String suffix, String data, String pattern, int size) {
    for (Jvm jvm : PLAIN) {
      table.add(
          row,
          jvm.label + "<br>one" + suffix,
          new Cell(jvm, data, pattern, size, PAIR, FRESH),
          "arrays");
      table.add(
          row,
          jvm.label + "<br>several" + suffix,
          new Cell(jvm, data, pattern, size, PAIR, USED),
          "arrays");
    }
  }

  private static Table otherMethods() {
    Table table = new Table("Other methods", "Each against the rival that its row names.", true);
    for (String type : MAIN_TYPES) {
      addMethod(
          table,
          "`CountQuicksort.sort` / `Arrays.sort`",
          type,
          LARGE,
          "count-quicksort+arrays",
          "arrays");
    }
    addMethod(table, "`parallelSort` / our `sort`", "int", HUGE, "parallel+dpqs", "dpqs");
    String pooled = "`parallelSort` / `Arrays.parallelSort`, pool of 2";
    addMethod(table, pooled, "int", HUGE, "pooled-parallel+arrays-parallel", "arrays-parallel");
    addMethod(table, "`sort` / `Arrays.sort`", "Integer", 500_000, PAIR, "arrays");
    addMethod(table, "`byLong` / `Arrays.sort`", "record", 500_000, "by-long+arrays", "arrays");
    addMethod(table, "`sort` / `Arrays.sort`", "String", 200_000, PAIR, "arrays");
    addMethod(table, "`sort` / `Arrays.sort`", "prefixed-String", 200_000, PAIR, "arrays");
    for (String type : List.of("int", "double")) {
      String sorts = "argsort+fastutil-quick-indirect+fastutil-radix-indirect";
      addMethod(table, "`argsort` / fastutil's fastest", type, LARGE, sorts, Result.FASTEST);
    }
    addMethod(table, "`select` of the median / our `sort`", "int", HUGE, "select+dpqs", "dpqs");
    return table;
  }

  private static void addMethod(
      Table table, String name, String data, int size, String sorts, String rival) {
    String row = name + ", " + number(size) + " " + data;
    for (Jvm jvm : Jvm.MAIN) {
      table.add(
          row, jvm.label + "<br>random", new Cell(jvm, data, "random", size, sorts, FRESH), rival);
    }
    for (String pattern : List.of("ascending", "descending")) {
      table.add(
          row,
          "JDK 17<br>" + pattern,
          new Cell(Jvm.JDK_17, data, pattern, size, sorts, FRESH),
          rival);
    }
  }

  private static Table spotChecks() {
    Table table = new Table("Spot checks", "Random input, against `Arrays.sort`.", true);
    for (Jvm jvm : Jvm.MAIN) {
      for (String type : MAIN_TYPES) {
        table.add(
            type + ", 30", jvm.label, new Cell(jvm, type, "random", 30, PAIR, FRESH), "arrays");
      }
    }
    for (int size : List.of(SMALL, LARGE)) {
      for (Jvm jvm : Jvm.MAIN) {
        for (String type : List.of("float", "short", "char", "byte")) {
          Cell cell = new Cell(jvm, type, "random", size, PAIR, FRESH);
          table.add(type + ", " + number(size), jvm.label, cell, "arrays");
        }
        for (String type : MAIN_TYPES) {
          Cell cell = new Cell(jvm, type, "random", size, PAIR, "other-patterns");
          table.add(
              type + ", " + number(size) + ", after other patterns", jvm.label, cell, "arrays");
        }
      }
      for (String type : MAIN_TYPES) {
        String row = type + ", " + number(size) + ", `-XX:UseAVX=2`";
        table.add(
            row,
            Jvm.JDK_25.label,
            new Cell(Jvm.JDK_25_AVX2, type, "random", size, PAIR, FRESH),
            "arrays");
        table.add(
            row,
            Jvm.VECTOR.label,
            new Cell(Jvm.VECTOR_AVX2, type, "random", size, PAIR, FRESH),
            "arrays");
      }
    }
    return table;
  }
}

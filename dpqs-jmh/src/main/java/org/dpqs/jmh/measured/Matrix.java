package org.dpqs.jmh.measured;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.dpqs.jmh.model.Figures;
import org.dpqs.jmh.model.Jvm;

/** The cells that run one to a JVM, as the tables of the report. */
public final class Matrix {
  public static final List<String> MAIN_TYPES = List.of("int", "long", "double");
  public static final int LARGE = 1_000_000;
  public static final int HUGE = 10_000_000;

  /** A number in a table: how a cell's first sort fares against one rival, or the fastest. */
  public record Entry(String row, String column, Cell cell, String rival) {}

  private Matrix() {}

  public static List<Cell> cells() {
    return Stream.of(random(), methods(), tables())
        .flatMap(List::stream)
        .map(Entry::cell)
        .distinct()
        .toList();
  }

  /** The cells of the quick mode: a million random keys against {@code Arrays.sort}. */
  public static boolean isQuick(Cell cell) {
    return Jvm.MAIN.contains(cell.jvm()) && cell.equals(random(cell.jvm(), cell.data(), LARGE));
  }

  public static Cell random(Jvm jvm, String data, int size) {
    return cell(jvm, data, "random", size, "dpqs+arrays");
  }

  /** {@code DualPivot.sort} on random input, against every rival. */
  public static List<Entry> random() {
    List<Entry> entries = new ArrayList<>();
    for (String data : MAIN_TYPES) {
      for (int size : List.of(10_000, LARGE, HUGE)) {
        String row = data + ", " + Figures.number(size);
        for (Jvm jvm : EnumSet.complementOf(EnumSet.of(Jvm.JDK_25_PLAIN))) {
          entries.add(new Entry(row, jvm.label, random(jvm, data, size), "arrays"));
        }
        Cell vqsort = cell(Jvm.VECTOR, data, "random", size, "dpqs+vqsort");
        entries.add(new Entry(row, "vqsort", vqsort, "vqsort"));
        if (size < HUGE) {
          Cell fastutil =
              cell(Jvm.JDK_17, data, "random", size, "dpqs+fastutil-quick+fastutil-radix");
          entries.add(new Entry(row, "fastutil", fastutil, Cell.FASTEST));
        }
      }
    }
    return entries;
  }

  /** The other methods, each against the fastest of the rivals that its row names. */
  public static List<Entry> methods() {
    Methods all = new Methods();
    all.add(
        "`CountQuicksort` / `Arrays.sort`",
        "int",
        "random",
        LARGE,
        "count-quicksort+arrays",
        Jvm.MAIN);
    all.add(
        "`CountQuicksort` / fastutil",
        "record",
        "random",
        100_000,
        "count-quicksort+fastutil-quick",
        Jvm.NO_FLAGS);
    all.add(
        "`parallelSort` / the JDK's, pool of 2",
        "int",
        "random",
        HUGE,
        "pooled-parallel+arrays-parallel",
        Jvm.MAIN);
    for (String type : List.of("float", "short")) {
      all.add("`sort` / `Arrays.sort`", type, "random", LARGE, "dpqs+arrays", Jvm.MAIN);
    }

    all.young("`byLong` / `Arrays.sort`, growing heap", "record", "by-long+arrays");
    all.add(
        "`KeyComparator` / `Arrays.sort`",
        "text-number",
        "random",
        300_000,
        "keys+arrays",
        Jvm.NO_FLAGS);
    for (String type : List.of("int", "double")) {
      all.add(
          "Primitive comparator / fastutil",
          type,
          "random",
          LARGE,
          "by-comparator+fastutil-quick-by+fastutil-merge-by",
          Jvm.NO_FLAGS);
    }

    all.add(
        "`RowOrder.indices()` by two keys, without `apply` / fastutil",
        "int",
        "distinct-1024",
        LARGE,
        "rows-2+fastutil-quick-indirect-2+fastutil-radix-indirect-2",
        Jvm.NO_FLAGS);

    all.add(
        "Three quantiles / Commons Numbers",
        "double",
        "random",
        LARGE,
        "quantiles+commons-quantiles",
        Jvm.NO_FLAGS);

    all.add("`sortUnsigned` / our `sort`", "int", "random", LARGE, "unsigned+dpqs", Jvm.NO_FLAGS);
    all.add("`sortDistinct` / our `sort`", "long", "random", LARGE, "distinct+dpqs", Jvm.NO_FLAGS);
    all.add(
        "`KeySort.by` a `Path` / `Arrays.sort`",
        "paths",
        "random",
        20_000,
        "by-path+arrays-by-path",
        Jvm.NO_FLAGS);
    all.alone("A collator / `CollationKey`s", "collator", "dpqs+collation-keys");
    all.alone("A collator / keys of ICU4J", "collator", "dpqs+icu-keys");
    all.add("Least 10 / a bounded heap", "int", "random", LARGE, "top-10+heap-10", Jvm.NO_FLAGS);
    all.amongComparators(
        "`Sorted.least(10)` / a bounded heap", "record-lambda", 100_000, "least-10+heap-10");
    return all.entries;
  }

  /** The jobs on data in columns, each against the rival that its row names. */
  public static List<Entry> tables() {
    List<Entry> all = new ArrayList<>();
    String pairs = "`ColumnSort` / `radixSort`; %s long keys with long values";
    String top = "`TopK` / a heap with a cached bound; ";
    addJob(all, pairs, "pairs", "random", 100_000);
    addJob(all, pairs, "pairs", "random", 4 * LARGE);
    addJob(all, pairs + ", sorted", "pairs", "ascending", LARGE);
    addJob(all, pairs + ", mostly equal", "pairs", "mostly-zero", LARGE);
    addJob(
        all,
        "`ColumnSort` / `radixSort`; %s edges by source and target",
        "edges",
        "random",
        3 * LARGE);
    addJob(
        all,
        "`ColumnSort` / `quickSort`; %s edges in ranges of about 20",
        "edge-ranges",
        "random",
        3 * LARGE);
    addJob(
        all,
        "`ColumnSort` / an insertion sort; %s entries in ranges of 4 to 32",
        "sparse",
        "random",
        LARGE);
    String records =
        "`sortRows` / `quickSort` with a swapper; %s records of 40 bytes in a buffer, ";
    addJob(all, records + "by two keys", "records-by-keys", "random", LARGE);
    addJob(all, records + "by a lambda", "records", "random", LARGE);
    for (int k : new int[] {10, 100, 10_000}) {
      addJob(
          all,
          top + "the best " + Figures.number(k) + " of %s floats",
          "top-" + k,
          "random",
          LARGE);
    }
    addJob(all, top + "the best 100 of %s ascending floats", "top-100", "ascending", LARGE);
    addJob(
        all, "`RowComparator` / `quickSort`; %s rows by two columns", "order-by", "random", LARGE);
    addJob(
        all,
        "`RowComparator` / `quickSort`; %s rows by two columns of up to 1,024 values",
        "order-by",
        "distinct-1024",
        LARGE);
    addJob(all, top + "the first 100 of %s rows by two columns", "order-by-limit", "random", LARGE);
    addJob(
        all, "`RowComparator` / `quickSort`; %s names as byte slices", "slices", "random", 100_000);
    addJob(
        all,
        "`RowComparator` / `quickSort`; %s names in a direct buffer",
        "buffer",
        "random",
        200_000);
    addJob(
        all,
        "`RowComparator` / `quickSort`; a hundredth of those %s",
        "buffer-few",
        "random",
        200_000);
    addJob(
        all,
        "`RowComparator` / Lucene's `BytesRefHash.sort`; %s terms",
        "terms",
        "random",
        200_000);
    addJob(
        all,
        "`ColumnSort.select` / Lucene's `IntroSelector`; a k-d tree of %s points",
        "k-d-tree",
        "random",
        200_000);
    String queue = "`TopK` / `PriorityQueue`; the best ";
    addJob(all, queue + "1 of every 50 rows, by a lambda", "best-1-of-50", "random", 200_000);
    addJob(all, queue + "10 of every 5,000, by a lambda", "best-10-of-5000", "random", 200_000);
    addJob(all, queue + "1 of every 250, by a key", "best-1-of-250-by-key", "random", 200_000);
    addJob(all, queue + "10 of every 50, by a key", "best-10-of-50-by-key", "random", 200_000);
    return all;
  }

  private static void addJob(List<Entry> all, String row, String job, String pattern, int size) {
    for (Jvm jvm : Jvm.NO_FLAGS) {
      Cell cell = cell(jvm, job, pattern, size, "dpqs+rival");
      all.add(new Entry(row.replace("%s", Figures.number(size)), jvm.label, cell, "rival"));
    }
  }

  private static final class Methods {
    final List<Entry> entries = new ArrayList<>();

    void add(String name, String data, String pattern, int size, String sorts, List<Jvm> jvms) {
      jvms.forEach(jvm -> add(name, cell(jvm, data, pattern, size, sorts)));
    }

    /** For an order that is too slow in the JDK to sort other patterns first. */
    void alone(String name, String data, String sorts) {
      Jvm.NO_FLAGS.forEach(
          jvm -> add(name, new Cell(jvm, data, "random", 110_000, sorts, "nothing")));
    }

    void young(String name, String data, String sorts) {
      Jvm.NO_FLAGS.forEach(
          jvm -> add(name, new Cell(jvm, data, "random", LARGE, sorts, Cell.YOUNG)));
    }

    void amongComparators(String name, String data, int size, String sorts) {
      Jvm.NO_FLAGS.forEach(
          jvm -> add(name, new Cell(jvm, data, "random", size, sorts, "other-comparators")));
    }

    private void add(String name, Cell cell) {
      String things =
          switch (cell.data()) {
            case "collator" -> "names";
            case "paths" -> "paths";
            case "text-number", "record-lambda" -> "records";
            default -> cell.data() + "s";
          };
      String row = name + "; " + Figures.number(cell.size()) + " " + things;
      entries.add(new Entry(row, cell.jvm().label, cell, Cell.FASTEST));
    }
  }

  private static Cell cell(Jvm jvm, String data, String pattern, int size, String sorts) {
    return new Cell(jvm, data, pattern, size, sorts, "other-patterns");
  }
}

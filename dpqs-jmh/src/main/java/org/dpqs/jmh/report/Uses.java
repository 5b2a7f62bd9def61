package org.dpqs.jmh.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.dpqs.jmh.model.Cell;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.model.Mode;
import org.dpqs.jmh.model.Suite;
import org.dpqs.jmh.run.Results;
import org.dpqs.jmh.run.Side;
import org.dpqs.jmh.run.Timings;
import org.dpqs.jmh.run.Timings.Row;
import org.dpqs.patterns.Pattern;

/** The mixed mode by what a user sorts: the geometric mean of some cells, and the worst of them. */
final class Uses {
  private static final int ANY = Integer.MAX_VALUE;

  private Uses() {}

  private static Map<String, Predicate<Cell>> rows() {
    Predicate<Cell> random = cell -> cell.shape() == Pattern.RANDOM;
    Map<String, Predicate<Cell>> rows = new LinkedHashMap<>();
    rows.put("Lists of 2 to 30", of(Suite.LISTS, 2, 30));
    rows.put("Lists of 60 to 3,000", of(Suite.LISTS, 31, ANY));
    rows.put("Lists of 300 by a chain", of(Suite.CHAINS, 300, 300).and(random));
    rows.put("Lists of 100,000 by a chain", of(Suite.CHAINS, 100_000, ANY).and(random));
    rows.put(
        "Sorted or nearly sorted lists by a chain", of(Suite.CHAINS, 0, ANY).and(random.negate()));
    rows.put(
        "Long lists in time order, in shuffled pages or on plateaus",
        of(Suite.ORDERLY, 0, ANY).and(random.negate()));
    rows.put("Up to 100 objects in an array, by a comparator", of(Suite.COMPARATORS, 0, 100));
    rows.put("More such objects", of(Suite.COMPARATORS, 101, ANY));
    rows.put("100,000 or more names, also ignoring case", job("names.*|other-scripts"));
    rows.put("50,000 names by a `Collator`", of(Suite.TEXT, 50_000, ANY).and(job("collator.*")));
    rows.put("100,000 file names or `byte[]` keys", of(Suite.TEXT, 100_000, ANY));
    rows.put("Up to 700 in those orders, shuffled or nearly sorted", of(Suite.TEXT, 0, 1_000));
    rows.put("32 to 1,000 Chinese, Japanese or Korean texts", job("korean|.*ese"));
    rows.put(
        "`KeySort` by a getter, nearly sorted", of(Suite.AWKWARD, 0, ANY).and(job("by-.*-getter")));
    rows.put("One key in 97 to 99% of a list", job("zero-decimals|one-name"));
    rows.put("Numbers of 100,000 digits; a chain of 16,000 keys", Cell::isHeavy);
    rows.put("Streams of 3 or 12", of(Suite.STREAMS, 0, 12));
    rows.put(
        "Whole streams of 1,000 or more",
        of(Suite.STREAMS, 1_000, ANY).and(random).and(job("stream-of.*")));
    rows.put(
        "The first ten of a stream of 100,000",
        of(Suite.STREAMS, 100_000, ANY).and(job("stream-10.*")));
    rows.put("Up to 128 numbers", of(Suite.PRIMITIVES, 0, 128));
    rows.put("More ints", of(Suite.PRIMITIVES, 129, ANY).and(job("int")));
    rows.put("More longs or doubles", of(Suite.PRIMITIVES, 129, ANY).and(job("long|double")));
    return rows;
  }

  private static Predicate<Cell> of(Suite suite, int shortest, int longest) {
    return cell -> cell.suite() == suite && shortest <= cell.length() && cell.length() <= longest;
  }

  private static Predicate<Cell> job(String regex) {
    return cell -> cell.job().name().matches(regex);
  }

  static Table table(Results results) {
    Table table = new Table();
    for (Jvm jvm : Jvm.values()) {
      Timings all = results.read(jvm, Mode.MIXED);
      rows()
          .forEach(
              (name, wanted) -> {
                Timings some = all.where(wanted);
                for (Row worst : some.worst(1)) {
                  table.put(
                      name,
                      jvm.label,
                      Table.speedUp(some.mean(Side.RIVAL))
                          + " ("
                          + Table.speedUp(worst.speedUp())
                          + ")");
                }
              });
    }
    return table;
  }
}

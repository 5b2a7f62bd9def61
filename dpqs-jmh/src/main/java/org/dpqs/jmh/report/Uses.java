package org.dpqs.jmh.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.dpqs.jmh.measured.MixedCell;
import org.dpqs.jmh.measured.MixedCell.Group;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.run.MixedResult;
import org.dpqs.patterns.Kind;
import org.dpqs.patterns.Pattern;

/** The mixed mode by what a user sorts: the geometric mean of some cells, and the worst of them. */
final class Uses {
  private static final int ANY = Integer.MAX_VALUE;

  private Uses() {}

  private static Map<String, Predicate<MixedCell>> rows() {
    Predicate<MixedCell> random = cell -> cell.shape() == Pattern.RANDOM;
    Predicate<MixedCell> whole = cell -> cell.sort().equals("stream");

    Map<String, Predicate<MixedCell>> rows = new LinkedHashMap<>();
    Predicate<MixedCell> collator = cell -> cell.data().startsWith("collator");
    rows.put("Lists of 2 to 30", of(Group.LISTS, 2, 30));
    rows.put("Lists of 60 to 3,000", of(Group.LISTS, 31, ANY));
    rows.put("Lists of 300 by a chain", of(Group.CHAINS, 300, 300).and(random));
    rows.put("Lists of 100,000 by a chain", of(Group.CHAINS, 100_000, ANY).and(random));
    rows.put(
        "Sorted or nearly sorted lists by a chain", of(Group.CHAINS, 0, ANY).and(random.negate()));
    rows.put("Up to 100 objects by a lambda or `compareTo`", of(Group.COMPARATORS, 0, 100));
    rows.put("More such objects", of(Group.COMPARATORS, 101, ANY));
    rows.put(
        "100,000 or more names, also ignoring case",
        cell -> cell.data().matches("names.*|other-scripts"));
    rows.put("300 names by a `Collator`", of(Group.TEXT, 300, 300).and(collator));
    rows.put("50,000 names by a `Collator`", of(Group.TEXT, 50_000, ANY).and(collator));
    rows.put(
        "100,000 file names, alphanumeric",
        of(Group.TEXT, 100_000, ANY).and(cell -> cell.data().equals("file-names")));
    rows.put(
        "100,000 `byte[]` keys",
        of(Group.TEXT, 100_000, ANY).and(cell -> cell.data().endsWith("bytes")));
    rows.put(
        "Short or nearly sorted lists in those orders",
        of(Group.TEXT, 0, 1_000).and(collator.and(of(Group.TEXT, 300, 300)).negate()));
    Predicate<MixedCell> awkward = of(Group.AWKWARD, 0, ANY);
    rows.put(
        "`KeySort` by a getter, nearly sorted",
        awkward.and(cell -> cell.data().matches("by-.*-getter")));
    rows.put(
        "A sorted list with one element appended",
        awkward.and(cell -> cell.data().matches("record.*|by-name")));
    rows.put(
        "A `subList` of 40,000 by keys", awkward.and(cell -> cell.data().startsWith("sub-list")));
    rows.put("Five values by a `Collator`", awkward.and(cell -> cell.data().startsWith("label")));
    rows.put(
        "32 to 1,000 Chinese, Japanese or Korean texts",
        awkward.and(cell -> cell.data().matches("korean|.*ese")));
    rows.put(
        "One key in 97 to 99% of a list",
        awkward.and(cell -> cell.data().matches("zero-decimals|one-name")));
    rows.put("Numbers of 100,000 digits; a chain of 16,000 keys", awkward.and(MixedCell::isHeavy));
    Predicate<MixedCell> orderly = of(Group.ORDERLY, 0, ANY);
    rows.put(
        "150,000 records in time order, with a few late ones",
        orderly.and(cell -> cell.shape().kind() == Kind.NEARLY_SORTED));
    rows.put(
        "20,000 records in shuffled pages, or on plateaus that fall",
        of(Group.ORDERLY, 20_000, 20_000));
    rows.put("170,000 records by two texts, in the order of the first", orderly.and(random));
    rows.put("Streams of 3 or 12", of(Group.STREAMS, 0, 12));
    rows.put(
        "Whole streams of 1,000 or more", of(Group.STREAMS, 1_000, ANY).and(random).and(whole));
    rows.put(
        "The first ten of a stream of 100,000",
        of(Group.STREAMS, 100_000, ANY).and(whole.negate()));
    Predicate<MixedCell> ints = cell -> cell.data().equals("int");
    rows.put("Up to 128 numbers", of(Group.PRIMITIVES, 0, 128));
    rows.put("More ints", of(Group.PRIMITIVES, 129, ANY).and(ints));
    rows.put("More longs or doubles", of(Group.PRIMITIVES, 129, ANY).and(ints.negate()));
    return rows;
  }

  private static Predicate<MixedCell> of(Group group, int shortest, int longest) {
    return cell -> cell.group() == group && shortest <= cell.length() && cell.length() <= longest;
  }

  static Table table(Path folder) throws IOException {
    Table table = new Table();
    for (Jvm jvm : Jvm.values()) {
      MixedResult all = MixedResult.read(folder, jvm);
      rows()
          .forEach(
              (name, wanted) -> {
                MixedResult some = all.where(wanted);
                for (MixedResult.Row worst : some.worst("arrays", 1)) {
                  table.put(
                      name,
                      jvm.label,
                      Table.speedUp(some.mean("arrays"))
                          + " ("
                          + Table.speedUp(worst.speedUp("arrays"))
                          + ")");
                }
              });
    }
    return table;
  }
}

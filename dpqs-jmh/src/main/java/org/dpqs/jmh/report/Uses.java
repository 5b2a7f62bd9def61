package org.dpqs.jmh.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.dpqs.jmh.measured.Jvm;
import org.dpqs.jmh.measured.MixedCell;
import org.dpqs.jmh.measured.MixedCell.Group;
import org.dpqs.jmh.run.MixedResult;
import org.dpqs.patterns.Pattern;

/** The mixed mode by what a user sorts: the geometric mean of some cells, and the worst of them. */
final class Uses {
  private static final int ANY = Integer.MAX_VALUE;

  private Uses() {}

  private static Map<String, Predicate<MixedCell>> rows() {
    Predicate<MixedCell> random = cell -> cell.shape() == Pattern.RANDOM;
    Predicate<MixedCell> whole = cell -> cell.sort().equals("stream");
    Predicate<MixedCell> longs = cell -> cell.data().equals("long");
    Predicate<MixedCell> lambda = cell -> cell.data().equals("record-lambda");
    Map<String, Predicate<MixedCell>> rows = new LinkedHashMap<>();
    rows.put("Lists of 0 or 1", of(Group.LISTS, 0, 1));
    rows.put("Lists of 2 to 30, unsorted", of(Group.LISTS, 2, 30).and(random));
    rows.put("Lists of 60 to 3,000, unsorted", of(Group.LISTS, 31, ANY).and(random));
    rows.put(
        "Lists that are sorted already",
        of(Group.LISTS, 2, ANY).and(cell -> cell.shape() == Pattern.ASCENDING));
    rows.put("Lists of 12 by `Comparator.comparing`", of(Group.CHAINS, 12, 12).and(random));
    rows.put("Lists of 300 by `Comparator.comparing`", of(Group.CHAINS, 300, 300).and(random));
    rows.put(
        "Lists of 100,000 by `Comparator.comparing`", of(Group.CHAINS, 100_000, ANY).and(random));
    rows.put(
        "Sorted or nearly sorted lists by `Comparator.comparing`",
        of(Group.CHAINS, 0, ANY).and(random.negate()));
    rows.put("Object arrays of up to 100 by a comparator", of(Group.COMPARATORS, 0, 100));
    rows.put("Longer object arrays by a comparator", of(Group.COMPARATORS, 101, ANY));
    rows.put(
        "150,000 names in Latin or other scripts",
        cell -> cell.data().matches("names|other-scripts"));
    rows.put("100,000 names, ignoring case", cell -> cell.data().equals("names-any-case"));
    rows.put("Strings with a long shared prefix", cell -> cell.data().equals("long-prefix"));
    rows.put("Streams of 3 or 12", of(Group.STREAMS, 0, 12));
    rows.put(
        "Whole streams of 1,000 or more by a lambda",
        of(Group.STREAMS, 1_000, ANY).and(random).and(whole).and(lambda));
    rows.put(
        "Whole streams of 1,000 or more by `Comparator.comparing`",
        of(Group.STREAMS, 1_000, ANY).and(random).and(whole).and(lambda.or(longs).negate()));
    rows.put(
        "Whole streams of 1,000 or more longs",
        of(Group.STREAMS, 1_000, ANY).and(random).and(whole).and(longs));
    rows.put(
        "The first ten of a stream of 1,000",
        of(Group.STREAMS, 1_000, 1_000).and(random).and(whole.negate()));
    rows.put(
        "The first ten of a stream of 100,000",
        of(Group.STREAMS, 100_000, ANY).and(whole.negate()));
    Predicate<MixedCell> ints = cell -> cell.data().equals("int");
    rows.put("Up to 128 ints", of(Group.PRIMITIVES, 0, 128).and(ints));
    rows.put("More ints", of(Group.PRIMITIVES, 129, ANY).and(ints));
    rows.put("Up to 128 longs or doubles", of(Group.PRIMITIVES, 0, 128).and(ints.negate()));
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
                  String mark = some.ours().rows().size() < some.rows().size() ? " †" : "";
                  table.put(
                      name,
                      jvm.label,
                      Table.speedUp(some.mean("arrays"))
                          + " ("
                          + Table.speedUp(worst.speedUp("arrays"))
                          + ")"
                          + mark);
                }
              });
    }
    return table;
  }
}

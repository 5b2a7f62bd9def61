package org.dpqs.examples.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cells that hold a file's values, and a note of everything that was left out. */
public final class Column {
  /** A title, a subtitle and a header. More text than that above numbers is bad cells. */
  private static final int MAX_HEADINGS = 3;

  private static final Pattern UNIT = Pattern.compile("[\\p{Sc}%]|\\h\\p{L}{1,3}$");

  private static final Pattern OPENING_FENCE = Pattern.compile("(\\s*)(`{3,}|~{3,})[\\w\\h]*");

  final List<Cell> cells = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private int empty;
  private int missing;
  private boolean sawHeader;

  /** Spreadsheets use semicolons where the comma is the decimal mark. */
  boolean semicolons;

  private Column() {}

  /** One value a line. A table is refused, unless its lines are wanted as text. */
  public static Column ofLines(String text, boolean asText) {
    Column column = new Column();
    List<String> lines = column.withoutFence(text).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      column.add(new Cell(i + 1, lines.get(i).replaceFirst("^\\s*\"([^\"]*)\"\\s*$", "$1")));
    }
    if (!asText && !Numbers.areMost(column.cells)) {
      refuseTable(column.cells);
    }
    return column;
  }

  /** Drops a Markdown fence around the whole text. Every line keeps its number. */
  private String withoutFence(String text) {
    Matcher opening = OPENING_FENCE.matcher(text);
    if (!opening.lookingAt()) {
      return text;
    }
    String trimmed = text.stripTrailing();
    int lastLine = Math.max(trimmed.lastIndexOf('\n'), trimmed.lastIndexOf('\r')) + 1;
    if (lastLine <= opening.end()
        || !trimmed.substring(lastLine).strip().equals(opening.group(2))) {
      return text;
    }
    skipped.add("the Markdown fence");
    empty--; // Its first line stays as an empty one.
    return opening.group(1) + text.substring(opening.end(), lastLine);
  }

  private static void refuseTable(List<Cell> lines) {
    for (String delimiter : List.of("\t", ";", ",")) {
      Map<Integer, List<Cell>> byWidth =
          lines.stream()
              .collect(Collectors.groupingBy(line -> line.text().split(delimiter, -1).length));
      byWidth.forEach(
          (width, rows) -> {
            if (width > 1 && rows.size() > Math.max(1, lines.size() * 0.75)) {
              throw rows.get(0)
                  .bad(
                      "looks like a row of a table; choose a --column, or --type string for whole lines");
            }
          });
    }
  }

  /** A column of a table, by its number from 1 or its name. */
  public static Column ofTable(String text, String choice) {
    String name = choice.strip();
    int number = name.matches("[1-9]\\d{0,5}") ? Integer.parseInt(name) : 0;
    Column column = new Column();
    Rows rows = Rows.of(column.withoutFence(text), number > 0 ? null : name);
    column.semicolons = rows.delimiter() == ';';
    if (0 < number && number <= rows.width()) {
      int first = firstRowOfTable(rows);
      boolean header = startsWithHeader(rows, first);
      column.take(rows, header ? first + 1 : first, number - 1, rows.width(), header);
      if (!header) {
        column.skipped.add("no header");
      }
      return column;
    }
    int header = rows.headerWith(name);
    if (header < 0) {
      int first = firstRowOfTable(rows);
      List<Cell> names = first < rows.all().size() ? rows.all().get(first) : List.of();
      throw new BadInputException(
          names.isEmpty() ? 1 : names.get(0).line(),
          "there is no column '"
              + name
              + "' among "
              + names.stream().limit(20).map(Cell::quoted).toList());
    }
    List<Cell> names = rows.all().get(header);
    column.take(rows, header + 1, indexOf(name, names), names.size(), true);
    return column;
  }

  private static int indexOf(String name, List<Cell> names) {
    int[] exact =
        IntStream.range(0, names.size()).filter(i -> names.get(i).text().equals(name)).toArray();
    int[] loose =
        IntStream.range(0, names.size())
            .filter(i -> names.get(i).text().equalsIgnoreCase(name))
            .toArray();
    if (exact.length != 1 && loose.length > 1) {
      throw names.get(loose[0]).bad("heads several columns; choose one by its number");
    }
    return exact.length == 1 ? exact[0] : loose[0];
  }

  /** Skips empty rows and titles, which fill one cell at most. */
  private static int firstRowOfTable(Rows rows) {
    int needed = Math.min(2, rows.width());
    return IntStream.range(0, Math.min(Rows.HEAD, rows.all().size()))
        .filter(i -> Rows.filled(rows.all().get(i)) >= needed)
        .findFirst()
        .orElse(0);
  }

  /** Whether a row has no number, and stands over a column of numbers. */
  private static boolean startsWithHeader(Rows rows, int first) {
    List<List<Cell>> head =
        rows.all().subList(first, Math.min(rows.all().size(), first + Rows.HEAD));
    return head.size() > 1
        && head.get(0).stream()
            .noneMatch(cell -> cell.isMissing() || Numbers.areMost(List.of(cell)))
        && IntStream.range(0, head.get(0).size())
            .anyMatch(
                i ->
                    Numbers.areMost(
                        head.stream()
                            .skip(1)
                            .filter(row -> i < row.size() && !row.get(i).text().isEmpty())
                            .map(row -> row.get(i))
                            .toList()));
  }

  private void take(Rows rows, int first, int index, int width, boolean header) {
    sawHeader = header;
    int last = rows.all().size() - 1;
    while (last > 0 && Rows.filled(rows.all().get(last)) == 0) {
      last--;
    }
    for (int i = 0; i < rows.all().size(); i++) {
      List<Cell> row = rows.all().get(i);
      if (i < first && Rows.filled(row) > 0) {
        skipped.add(
            (header && i == first - 1 ? "the header in line " : "line ") + row.get(0).line());
      } else if (i == last && isTotal(row, index)) {
        skipped.add("the total in line " + row.get(0).line());
      } else if (row.size() > width && Rows.filled(row.subList(width, row.size())) > 0) {
        throw new BadInputException(
            row.get(0).line(), "this row has " + row.size() + " cells, but the table has " + width);
      } else {
        add(index < row.size() ? row.get(index) : new Cell(row.get(0).line(), ""));
      }
    }
  }

  /**
   * In the first column, "Total" may be a value like any other unless a number stands beside it.
   */
  private static boolean isTotal(List<Cell> row, int index) {
    return row.get(0).text().matches("(?i)(grand )?totals?:?|sum:?")
        && (index > 0
            || row.stream().anyMatch(cell -> Numbers.areMost(List.of(withoutUnit(cell)))));
  }

  private static Cell withoutUnit(Cell cell) {
    return new Cell(cell.line(), UNIT.matcher(cell.text()).replaceAll(""));
  }

  private void add(Cell cell) {
    if (cell.text().isEmpty()) {
      empty++;
    } else {
      cells.add(cell);
    }
  }

  void skipMissing() {
    int all = cells.size();
    cells.removeIf(Cell::isMissing);
    missing += all - cells.size();
  }

  /** Drops the text above a column of numbers, unless its header has been found already. */
  void skipHeadings() {
    for (int i = 0;
        !sawHeader && i < MAX_HEADINGS && cells.size() > 1 && isHeading(cells.get(0));
        i++) {
      skipped.remove("no header");
      Cell heading = cells.remove(0);
      skipped.add(heading.quoted() + " in line " + heading.line());
    }
    sawHeader = true;
  }

  /** A mistyped number, such as 12x or $12, is no heading. */
  private static boolean isHeading(Cell cell) {
    return !Numbers.areMost(List.of(cell))
        && !cell.text().matches("[-+\\p{Sc}]*\\h?[\\d.,]+(\\S*|\\h\\S{1,3})");
  }

  /** What was left out, in words. */
  public String skipped() {
    List<String> all = new ArrayList<>(skipped);
    if (empty > 0) {
      all.add(empty + " empty");
    }
    if (missing > 0) {
      all.add(missing + " missing");
    }
    return all.isEmpty() ? "nothing" : String.join(", ", all);
  }

  public String[] strings() {
    if (cells.isEmpty()) {
      throw new BadInputException(1, "there are no values");
    }
    return cells.stream().map(Cell::text).toArray(String[]::new);
  }

  /** Whether the values are meant as numbers, even if some are bad. */
  public boolean isNumeric() {
    List<Cell> present = cells.stream().filter(cell -> !cell.isMissing()).toList();
    long headings =
        sawHeader
            ? 0
            : present.stream()
                .limit(Math.min(MAX_HEADINGS, Math.max(0, present.size() - 2)))
                .takeWhile(Column::isHeading)
                .count();
    // With their units, so that prices and percentages are refused and not sorted as text.
    return Numbers.areMost(present.stream().skip(headings).map(Column::withoutUnit).toList());
  }
}

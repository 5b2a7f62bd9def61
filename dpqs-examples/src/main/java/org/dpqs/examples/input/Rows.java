package org.dpqs.examples.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV or TSV file, with the delimiter that its first rows show. */
record Rows(char delimiter, List<List<Cell>> all) {
  /** On a tie the comma comes last, since it also stands inside numbers and sentences. */
  private static final String DELIMITERS = "\t;|,";

  static final int HEAD = 50;

  /** Finds the delimiter from a spreadsheet's {@code sep=} line, a header's name, or the widths. */
  static Rows of(String text, @Nullable String name) {
    if (text.matches("(?s)sep=.\\R.*")) {
      return read(text.substring(5), text.charAt(4), Integer.MAX_VALUE);
    }
    char best = '\t';
    long bestScore = 0;
    for (int i = 0; i < DELIMITERS.length(); i++) {
      long score = score(read(text, DELIMITERS.charAt(i), HEAD), name);
      if (score > bestScore) {
        best = DELIMITERS.charAt(i);
        bestScore = score;
      }
    }
    return read(text, best, Integer.MAX_VALUE);
  }

  private static long score(Rows head, @Nullable String name) {
    int width = head.width();
    long even = width < 2 ? 0 : head.all.stream().filter(row -> row.size() == width).count();
    int header = name == null ? -1 : head.headerWith(name);
    return header < 0 ? even : HEAD + head.all.get(header).size();
  }

  /** A delimiter that is only on trial gives the rows that it can. */
  private static Rows read(String text, char delimiter, int limit) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<List<Cell>> rows = new ArrayList<>();
    long next = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (Iterator<CSVRecord> records = parser.iterator();
          rows.size() < limit && records.hasNext(); ) {
        long line = next;
        rows.add(records.next().stream().map(value -> new Cell(line, value)).toList());
        next = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      if (limit > HEAD) {
        throw new BadInputException(next, "a quote is not closed, or is followed by more text");
      }
    }
    return new Rows(delimiter, rows);
  }

  /** The most usual number of cells in the first rows that are not empty. */
  int width() {
    Map<Integer, Long> counts =
        all.stream()
            .filter(row -> filled(row) > 0)
            .limit(HEAD)
            .collect(Collectors.groupingBy(List::size, Collectors.counting()));
    return counts.keySet().stream()
        .max(Comparator.comparing((Integer size) -> counts.get(size)).thenComparing(size -> size))
        .orElse(1);
  }

  /** The first row that holds a name in any letter case, unless it is a title over a wider one. */
  int headerWith(String name) {
    int header = -1;
    for (int i = 0; i < Math.min(HEAD, all.size()); i++) {
      boolean better = header < 0 || (filled(all.get(header)) == 1 && filled(all.get(i)) > 1);
      if (better && all.get(i).stream().anyMatch(cell -> cell.text().equalsIgnoreCase(name))) {
        header = i;
      }
    }
    return header;
  }

  static long filled(List<Cell> row) {
    return row.stream().filter(cell -> !cell.text().isEmpty()).count();
  }
}

package org.dpqs.examples.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  private static final Pattern SEP_LINE =
      Pattern.compile("(?i)(?:sep=|\"sep=(?=.+\"))(.*?)(?:(?<=.{6})\")?(?:\\R|\\z)");

  /** Finds the delimiter from a spreadsheet's {@code sep=} line, a header's name, or the widths. */
  static Rows of(String text, @Nullable String name) {
    Matcher declared = SEP_LINE.matcher(text);
    if (declared.lookingAt()) {
      return read(
          text.substring(declared.end()),
          declaredDelimiter(declared.group(1)),
          1,
          Integer.MAX_VALUE);
    }
    String unquoted = Quotes.withoutQuotedText(text);
    char best = '\t';
    long bestScore = 0;
    for (int i = 0; i < DELIMITERS.length(); i++) {
      long score = score(text, unquoted, DELIMITERS.charAt(i), name);
      if (score > bestScore) {
        best = DELIMITERS.charAt(i);
        bestScore = score;
      }
    }
    return read(text, best, 0, Integer.MAX_VALUE);
  }

  /** A spreadsheet that saves the line again may quote it, or pad it with delimiters. */
  private static char declaredDelimiter(String value) {
    String delimiter = value.equals("\\t") ? "\t" : value;
    if (!delimiter.matches("([^\"])(\\1*| *)")) {
      throw new BadInputException(1, "sep= must name one character other than a quote");
    }
    return delimiter.charAt(0);
  }

  /** Only delimiters outside quotes show the widths. */
  private static long score(String text, String unquoted, char delimiter, @Nullable String name) {
    Rows shape = read(unquoted, delimiter, 0, HEAD);
    int width = shape.width();
    long even = width < 2 ? 0 : shape.all.stream().filter(row -> row.size() == width).count();
    Rows head = read(text, delimiter, 0, HEAD);
    int header = name == null ? -1 : head.headerWith(name);
    return header < 0 ? even : HEAD + head.all.get(header).size();
  }

  /** A delimiter that is only on trial gives the rows that it can. */
  private static Rows read(String text, char delimiter, int linesBefore, int limit) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<List<Cell>> rows = new ArrayList<>();
    long next = linesBefore + 1L;
    try (CSVParser parser =
        CSVParser.parse(delimiter == '\t' ? Quotes.escapeStrays(text) : text, format)) {
      for (Iterator<CSVRecord> records = parser.iterator();
          rows.size() < limit && records.hasNext(); ) {
        long line = next;
        rows.add(records.next().stream().map(value -> new Cell(line, value)).toList());
        next = linesBefore + parser.getCurrentLineNumber() + 1;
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

package org.dpqs.examples.input;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dpqs.patterns.Primitive;
import org.jspecify.annotations.Nullable;

/** The numbers of a column, all read with one decimal mark. */
public final class Numbers {
  /** A decimal mark. The other of the two may group thousands, as may a space or an apostrophe. */
  public enum Mark {
    POINT,
    COMMA
  }

  private static final Pattern SPECIAL = Pattern.compile("(?i)[-+\u2212]?(nan|inf|infinity)");
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", "\\.");
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");

  private final List<Cell> cells;
  private final Mark mark;

  /** Throws for the first cell that is no number, or if the mark cannot be told. */
  public Numbers(Column column, @Nullable Mark given) {
    column.skipMissing();
    column.skipHeadings();
    column.strings();
    this.cells = column.cells;
    this.mark = given != null ? given : markOf(cells, column.semicolons);
    for (Cell cell : cells) {
      if (!fits(cell, mark)) {
        throw cell.bad(
            areMost(List.of(cell))
                ? "does not have the decimal "
                    + mark.name().toLowerCase(Locale.ROOT)
                    + " of its column"
                : "is not a number; correct it, or sort text with --type string");
      }
    }
  }

  private static Pattern pattern(String mark, String group) {
    String whole = "(\\d+|[1-9]\\d{0,2}([" + group + "\\h'\u2019])\\d{3}(\\2\\d{3})*)";
    return Pattern.compile(
        "[-+\u2212]?(?=" + mark + "?\\d)" + whole + "?(" + mark + "\\d*)?([eE][-+]?\\d{1,4})?");
  }

  private static boolean fits(Cell cell, Mark mark) {
    return (mark == Mark.POINT ? WITH_POINT : WITH_COMMA).matcher(cell.text()).matches()
        || SPECIAL.matcher(cell.text()).matches();
  }

  /** Whether at least half of some cells are numbers, the missing ones aside. */
  static boolean areMost(List<Cell> cells) {
    long numbers =
        cells.stream().filter(cell -> fits(cell, Mark.POINT) || fits(cell, Mark.COMMA)).count();
    return numbers > 0 && 2 * numbers >= cells.stream().filter(cell -> !cell.isMissing()).count();
  }

  private static Mark markOf(List<Cell> cells, boolean semicolons) {
    long points = cells.stream().filter(cell -> fits(cell, Mark.POINT)).count();
    long commas = cells.stream().filter(cell -> fits(cell, Mark.COMMA)).count();
    if (points != commas) {
      return points > commas ? Mark.POINT : Mark.COMMA;
    }
    // Only numbers such as 1,234 are left. The mark that is usual in such a file needs no proof.
    String unusual = semicolons ? "." : ",";
    for (Cell cell : cells) {
      if (cell.text().contains(unusual) && fits(cell, Mark.POINT) && fits(cell, Mark.COMMA)) {
        throw cell.bad("may have decimals or thousands; say --decimal point or --decimal comma");
      }
    }
    return semicolons ? Mark.COMMA : Mark.POINT;
  }

  /** The cell as Java spells it. */
  private String plain(Cell cell) {
    String text = cell.text().replace('\u2212', '-');
    if (SPECIAL.matcher(text).matches()) {
      return text.replaceAll("(?i)nan", "NaN").replaceAll("(?i)inf.*", "Infinity");
    }
    return mark == Mark.POINT
        ? text.replaceAll("[,\\h'\u2019]", "")
        : text.replaceAll("[.\\h'\u2019]", "").replace(',', '.');
  }

  /** The narrowest of int, long and double that is meant. */
  public Primitive type() {
    if (!cells.stream().allMatch(cell -> WHOLE.matcher(plain(cell)).matches())) {
      return Primitive.DOUBLE;
    }
    return cells.stream().allMatch(cell -> new BigInteger(plain(cell)).bitLength() < Integer.SIZE)
        ? Primitive.INT
        : Primitive.LONG;
  }

  /** An array of a type. Throws for the first number that does not fit it. */
  public Object as(Primitive type) {
    Object empty = type.generate(org.dpqs.patterns.Pattern.ALL_EQUAL, 0, 0);
    Object array = Array.newInstance(empty.getClass().getComponentType(), cells.size());
    for (int i = 0; i < cells.size(); i++) {
      try {
        Array.set(array, i, value(plain(cells.get(i)), type));
      } catch (ArithmeticException | NumberFormatException e) {
        throw cells.get(i).bad("does not fit the type " + type.label() + "; choose another --type");
      }
    }
    return array;
  }

  private static Object value(String text, Primitive type) {
    return switch (type) {
      case INT -> new BigDecimal(text).intValueExact();
      case LONG -> new BigDecimal(text).longValueExact();
      case SHORT -> new BigDecimal(text).shortValueExact();
      case BYTE -> new BigDecimal(text).byteValueExact();
      case CHAR -> character(new BigDecimal(text).intValueExact());
      case FLOAT -> inRange(Float.valueOf(text), text);
      case DOUBLE -> inRange(Double.valueOf(text), text);
    };
  }

  private static char character(int code) {
    if (code != (char) code) {
      throw new ArithmeticException();
    }
    return (char) code;
  }

  private static Number inRange(Number value, String text) {
    if (Double.isInfinite(value.doubleValue()) && !SPECIAL.matcher(text).matches()) {
      throw new ArithmeticException();
    }
    return value;
  }
}

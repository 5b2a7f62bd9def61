package org.dpqs.examples;

import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.dpqs.examples.input.BadInputException;
import org.dpqs.examples.input.Column;
import org.dpqs.examples.input.Numbers;
import org.dpqs.examples.input.Printable;
import org.dpqs.patterns.Batch;
import org.dpqs.patterns.Primitive;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code race} that name a user's own data, and the reading of it. */
final class FileOptions {
  /** The text, its cells and the arrays of the race take about this many times a file's size. */
  private static final int HEAP_PER_BYTE = 12;

  static final String RULES =
      "%nWithout --column a file has one value a line. The type is int, long, double or string,"
          + " whichever fits, unless --type or --locale gives it. A short file flatters the JDK,"
          + " whose branches the processor learns by heart.%n%n"
          + "The file is in --encoding, unless it begins with a byte-order mark. The delimiter and"
          + " the decimal mark are found from the file. Titles, a header, a total, a Markdown fence,"
          + " empty cells, and among numbers missing values such as NA or NULL are skipped; the"
          + " output says what was read and skipped. In tab-separated text, a quote that does not"
          + " enclose a whole cell is just text. In a table without any numbers, a column that is"
          + " chosen by its number is taken to have no header.%n%n"
          + "What is unreadable or ambiguous, such as a bad cell among numbers or only values like"
          + " 1,234, gets one line and exit code 2; --encoding and --decimal settle it. A character"
          + " that your terminal cannot show, or would act on, is printed as a Java escape.";

  @Option(
      names = {"-f", "--file"},
      paramLabel = "FILE",
      description = "Race the values in a file, one a line; - is standard input.")
  @Nullable String file;

  @Option(
      names = {"-c", "--column"},
      paramLabel = "NAME|NUMBER",
      description = "Read this column of a CSV or TSV file; the first is 1.")
  @Nullable String column;

  @Option(names = "--encoding", description = "Of a file without a byte-order mark; default UTF-8.")
  @Nullable Charset encoding;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where the file leaves it open.")
  Numbers.@Nullable Mark decimal;

  boolean isAnyGiven() {
    return file != null || column != null || encoding != null || decimal != null;
  }

  /** Reads the file as each type, or as the type that its values have, and says what it read. */
  List<Heat> read(Output output, List<ElementType> types) {
    if (file == null) {
      throw new BadInputException("--column, --encoding and --decimal need a --file");
    }
    String name = file.equals("-") ? "standard input" : file;
    try {
      Decoded decoded = decode(file);
      return types.isEmpty()
          ? List.of(heat(output, decoded, null))
          : types.stream().map(type -> heat(output, decoded, type)).toList();
    } catch (BadInputException e) {
      throw new BadInputException(name + ", " + e.getMessage());
    } catch (IOException | InvalidPathException e) {
      String cause =
          e instanceof NoSuchFileException
              ? "there is no such file"
              : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new BadInputException("cannot read " + name + ": " + cause);
    }
  }

  BadInputException tooLarge() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new BadInputException(
        "the input is too large for a heap of "
            + megabytes
            + " MB; race a part of it, or raise java's -Xmx");
  }

  private record Decoded(String text, Charset charset) {}

  private Decoded decode(String file) throws IOException {
    int limit = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
    Charset charset = encoding != null ? encoding : StandardCharsets.UTF_8;
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setInputStream(file.equals("-") ? System.in : Files.newInputStream(Path.of(file)))
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get()) {
      charset = in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : charset;
      byte[] bytes = in.readNBytes(limit);
      if (in.read() >= 0) {
        throw tooLarge();
      }
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      if (text.indexOf('\0') >= 0) { // Else UTF-16 without a mark would pass for UTF-8.
        throw new CharacterCodingException();
      }
      return new Decoded(text, charset);
    } catch (CharacterCodingException e) {
      throw new BadInputException(
          "this is not text in " + charset + "; name its --encoding, such as windows-1252");
    }
  }

  private Heat heat(Output output, Decoded decoded, @Nullable ElementType wanted) {
    boolean asText = wanted != null && wanted.isText();
    Column cells =
        column == null
            ? Column.ofLines(decoded.text(), asText)
            : Column.ofTable(decoded.text(), column);
    ElementType type;
    Object values;
    if (wanted != null && wanted.isPrimitive()) {
      type = wanted;
      values = new Numbers(cells, decimal).as(wanted.primitive());
    } else if (!asText && cells.isNumeric()) {
      Numbers numbers = new Numbers(cells, decimal);
      values = numbers.as(numbers.type());
      type = ElementType.valueOf(Primitive.of(values).name());
    } else {
      type = ElementType.STRING;
      values = cells.strings();
    }
    int size = Array.getLength(values);
    Object sorted = new Batch(seed -> values, 1).refill()[0];
    type.jdkSort(Locale.ROOT).accept(sorted);
    output.line(
        "Read %,d values of type %s, from %s to %s.",
        size,
        type.label(),
        Printable.of(Array.get(sorted, 0)),
        Printable.of(Array.get(sorted, size - 1)));
    output.line("Encoding: %s. Skipped: %s.", decoded.charset(), Printable.of(cells.skipped()));
    Object input = wanted != null && wanted.isRecord() ? ElementType.rowsLike(values) : values;
    return new Heat(wanted != null ? wanted : type, "your values", size, seed -> input);
  }
}

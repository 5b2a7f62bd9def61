package org.dpqs.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/**
 * Files as people save them give the values of a clean one, or one line that says what is wrong.
 */
class FileOptionsTest {
  private static final String CLEAN = "name,price\nZoë,1250.5\nAl,-3.25\nÉmile,7\n";
  private static final double[] PRICES = {1250.5, -3.25, 7};
  private static final String[] NAMES = {"Zoë", "Al", "Émile"};

  @TempDir Path dir;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private CommandLine commandLine() {
    return Main.commandLine().setOut(new PrintWriter(out, true)).setErr(new PrintWriter(err, true));
  }

  private String[] arguments(byte[] content, String options) throws IOException {
    String file = Files.write(dir.resolve("data"), content).toString();
    return Stream.concat(
            Stream.of("race", "--file", file),
            Stream.of(options.split(" ", -1)).filter(s -> !s.isEmpty()))
        .toArray(String[]::new);
  }

  /** The array that would be raced. */
  private Object read(byte[] content, String options) throws IOException {
    Race race =
        commandLine()
            .parseArgs(arguments(content, options))
            .subcommand()
            .commandSpec()
            .commandLine()
            .getCommand();
    return race.own.read(new Output(race.spec), race.types).get(0).arrayForSeed().apply(0);
  }

  private Object read(String content, String options) throws IOException {
    return read(content.getBytes(UTF_8), options);
  }

  private void assertAsClean(byte[] content) throws IOException {
    for (String column : List.of("price", "2")) {
      assertArrayEquals(PRICES, (double[]) read(content, "--column " + column));
    }
    for (String column : List.of("name", "1")) {
      assertArrayEquals(NAMES, (String[]) read(content, "--column " + column));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void withAByteOrderMark(String encoding) throws IOException {
    assertAsClean(("\uFEFF" + CLEAN).getBytes(encoding));
  }

  @ParameterizedTest
  @CsvSource({"windows-1252,Zoë", "windows-1250,Łódź", "Shift_JIS,東京", "UTF-16LE,Al"})
  void anotherEncodingMustBeNamed(String encoding, String name) throws IOException {
    byte[] content = (name + "\n").getBytes(encoding);
    assertEquals(2, commandLine().execute(arguments(content, "")));
    assertEquals(1, err.toString().lines().count(), err::toString);
    assertTrue(err.toString().contains("not text in UTF-8; name its --encoding"), err::toString);
    assertArrayEquals(new String[] {name}, (String[]) read(content, "--encoding " + encoding));
    assertTrue(out.toString().contains("Encoding: " + encoding));
  }

  @Test
  void missingValuesAreSkippedAmongNumbersOnly() throws IOException {
    double[] two = {1.5, 2};
    assertArrayEquals(two, (double[]) read("1.5\nNA\nNULL\nn/a\n2\n", ""));
    assertTrue(out.toString().strip().endsWith("Skipped: 3 missing."), out::toString);
    assertArrayEquals(two, (double[]) read("id,x\na,#N/A\nb,\\N\nc,NA\nd,1.5\ne,2\n", "-c 2"));
    assertArrayEquals(two, (double[]) read("x\nNone\nnull\n1.5\n2\n", ""));
    assertArrayEquals(new String[] {"NA", "DE"}, (String[]) read("NA\nDE\n", ""));
    assertArrayEquals(new String[] {"NA", "7"}, (String[]) read("NA\n7\n", "--type string"));
  }

  @Test
  void readsNanAndInfinityInAnySpelling() throws IOException {
    double infinity = Double.POSITIVE_INFINITY;
    assertArrayEquals(
        new double[] {Double.NaN, infinity, -infinity, infinity, 1},
        (double[]) read("nan\ninf\n-Inf\n+INFINITY\n1\n", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,price\r\nZoë,1250.5\r\nAl,-3.25\r\nÉmile,7",
        "name\tprice\nZoë\t1250.5\nAl\t-3.25\nÉmile\t7\n",
        "name;price\nZoë;1250,5\nAl;-3,25\nÉmile;7\n",
        "sep=;\nname;price\nZoë;1.250,5\nAl;\u22123,25\nÉmile;7\n",
        "\"name\",\"price\"\n\"Zoë\",\"1,250.5\"\n\"Al\",\"-3.25\"\n\"Émile\",\"7\"\n",
        "Sales in 2026\n\n" + CLEAN,
        "Price,\n,\n" + CLEAN,
        CLEAN,
        CLEAN + "\u001A",
        CLEAN + "Total,1254.25\n",
        "```csv\n" + CLEAN + "```\n",
        "\r\n~~~\r\n" + CLEAN + "Sum:,$1254.25\n~~~\r\n\r\n",
        "name,price\n\nZoë,1250.5\n,\nAl,-3.25\nÉmile,7\n\n\n",
        " name , price \n Zoë , 1250.5\u00A0\nAl,  -3.25\nÉmile ,7\n",
        "NAME,Price\nZoë,1250.5\nAl,-3.25\nÉmile,7\n"
      })
  void inAnotherForm(String content) throws IOException {
    assertAsClean(content.getBytes(UTF_8));
  }

  @Test
  void saysWhatItSkipped() throws IOException {
    assertArrayEquals(new int[] {3, 1}, (int[]) read("Title\nid,n\na,3\nb,\nc,1\n", "--column n"));
    assertArrayEquals(new int[] {3, 1}, (int[]) read("Title\nsize\n3\n\n1\n", ""));
    assertEquals(
        List.of(
            "Read 2 values of type int, from 1 to 3.",
            "Encoding: UTF-8. Skipped: line 1, the header in line 2, 1 empty.",
            "Read 2 values of type int, from 1 to 3.",
            "Encoding: UTF-8. Skipped: 'Title' in line 1, 'size' in line 2, 1 empty."),
        out.toString().lines().toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,\"Ash; Oak\"\n2,\"Elm; Fir\"\n",
        "1,\"a|b|c\"\n2,\"d|e|f\"\n",
        "1;\"a\tb\"\n2;\"c\td\"\n",
        "1,\"a;\nb;\"\n2,\"\"\"c;\"\"\"\n"
      })
  void aDelimiterInsideQuotesIsText(String content) throws IOException {
    assertArrayEquals(new int[] {1, 2}, (int[]) read(content, "--column 1"));
  }

  @Test
  void inTabSeparatedTextOnlyProperQuotesEncloseACell() throws IOException {
    String content =
        "n\ttitle\n1\t\"Blue\" live\n2\t\"Odd\n3\tplain\n4\t12\"\n5\t\"a\t\"\"b\"\"\"\n6\t\"two\nlines\"\n7\t\"\n";
    assertArrayEquals(
        new String[] {"\"Blue\" live", "\"Odd", "plain", "12\"", "a\t\"b\"", "two\nlines", "\""},
        (String[]) read(content, "--column title"));
    assertArrayEquals(
        new int[] {1, 2, 3, 4, 5, 6, 7}, (int[]) read(content.replace("\n", "\r\n"), "--column 1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sep=;\r\n", "sep=;\n", "SEP=;;\r", "\"sep=;\"\r\n"})
  void aSepLineIsNoCell(String line) throws IOException {
    assertArrayEquals(
        new int[] {3, 1}, (int[]) read(line + "id;n\r\na;3\r\nb;1\r\n", "--column n"));
    assertTrue(out.toString().strip().endsWith("Skipped: the header in line 2."), out::toString);
  }

  @Test
  void whatTheTerminalCannotShowIsEscaped() throws Exception {
    assertTrue(inSmallJvm("Zoë\nÉmile\n", 0).contains("from Zo\\u00eb to \\u00c9mile"));
  }

  @Test
  void skipsATotalBelowTheTable() throws IOException {
    assertArrayEquals(PRICES, (double[]) read(CLEAN + "Total,1254.25\n\n", "--column price"));
    assertTrue(out.toString().contains("the total in line 5"));
  }

  @Test
  void aWordThatOnlyLooksLikeATotalOrAFenceIsAValue() throws IOException {
    assertArrayEquals(
        new String[] {"a", "sum"}, (String[]) read("en,de\na,ein\nsum,Summe\n", "-c en"));
    assertArrayEquals(new String[] {"```", "a"}, (String[]) read("```\na\n", ""));
    assertArrayEquals(new String[] {"b", "a"}, (String[]) read("```\nb\na\n```", ""));
    assertTrue(out.toString().strip().endsWith("Skipped: the Markdown fence."), out::toString);
  }

  @Test
  void theTextOfAFileReachesTheTerminalEscaped() throws IOException {
    read("n,k\n\"\033[2Ja\nb\",1\nz\u009b,2\n", "--column n");
    read("ti\033[0mtle\n1\n2\n", "");
    commandLine().execute(arguments("\"a\033\nb\",n\n1,2\n".getBytes(UTF_8), "--column x"));
    String all = out + "" + err;
    assertEquals(5, all.lines().count(), all);
    for (String escaped :
        List.of("\\u001b[2Ja\\u000ab", "z\\u009b", "ti\\u001b[0mtle", "'a\\u001b\\u000ab'")) {
      assertTrue(all.contains(escaped), all);
    }
  }

  @Test
  void infersTheTypeUnlessItIsGiven() throws IOException {
    assertArrayEquals(new long[] {1, 1L << 60}, (long[]) read("1\n1152921504606846976\n", ""));
    assertArrayEquals(new double[] {1.5, Double.NaN, 2e3}, (double[]) read("1,5\nNaN\n2e3\n", ""));
    assertArrayEquals(new double[] {1.5, 2}, (double[]) read("price\n1,5\n2\n", "--column price"));
    assertArrayEquals(new String[] {"b", "7", "a, c", "d"}, (String[]) read("b\n7\na, c\nd\n", ""));
    assertArrayEquals(new String[] {"10", "9"}, (String[]) read("10\n9\n", "--type string"));
    assertArrayEquals(new byte[] {10, 9}, (byte[]) read("10\n9.0\n", "--type byte"));
    assertArrayEquals(new int[] {1234}, (int[]) read("1,234\n", "--decimal point"));
    assertArrayEquals(
        new String[] {"Ж"},
        (String[]) read("Ж".getBytes("windows-1251"), "--encoding windows-1251"));
    ElementType.Row[] rows = (ElementType.Row[]) read("10\n9\n", "--type record");
    assertTrue(rows[1].key() < rows[0].key());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1/2/n.a./4||line 3: 'n.a.' is not a number",
        "$1.50/$2/$3/$4/$5||is not a number",
        "1x/2/3||line 1: '1x' is not a number",
        "a,n/x,oops/y,2/z,3|-c n|line 2: 'oops' is not a number",
        "7/1,234/5,678||line 2: '1,234' may have decimals or thousands",
        "a;n/x;1.234|-c n|line 2: '1.234' may have decimals or thousands",
        "1.5/2.5/3,5||line 3: '3,5' does not have the decimal point",
        "1/300|-t byte|line 2: '300' does not fit the type byte",
        "1/99999999999999999999||line 2: '99999999999999999999' does not fit the type long",
        "1.5/1e999||line 2: '1e999' does not fit the type double",
        "a,n/x,1/y,2,5|-c n|line 3: this row has 3 cells",
        "a,n/x,1/\"y,2|-c n|line 3: a quote is not closed",
        "a,n/x,1|-c price|line 1: there is no column 'price' among ['a', 'n']",
        "a,n/x,1|-c 3|line 1: there is no column '3'",
        "n,n/1,2|-c n|line 1: 'n' heads several columns",
        "a,n/x,1/y,2||line 1: 'a,n' looks like a row of a table",
        "a/b\0c/d/e/f/g||this is not text",
        "sep=/a,n/x,1|-c n|line 1: sep= must name one character",
        "sep=\"/a,n/x,1|-c n|line 1: sep= must name one character",
        "sep=|-c 1|line 1: sep= must name one character",
        "/||there are no values",
        "a,n|-c n|there are no values",
        "1/2|-n 5|do not go with a --file"
      })
  void whatIsUnreadableOrAmbiguousIsOneLineAndExitCodeTwo(
      String lines, String options, String message) throws IOException {
    byte[] content = lines.replace('/', '\n').getBytes(UTF_8);
    assertEquals(2, commandLine().execute(arguments(content, options == null ? "" : options)));
    assertEquals(1, err.toString().lines().count(), err::toString);
    assertTrue(err.toString().contains(message), err::toString);
  }

  @Test
  void aMissingFileIsNamed() {
    assertEquals(2, commandLine().execute("race", "--file", dir.resolve("gone.csv").toString()));
    assertTrue(err.toString().contains("gone.csv: there is no such file"), err::toString);
  }

  private String inSmallJvm(String content, int exitCode) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    File input = Files.writeString(dir.resolve("input"), content).toFile();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx48m",
                "-Dstdout.encoding=US-ASCII",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "race",
                "--file",
                "-")
            .redirectInput(input)
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(exitCode, process.waitFor(), output);
    return output;
  }

  @Test
  void racesStandardInput() throws Exception {
    assertTrue(
        inSmallJvm("3\n1\n2\n", 0)
            .matches("(?s)Read 3 values of type int.*your values +3 .*agree.*"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1_500_000, 5_000_000}) // One runs out of memory, and one is not even read.
  void refusesWhatIsTooLargeForTheHeap(int lines) throws Exception {
    List<String> output = inSmallJvm("7\n".repeat(lines), 2).lines().toList();
    assertEquals(1, output.size(), output::toString);
    assertTrue(output.get(0).contains("too large for a heap of"), output::toString);
  }
}

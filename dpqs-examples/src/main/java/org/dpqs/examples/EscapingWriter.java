package org.dpqs.examples;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.stream.Collectors;

/** Writes in the terminal's encoding, with a Java escape for each character that this lacks. */
final class EscapingWriter extends Writer {
  private final Writer out;
  private final CharsetEncoder encoder;

  private EscapingWriter(OutputStream stream, Charset charset) {
    this.out = new OutputStreamWriter(stream, charset);
    this.encoder = charset.newEncoder();
  }

  static PrintWriter around(OutputStream stream) {
    String name =
        System.getProperty(
            "stdout.encoding",
            System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding")));
    return new PrintWriter(
        new EscapingWriter(
            stream, Charset.isSupported(name) ? Charset.forName(name) : Charset.defaultCharset()),
        true);
  }

  @Override
  public void write(char[] chars, int offset, int length) throws IOException {
    for (int point : new String(chars, offset, length).codePoints().toArray()) {
      String letter = Character.toString(point);
      out.write(
          encoder.canEncode(letter)
              ? letter
              : letter.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining()));
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}

package org.dpqs.examples.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of a file, and the encoding that it was read in. */
public record Decoded(String text, Charset charset) {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** A byte-order mark decides; then the given encoding; then the first that fits. */
  public static Decoded of(byte[] bytes, @Nullable Charset given) {
    // UTF-32 comes first, since its mark can begin with that of UTF-16.
    for (Charset charset :
        List.of(
            Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE)) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return decode(bytes, charset);
      }
    }
    return decode(bytes, given != null ? given : guess(bytes));
  }

  private static Charset guess(byte[] bytes) {
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > bytes.length / 8) {
      return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    }
    String lenient = new String(bytes, UTF_8);
    // Valid sequences of several bytes hardly arise in a code page, so such a file is damaged
    // UTF-8.
    boolean utf8 =
        lenient.indexOf('\uFFFD') < 0
            || lenient.chars().filter(c -> c > 127 && c != '\uFFFD').count()
                > lenient.chars().filter(c -> c == '\uFFFD').count()
            || Arrays.equals(lenient.getBytes(UTF_8), bytes);
    return utf8 ? UTF_8 : WINDOWS;
  }

  private static Decoded decode(byte[] bytes, Charset charset) {
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = chars.flip().toString();
    int end = text.indexOf('\0') >= 0 ? text.indexOf('\0') : text.length();
    if (failed || end < text.length()) {
      long line = (text.substring(0, end) + "x").lines().count();
      throw new BadInputException(
          line, "this is not text in " + charset + "; if it is text, name its --encoding");
    }
    // Old Windows tools end a file with Ctrl-Z.
    return new Decoded(text.replaceAll("^\uFEFF+|\u001A\\z", ""), charset);
  }
}

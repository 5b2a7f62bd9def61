package org.dpqs.examples;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Model.CommandSpec;

/** Results on standard output and, on a terminal, a line of progress that they overwrite. */
final class Output {
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal = isTerminal();
  private int progressLength;

  Output(CommandSpec spec) {
    out = spec.commandLine().getOut();
    err = spec.commandLine().getErr();
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is missing from JDK 17.
  private static boolean isTerminal() {
    return System.console() != null;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  synchronized void line(String format, Object... values) {
    progress("");
    out.println(String.format(Locale.ROOT, format, values));
    out.flush();
  }

  synchronized void progress(String text) {
    if (terminal) {
      err.print("\r" + " ".repeat(progressLength) + "\r" + text);
      err.flush();
      progressLength = text.length();
    }
  }

  /** Gives what to run, on any thread, after each of so many steps, to show their progress. */
  Runnable steps(String name, long steps) {
    if (!terminal) {
      return () -> {};
    }
    AtomicLong done = new AtomicLong();
    return () -> {
      long now = done.incrementAndGet();
      if (100 * now / steps != 100 * (now - 1) / steps) {
        progress(name + ": " + 100 * now / steps + "%");
      }
    };
  }
}

package org.dpqs.examples;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import org.dpqs.examples.input.BadInputException;
import org.dpqs.patterns.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The entry point of the examples jar. */
@Command(
    name = "dpqs-examples",
    description = "Shows what the dpqs sorting library does.",
    subcommands = {Race.class, Count.class, Paper.class})
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  /** The names of the patterns, for help texts. */
  static final class PatternLabels implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Pattern.values()).map(Pattern::label).iterator();
    }
  }

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    try {
      System.exit(
          commandLine()
              .setOut(EscapingWriter.around(System.out))
              .setErr(EscapingWriter.around(System.err))
              .execute(args));
    } catch (OutOfMemoryError e) {
      System.err.println("error: out of memory; choose a smaller size or raise -Xmx");
      System.exit(1);
    }
  }

  /**
   * A bad value or file is one line and exit code 2; any other failure is one line and exit code 1.
   */
  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Pattern.class, Main::pattern)
        .setParameterExceptionHandler((e, args) -> fail(e.getCommandLine(), e.getMessage(), 2))
        .setExecutionExceptionHandler(
            (e, command, parsed) ->
                fail(command, e.getMessage(), e instanceof BadInputException ? 2 : 1));
  }

  private static Pattern pattern(String label) {
    try {
      return Pattern.of(label);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static int fail(CommandLine command, String message, int exitCode) {
    String hint = command.getSubcommands().isEmpty() ? "" : "; use race, count or paper";
    command.getErr().println("error: " + message + hint);
    return exitCode;
  }

  static void checkRange(CommandSpec spec, String option, int value, int min, int max) {
    if (value < min || value > max) {
      throw new ParameterException(
          spec.commandLine(), option + " must be from " + min + " to " + max + ", not " + value);
    }
  }

  /** Fails now rather than after hours of sorting. */
  static void checkWritable(CommandSpec spec, String option, Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file) || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new ParameterException(spec.commandLine(), option + ": cannot write " + file);
    }
  }
}

package org.dpqs.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** The command lines that are meant for JMH itself, and not for the report. */
final class JmhArguments {
  private static final String HELP = "--jmh-help";

  private JmhArguments() {}

  /** JMH's options have one dash, but a value such as that of {@code -jvmArgs} may have two. */
  static boolean areIn(String[] args, Set<String> reportOptions) {
    if (args.length > 0 && args[0].matches("--.*|@.*")) {
      return args[0].equals(HELP);
    }
    return Stream.of(args).noneMatch(arg -> reportOptions.contains(arg.split("=", -1)[0]));
  }

  /** Unless they say otherwise, only the plain benchmark runs, and a wrong result ends the run. */
  static String[] withDefaults(String[] args) {
    if (List.of(args).contains(HELP)) {
      return new String[] {"-h"};
    }
    List<String> all = new ArrayList<>();
    try {
      CommandLineOptions given = new CommandLineOptions(args);
      if (given.getIncludes().isEmpty()) {
        all.add(PlainBenchmark.class.getName());
      }
      if (!given.shouldFailOnError().hasValue()) {
        all.addAll(List.of("-foe", "true"));
      }
    } catch (CommandLineOptionException e) {
      return args; // JMH says what is wrong with them.
    }
    all.addAll(List.of(args));
    return all.toArray(String[]::new);
  }
}

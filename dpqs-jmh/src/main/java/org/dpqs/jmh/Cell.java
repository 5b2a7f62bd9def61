package org.dpqs.jmh;

import java.util.List;

/** One fork of {@link SortBenchmark}. The first of its sorts is ours, and the rest are rivals. */
record Cell(Jvm jvm, String data, String pattern, int size, String sorts, String history) {
  /** As a history: nothing, and a heap with the default settings that is still growing. */
  static final String YOUNG = "young";

  static List<String> names(String sorts) {
    return List.of(sorts.split("\\+"));
  }

  List<String> names() {
    return names(sorts);
  }

  /** The name of its result file. */
  String id() {
    return String.join("_", jvm.name(), data, pattern, Integer.toString(size), sorts, history);
  }
}

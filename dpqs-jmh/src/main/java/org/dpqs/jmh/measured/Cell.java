package org.dpqs.jmh.measured;

import java.util.List;
import org.dpqs.jmh.model.Jvm;

/** One fork of a benchmark. The first of its sorts is ours, and the rest are rivals. */
public record Cell(Jvm jvm, String data, String pattern, int size, String sorts, String history) {
  /** As a history: nothing, and a heap with the default settings that is still growing. */
  public static final String YOUNG = "young";

  /** As a rival: whichever was fastest. */
  public static final String FASTEST = "fastest";

  public static List<String> names(String sorts) {
    return List.of(sorts.split("\\+"));
  }

  public List<String> names() {
    return names(sorts);
  }

  /** Whether its data names a {@link TableJob}, and not a kind of array. */
  public boolean isTableJob() {
    return TableJob.NAMES.contains(data);
  }

  /** The name of its result file. */
  public String id() {
    return String.join("_", jvm.name(), data, pattern, Integer.toString(size), sorts, history);
  }
}

package other;

import java.util.List;

/** Sorts only in ways that the recipe leaves alone, so its module needs no new dependency. */
public final class Names {
  private Names() {}

  public static List<String> sorted(List<String> names) {
    names.sort(null);
    return names.stream().sorted().toList();
  }
}

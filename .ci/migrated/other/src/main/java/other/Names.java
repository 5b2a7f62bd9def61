package other;

import java.util.Arrays;
import java.util.List;

/** Uses Arrays but none of its sorts, so its module needs no new dependency. */
public final class Names {
  private Names() {}

  public static List<String> sorted(String... names) {
    List<String> list = Arrays.asList(names);
    list.sort(null);
    return list.stream().sorted().toList();
  }
}

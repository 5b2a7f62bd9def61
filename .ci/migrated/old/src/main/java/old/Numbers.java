package old;

import java.util.Arrays;

/** Is built for Java 11, which cannot load dpqs, so the recipe leaves it alone. */
public final class Numbers {
  private Numbers() {}

  public static void sort(int[] numbers) {
    Arrays.sort(numbers);
  }
}

package consumer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.dpqs.DualPivot;

/** Sorts with the installed library, and fails unless the engine is the one named. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    int[] ints = new Random(1).ints(200_000).toArray();
    Integer[] boxed = Arrays.stream(ints).boxed().toArray(Integer[]::new);
    int[] expected = Arrays.stream(ints).sorted().toArray();
    DualPivot.sort(ints);
    DualPivot.sort(boxed, Comparator.comparingInt(x -> x));
    String engine = DualPivot.engineInfo().lines().findFirst().orElseThrow();
    if (!Arrays.equals(expected, ints)
        || !Arrays.equals(expected, Arrays.stream(boxed).mapToInt(x -> x).toArray())
        || !engine.startsWith("int: " + args[0])) {
      throw new AssertionError("wrong result or engine; " + engine);
    }
    System.out.println(Runtime.version() + ", " + DualPivot.class.getModule() + ", " + engine);
  }
}

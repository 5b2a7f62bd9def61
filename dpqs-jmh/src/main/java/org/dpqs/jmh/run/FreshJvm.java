package org.dpqs.jmh.run;

import java.util.Arrays;
import org.dpqs.DualPivot;
import org.dpqs.jmh.measured.Vqsort;

/** Answers one question that needs a JVM in which nothing has run, not even JMH. */
public final class FreshJvm {
  private FreshJvm() {}

  /** Prints whether vqsort is present, or the nanoseconds of a first sort or of the warm-up. */
  public static void main(String[] args) {
    if (args[0].equals("vqsort")) {
      System.out.println(Vqsort.isPresent());
      return;
    }
    int[] a = new int[1_000];
    for (int i = 0, x = 1; i < a.length; i++) {
      x = x * 1_664_525 + 1_013_904_223;
      a[i] = x;
    }
    long start = System.nanoTime();
    switch (args[0]) {
      case "dpqs" -> DualPivot.sort(a);
      case "arrays" -> Arrays.sort(a);
      default -> DualPivot.warmUp();
    }
    System.out.println(System.nanoTime() - start);
  }
}

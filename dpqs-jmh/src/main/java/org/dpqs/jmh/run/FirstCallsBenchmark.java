package org.dpqs.jmh.run;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.dpqs.DualPivot;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Times each call on a million random ints in a fresh JVM, through the change of engine. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
public class FirstCallsBenchmark {
  @Param({"dpqs", "arrays"})
  public String sorts = "";

  private final SplittableRandom random = new SplittableRandom(1);
  private final int[] a = new int[1_000_000];
  private int sum;

  @Setup(Level.Iteration)
  public void fill() {
    for (int i = 0; i < a.length; i++) {
      a[i] = random.nextInt();
      sum += a[i];
    }
  }

  @Benchmark
  public int[] sort() {
    if (sorts.equals("dpqs")) {
      DualPivot.sort(a);
    } else {
      Arrays.sort(a);
    }
    return a;
  }

  @TearDown(Level.Iteration)
  public void check() {
    boolean ascends = true;
    for (int i = 0; i < a.length; i++) {
      ascends &= i == 0 || a[i - 1] <= a[i];
      sum -= a[i];
    }
    if (!ascends || sum != 0) {
      throw new IllegalStateException("wrong result");
    }
  }
}

package org.dpqs.jmh;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.dpqs.CountQuicksort;
import org.dpqs.DualPivot;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Text;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time of one sort. To add a sort, copy a {@code @Benchmark} method. To add data, add a case to
 * {@link #generate}.
 *
 * <p>Each call gets a fresh copy of the next of many inputs, since a processor learns the branches
 * of one input by heart. Copying and checking are not timed. JMH reads the clock around each call
 * for that, which adds some tens of nanoseconds to every score.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class PlainBenchmark {
  /** The inputs together are at least this long, which no branch predictor can hold. */
  private static final int MIN_ELEMENTS = 500_000;

  /** One of int, long, float, double and string. */
  @Param({"int", "double"})
  public String type = "";

  @Param({"1000", "1000000"})
  public int size;

  /** The label of any {@link Pattern}, such as ascending, distinct-16 or zipf. */
  @Param("random")
  public String pattern = "";

  private Object[] inputs;
  private Object[] sorted;
  private int current;

  /** The array that the next call sorts. */
  private Object array;

  @Benchmark
  public void arraysSort() {
    sortWithTheJdk(array);
  }

  @Benchmark
  public void dualPivot() {
    switch (type) {
      case "int" -> DualPivot.sort((int[]) array);
      case "long" -> DualPivot.sort((long[]) array);
      case "float" -> DualPivot.sort((float[]) array);
      case "double" -> DualPivot.sort((double[]) array);
      default -> DualPivot.sort((String[]) array);
    }
  }

  @Benchmark
  public void countQuicksort() {
    switch (type) {
      case "int" -> CountQuicksort.sort((int[]) array);
      case "long" -> CountQuicksort.sort((long[]) array);
      case "float" -> CountQuicksort.sort((float[]) array);
      case "double" -> CountQuicksort.sort((double[]) array);
      default -> CountQuicksort.sort((String[]) array);
    }
  }

  private void sortWithTheJdk(Object a) {
    switch (type) {
      case "int" -> Arrays.sort((int[]) a);
      case "long" -> Arrays.sort((long[]) a);
      case "float" -> Arrays.sort((float[]) a);
      case "double" -> Arrays.sort((double[]) a);
      default -> Arrays.sort((String[]) a);
    }
  }

  /** The same seed must give the same array. */
  private Object generate(int seed) {
    Pattern keys = Pattern.of(pattern);
    return switch (type) {
      case "int" -> keys.ints(size, seed);
      case "long" -> keys.longs(size, seed);
      case "float" -> keys.floats(size, seed);
      case "double" -> keys.doubles(size, seed);
      case "string" -> Text.WORDS.generate(keys, size, seed);
      default ->
          throw new IllegalArgumentException(
              "unknown type '" + type + "', expected int, long, float, double or string");
    };
  }

  @Setup(Level.Trial)
  public void makeInputs() {
    if (size < 1) {
      throw new IllegalArgumentException("size = " + size + " is not 1 or more");
    }
    inputs = new Object[1 + MIN_ELEMENTS / Math.max(size, 16)];
    sorted = new Object[inputs.length];
    for (int seed = 0; seed < inputs.length; seed++) {
      inputs[seed] = generate(seed);
      sorted[seed] = generate(seed);
      sortWithTheJdk(sorted[seed]);
    }
    array = generate(0);
    DualPivot.warmUp(); // It ends the start-up phase of the library, and any trial of vector code.
  }

  /** It allocates nothing, so {@code -prof gc} shows the sort alone. */
  @Setup(Level.Invocation)
  public void refill() {
    current = (current + 1) % inputs.length;
    System.arraycopy(inputs[current], 0, array, 0, size);
  }

  @TearDown(Level.Invocation)
  public void check() {
    if (!Objects.deepEquals(array, sorted[current])) {
      throw new IllegalStateException("the result differs from that of Arrays.sort");
    }
  }
}

package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What depends on how a JVM was started. Each test starts one, of the JDK that runs the tests. */
@Again.JvmOn25
class FreshJvmTest {
  private static final String MODULE = "--add-modules=jdk.incubator.vector";
  private static final boolean HAS_COMPRESS = Runtime.version().feature() >= 19;

  /** The programs that the tests start. */
  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      switch (args[0]) {
        case "sort" -> {
          DualPivot.warmUp();
          for (PrimitiveType type : PrimitiveType.WIDE) {
            for (Pattern pattern : List.of(Pattern.RANDOM_BITS, Pattern.ZIPF, Pattern.RUNS_4)) {
              for (int n : new int[] {30, 61, 250, 3_000, 35_000}) {
                new PrimitiveSort(DualPivot.class, "sort", type)
                    .check(type.generate(pattern, n, 1), pattern.label());
              }
            }
          }
          System.out.println(DualPivot.engineInfo());
        }
        case "hand-over" -> {
          DualPivot.warmUp();
          DualPivot.sort(new Random(1).ints(129).toArray());
          DualPivot.sort(new Random(1).ints(5_000, 0, 5).toArray());
          DualPivot.sort(Pattern.MOSTLY_ZERO.ints(16_385, 1));
          if (!DualPivot.engineInfo().matches("(?s).*long:[^\n]*native.*")) {
            DualPivot.sort(new Random(1).longs(43).toArray());
          }
          DualPivot.sort(new short[] {9, 8, 1, 7, 6, 5, 4, 3, 2, 1, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0});
          CountQuicksort.sort(new Random(1).ints(43).toArray());
          System.out.println("none so far");
          boolean crowded = Boolean.getBoolean("crowded");
          DualPivot.sort(
              crowded ? Pattern.MOSTLY_ZERO.ints(16_384, 1) : new Random(1).ints(128).toArray());
          System.out.println(DualPivot.engineInfo());
        }
        case "twice" -> {
          for (int i = 0; i < 2; i++) {
            try {
              DualPivot.sort(new int[] {2, 1});
            } catch (IllegalStateException e) {
              System.out.println(e.getMessage());
            }
          }
        }
        case "in-place" -> {
          for (int i = 0; i < 50; i++) {
            CountQuicksort.sort(Pattern.RANDOM.ints(100_000, i));
          }
          System.out.println("sorted");
          if (System.getProperty("dpqs.engine") == null) {
            System.out.println(DualPivot.engineInfo());
          }
        }
        case "allocation" -> {
          DualPivot.warmUp();
          long least = Long.MAX_VALUE;
          for (int i = 0; i < 300 && least > 0; i++) { // The JIT may still be at work.
            double[] a = Pattern.RANDOM.doubles(100_000, i);
            long[] bytes = new long[1];
            Threads.inPool(
                1, () -> bytes[0] = Threads.bytesAllocatedBy(() -> CountQuicksort.sort(a)));
            least = Math.min(least, bytes[0]);
          }
          System.out.println(least);
        }
        case "work" -> {
          for (int i = 0; i < 50; i++) {
            System.out.println(DualPivot.engineInfo());
            DualPivot.sort(Pattern.RANDOM.ints(100_000, i));
          }
        }
        default -> {
          long[] a = new long[10_000_000];
          Arrays.setAll(a, i -> i < a.length / 2 ? 2L * i : 2L * i - a.length + 1);
          DualPivot.sort(a);
          System.out.println(Arrays.stream(a).filter(x -> a[(int) x] == x).count());
        }
      }
    }
  }

  private static String run(String program, String... flags) throws Exception {
    return ChildJvm.run(Child.class, program, flags);
  }

  private static long linesWith(String text, String output) {
    return output.lines().filter(line -> line.contains(text)).count();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Xint",
        "-XX:TieredStopAtLevel=1",
        "-XX:TieredStopAtLevel=3",
        "-XX:-UseCompiler",
        "-Ddpqs.engine=scalar"
      })
  @EnabledForJreRange(minVersion = 19, disabledReason = "no compress")
  void staysScalarWhereVectorsAreSlowOrRuledOut(String flag) throws Exception {
    String output = run("sort", MODULE, flag);
    assertEquals(4, linesWith(": scalar (", output), output);
    assertEquals(0, linesWith("trial", output), output);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Ddpqs.engine=scalar",
        "-Ddpqs.plain=true",
        "-Dos.arch=riscv64",
        "-XX:TieredStopAtLevel=1"
      })
  @EnabledForJreRange(minVersion = 22, disabledReason = "no native sort")
  void nothingIsHandedOverWhereThatIsRuledOut(String flag) throws Exception {
    assertEquals(0, linesWith("native", run("hand-over", flag)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Dcrowded=false", "-Dcrowded=true", "-XX:UseAVX=2", "-XX:UseAVX=1"})
  void theJdkSortsOnlyWhatEngineInfoSaysItDoes(String flag) throws Exception {
    String output = run("hand-over", "-Xlog:class+load", flag);
    assertEquals(
        output.contains("sorts ranges of 17 to 128"),
        output.contains(" java.util.DualPivotQuicksort "));
    assertTrue(
        linesWith("native code", output)
            <= (flag.endsWith("=1") ? 0 : flag.endsWith("=2") ? 2 : 4));
    assertTrue(Runtime.version().feature() >= 22 || !output.contains("java.lang.management"));
    assertTrue(
        output.indexOf("none so far")
            < (output + " java.util.DualPivotQuicksort ")
                .indexOf(" java.util.DualPivotQuicksort "));
  }

  @Test
  void choosesAtHalfWidth() throws Exception {
    String output = run("sort", MODULE, "-XX:UseAVX=2", "-Xmx256m");
    assertFalse(output.contains("wrong") || output.contains("failed"), output);
    assertEquals(4, linesWith(HAS_COMPRESS ? "in a trial" : "no compress", output), output);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:UseAVX=2", "-XX:UseAVX=0", "-XX:TieredStopAtLevel=1"})
  @EnabledForJreRange(minVersion = 19, disabledReason = "no compress")
  void aForcedVectorEngineIsRightAnywhere(String flag) throws Exception {
    String output = run("sort", MODULE, flag, "-Ddpqs.engine=vector", "-Xmx256m");
    assertEquals(4, linesWith(": vector (", output), output);
  }

  @Test
  @EnabledForJreRange(minVersion = 19, disabledReason = "no compress")
  void aTrialStartsOnlyAfterRealWork() throws Exception {
    List<String> lines =
        run("work", MODULE, "-XX:ActiveProcessorCount=2")
            .lines()
            .filter(l -> l.startsWith("int"))
            .toList();
    assertTrue(lines.get(10).contains("not been tried"));
    assertFalse(lines.get(49).contains("not been tried"));
  }

  @Test
  @EnabledForJreRange(minVersion = 19, disabledReason = "no compress")
  void withOneProcessorATrialWaitsUntilItCanPay() throws Exception {
    String output = run("work", MODULE, "-XX:ActiveProcessorCount=1");
    assertEquals(4 * 50, linesWith("not been tried", output));
  }

  @Test
  @Tag("thorough")
  void countQuicksortStartsNoTrialAndIgnoresABadSetting() throws Exception {
    assertEquals(
        4, linesWith(HAS_COMPRESS ? "not been tried" : "no compress", run("in-place", MODULE)));
    assertEquals("sorted", run("in-place", "-Ddpqs.engine=fast").strip());
    assertEquals("sorted", run("in-place", "-Ddpqs.engine=vector").strip());
  }

  @Test
  @EnabledForJreRange(minVersion = 19, disabledReason = "no compress")
  void countQuicksortAllocatesNothingAfterATrial() throws Exception {
    assertTrue(run("allocation", MODULE).strip().lines().anyMatch("0"::equals));
  }

  @Test
  void everyValueOfTheSettingWorks() throws Exception {
    assertEquals(4, linesWith(": scalar (", run("sort", "-Ddpqs.engine=auto")));
    assertEquals(4, linesWith("scalar (set by", run("sort", "-Ddpqs.engine=scalar")));
    assertEquals(2, linesWith("=vector is impossible", run("twice", "-Ddpqs.engine=vector")));
  }

  @Test
  void aBadSettingIsExplainedOnEveryCall() throws Exception {
    assertEquals(2, linesWith("-Ddpqs.engine=fast is unknown", run("twice", "-Ddpqs.engine=fast")));
    String reason = HAS_COMPRESS ? "--add-modules jdk.incubator.vector" : "no compress";
    assertEquals(2, linesWith(reason, run("twice", "-Ddpqs.engine=vector")));
  }

  @Test
  void mergesTwoRunsThatNearlyFillTheHeap() throws Exception {
    assertEquals("10000000", run("merge", "-Xmx96m", "-XX:+UseG1GC").strip());
  }
}

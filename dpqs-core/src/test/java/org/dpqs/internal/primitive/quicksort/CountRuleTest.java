package org.dpqs.internal.primitive.quicksort;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.dpqs.CountRule;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongLoop;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Watches the real partition class compare, by loading it beside a LongElements that keeps a log.
 */
class CountRuleTest {
  private static final String SPY =
      """
      package org.dpqs.internal.primitive.element;
      public class LongElements {
        public static java.util.List<long[]> log;
        public static int less(long x, long p) { log.add(new long[] {x, p}); return x < p ? 1 : 0; }
        public static long predecessor(long x) { return x - 1; }
      }
      """;

  @ParameterizedTest
  @ValueSource(ints = {LongLoop.SHORT_CHUNK, LongPartition.BLOCK})
  void eachBlockFollowsTheRunningCounts(int block, @TempDir Path dir) throws Exception {
    Path source = Files.writeString(dir.resolve("LongElements.java"), SPY);
    String[] javac = {"-proc:none", "-d", dir.toString(), source.toString()};
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, javac));
    URL real = LongPartition.class.getProtectionDomain().getCodeSource().getLocation();
    try (var loader = new URLClassLoader(new URL[] {dir.toUri().toURL(), real}, null)) {
      Field seen = loader.loadClass(LongPartition.class.getName()).getDeclaredField("seen");
      seen.setAccessible(true);
      int changes = 0;
      for (CountRule rule : CountRule.examples(40 * block + 7)) {
        seen.setInt(null, block == LongPartition.BLOCK ? LongLoop.UNTIL_COMPILED : 0);
        List<long[]> log = new ArrayList<>();
        loader.loadClass(LongElements.class.getName()).getField("log").set(null, log);
        long[] a = rule.keys().clone();
        long split =
            (long)
                loader
                    .loadClass(LongPartition.class.getName())
                    .getMethod(
                        "partition", long[].class, int.class, int.class, long.class, long.class)
                    .invoke(null, a, 0, a.length, rule.p(), rule.q());
        rule.assertPartitioned(a, split);
        log.forEach(pair -> pair[1] = Math.min(pair[1], rule.q())); // It asks for q as below q + 1.
        changes += rule.assertFollowed(log, block);
      }
      assertTrue(changes > 4, "the inputs must make the rule change its mind");
    }
  }
}

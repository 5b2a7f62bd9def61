package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dpqs.internal.count.Split;
import org.dpqs.patterns.Pattern;

/** Distinct even keys and two odd pivots, with checks of what a Count partition does to them. */
public final class CountRule {
  private final long[] keys;
  private final long p;
  private final long q;

  private CountRule(int n, int seed, int smallPercent, int largePercent) {
    keys = Arrays.stream(Pattern.PERMUTATION.longs(n, seed)).map(x -> 2 * x).toArray();
    p = 2L * (n * smallPercent / 100) - 1;
    q = 2L * (n - n * largePercent / 100) - 1;
  }

  /** Mostly small, mostly large, and some that are evenly balanced. */
  public static List<CountRule> examples(int n) {
    List<CountRule> all = new ArrayList<>();
    all.add(new CountRule(n, 0, 80, 5));
    all.add(new CountRule(n, 0, 5, 80));
    for (int seed = 0; seed < 6; seed++) {
      all.add(new CountRule(n, seed, 33, 33));
    }
    return all;
  }

  public long[] keys() {
    return keys;
  }

  public long p() {
    return p;
  }

  public long q() {
    return q;
  }

  public void assertPartitioned(long[] a, long split) {
    for (int i = 0; i < a.length; i++) {
      assertEquals(i < Split.mediumStart(split), a[i] < p);
      assertEquals(i >= Split.largeStart(split), a[i] > q);
    }
    assertArrayEquals(Arrays.stream(keys).sorted().toArray(), Arrays.stream(a).sorted().toArray());
  }

  /**
   * Checks a log of (key, pivot) comparisons against the rule, applied once per block, and returns
   * how often the first pivot changed.
   */
  public int assertFollowed(List<long[]> log, int block) {
    Map<Long, List<Long>> pivotsMet = new LinkedHashMap<>();
    log.forEach(entry -> pivotsMet.computeIfAbsent(entry[0], k -> new ArrayList<>()).add(entry[1]));
    assertEquals(keys.length, pivotsMet.size());
    int seen = 0;
    int balance = 0;
    int changes = 0;
    boolean pFirst = true;
    for (Map.Entry<Long, List<Long>> entry : pivotsMet.entrySet()) {
      if (seen++ % block == 0 && pFirst != (balance >= 0)) {
        pFirst = !pFirst;
        changes++;
      }
      long x = entry.getKey();
      List<Long> expected =
          pFirst ? (x < p ? List.of(p) : List.of(p, q)) : (x > q ? List.of(q) : List.of(q, p));
      assertEquals(expected, entry.getValue(), "element " + seen);
      balance += x < p ? 1 : x > q ? -1 : 0;
    }
    return changes;
  }
}

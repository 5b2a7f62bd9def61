package org.dpqs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * McIlroy's adversary: a comparator on the indices 0 to n - 1 that fixes a key only when it must,
 * and gives likely pivots the least keys. Its answers are consistent.
 */
final class Adversary implements Comparator<Integer> {
  private final int[] keys;
  private final int undecided;
  private int nextKey;
  private int candidate;
  private long calls;

  Adversary(int n) {
    undecided = n;
    keys = new int[n];
    Arrays.fill(keys, undecided);
  }

  static int[] keysAgainst(int n, BiConsumer<Integer[], Comparator<Integer>> sort) {
    Adversary adversary = new Adversary(n);
    sort.accept(adversary.indices(), adversary);
    return adversary.keys;
  }

  Integer[] indices() {
    return IntStream.range(0, keys.length).boxed().toArray(Integer[]::new);
  }

  int key(int index) {
    return keys[index];
  }

  long calls() {
    return calls;
  }

  @Override
  public synchronized int compare(Integer x, Integer y) {
    calls++;
    if (keys[x] == undecided && keys[y] == undecided) {
      // Close pairs get an erratic answer, so that no scan for runs or near order does the job.
      boolean first = isProbe(Math.abs(x - y)) ? calls % 2 == 0 : x == candidate;
      keys[first ? x : y] = nextKey++;
    }
    if (keys[x] == undecided) {
      candidate = x;
    } else if (keys[y] == undecided) {
      candidate = y;
    }
    return Integer.compare(keys[x], keys[y]);
  }

  private static boolean isProbe(int distance) {
    return Integer.bitCount(distance) == 1;
  }
}

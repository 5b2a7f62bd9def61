package org.dpqs.internal.object.word;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dpqs.patterns.Grid;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Shape;
import org.junit.jupiter.api.Test;

class WordSortTest {
  private static final int MARGIN = 3;

  private static WordSort of(long[] keys) {
    long[] words = new long[keys.length + 2 * MARGIN];
    System.arraycopy(keys, 0, words, MARGIN, keys.length);
    WordSort sort = new WordSort(words, new int[words.length]);
    sort.reset(words.length);
    return sort;
  }

  private static void check(long[] keys, String name) {
    WordSort sort = of(keys);
    sort.sort(MARGIN, MARGIN + keys.length);
    long[] input = of(keys).words;
    List<Integer> rows = new ArrayList<>(IntStream.range(0, input.length).boxed().toList());
    rows.subList(MARGIN, MARGIN + keys.length).sort(Comparator.comparingLong(i -> input[i]));
    assertArrayEquals(rows.stream().mapToInt(i -> i).toArray(), sort.positions, name);
    assertArrayEquals(rows.stream().mapToLong(i -> input[i]).toArray(), sort.words, name);
  }

  @Test
  void everyShapeIsSortedStablyWithinItsRange() {
    for (int n : new int[] {0, 1, 2, 32, 33, 127, 128, 700, 9_000}) {
      List<Shape> shapes = new ArrayList<>(List.of(Pattern.values()));
      shapes.addAll(Grid.upTo(n));
      shapes.forEach(shape -> check(shape.longs(n, 1), shape.label() + " " + n));
    }
    check(Pattern.CLUSTERS.longs(300_000, 1), "long buckets");
  }

  @Test
  void crowdsAtTheEndsOfTheTypeAndInEachOtherAreSorted() {
    Random random = new Random(1);
    for (int turn = 0; turn < 300; turn++) {
      long[] centres = {Long.MIN_VALUE, Long.MAX_VALUE, 0, random.nextLong()};
      int kinds = 1 + turn % centres.length;
      check(
          LongStream.generate(
                  () ->
                      centres[random.nextInt(kinds)]
                          ^ (random.nextLong() >>> (1 + random.nextInt(63))))
              .limit(33 + random.nextInt(2_000))
              .toArray(),
          "turn " + turn);
    }
  }
}

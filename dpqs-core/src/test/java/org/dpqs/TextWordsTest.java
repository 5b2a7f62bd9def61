package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Text that meets the edges of a word: its widths, its common prefix, its depth and its rounds. */
class TextWordsTest {
  /** The letters on both sides of each width. */
  private static final String EDGES =
      "\0\1a}~\177\u00FD\u00FE\u00FF\u01FD\u01FE\u07FE\u3FFD\u3FFE\uFFFE\uFFFF";

  private final Random random = new Random(1);

  private static <T> void check(List<T> input, Comparator<? super T> c) {
    List<T> expected = new ArrayList<>(input);
    expected.sort(c);
    List<T> actual = new ArrayList<>(input);
    DualPivot.sort(actual, c);
    for (int i = 0; i < expected.size(); i++) {
      assertSame(expected.get(i), actual.get(i));
    }
  }

  private String text(String letters, int length) {
    StringBuilder text = new StringBuilder();
    random.ints(length, 0, letters.length()).forEach(i -> text.append(letters.charAt(i)));
    return text.toString();
  }

  @Test
  void keysThatLeaveACommonPrefixAnywhereInAnyWidth() {
    for (int turn = 0; turn < 400; turn++) {
      String letters = text(EDGES, 1 + random.nextInt(5));
      String prefix =
          text(letters, random.nextBoolean() ? random.nextInt(20) : 230 + random.nextInt(30));
      int odds = 1 + random.nextInt(60);
      List<String> texts = new ArrayList<>();
      for (int left = 110 + random.nextInt(400); left > 0; left--) {
        int kept =
            random.nextInt(odds) == 0 ? random.nextInt(prefix.length() + 1) : prefix.length();
        texts.add(prefix.substring(0, kept) + text(letters, random.nextInt(12)));
      }
      check(texts, null);
      check(texts, Comparator.reverseOrder());
      check(texts, Orderings.codePoints());
      check(
          texts,
          KeyComparator.comparing((String s) -> s.substring(0, s.length() / 2))
              .reversed()
              .thenComparingInt(String::length));
    }
  }

  /** Each word splits only one row off, at each of 30 keys. */
  @Test
  void rowsThatStayTogetherTakeLittleStackAndFewReads() {
    int keys = 30;
    int steps = 30;
    String whole = "a".repeat(8 * steps);
    List<Integer> rows = new ArrayList<>(IntStream.range(0, 2 * keys * steps).boxed().toList());
    Collections.shuffle(rows, random);
    long[] reads = {0};
    Comparator<Integer> c = KeyComparator.comparingInt(row -> 0);
    for (int key : IntStream.range(0, keys).toArray()) {
      c =
          c.thenComparing(
              row ->
                  ++reads[0] > 0 && row / steps == key
                      ? whole.substring(0, 8 * (row % steps))
                      : whole);
    }
    Comparator<Integer> chain = c;
    List<Integer> expected = new ArrayList<>(rows);
    expected.sort(chain);
    long theirs = reads[0];
    Threads.onSmallStack(() -> DualPivot.sort(rows, chain));
    assertTrue(
        rows.equals(expected) && reads[0] < 2 * theirs,
        reads[0] + " reads, of which the JDK made " + theirs);
  }

  @Test
  void aKeyThatNearlyAllRowsHaveIsReadOnce() {
    String common = text("abc", 150); // The empty key ends a falling run, and so comes first.
    List<String> texts =
        IntStream.range(0, 5_000)
            .mapToObj(i -> i == 20 ? "" : random.nextInt(200) == 0 ? text("abc", 150) : common)
            .toList();
    int[] reads = {0};
    Comparator<String> c = KeyComparator.comparing(s -> ++reads[0] > 0 ? s : "");
    List<String> sorted = new ArrayList<>(texts);
    DualPivot.sort(sorted, c);
    assertTrue(reads[0] < 2 * texts.size(), reads[0] + " reads");
    check(texts, c);
  }
}

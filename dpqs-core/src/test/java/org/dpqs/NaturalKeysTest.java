package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.dpqs.patterns.ClassFiles;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

/** Boxed numbers and strings sort by key, and must end up as Arrays.sort has them, by identity. */
@Again.KeysOn21
class NaturalKeysTest {
  private static void check(Stream<?> elements) {
    Object[] expected = elements.toArray();
    Object[] whole = expected.clone();
    Object[] range = expected.clone();
    Object[] expectedRange = expected.clone();
    List<Object> list = new ArrayList<>(Arrays.asList(expected));
    int from = Math.min(3, range.length);
    Arrays.sort(expected);
    Arrays.sort(expectedRange, from, range.length);
    DualPivot.sort(whole);
    DualPivot.sort(range, from, range.length);
    DualPivot.sort(list, null);
    Object[] descending = range.clone();
    Object[] expectedDescending = range.clone();
    Collections.shuffle(Arrays.asList(descending), new Random(1));
    Collections.shuffle(Arrays.asList(expectedDescending), new Random(1));
    DualPivot.sort(descending, Collections.reverseOrder());
    Arrays.sort(expectedDescending, Collections.reverseOrder());
    for (int i = 0; i < expected.length; i++) {
      assertSame(expectedDescending[i], descending[i]);
      assertSame(expected[i], whole[i]);
      assertSame(expected[i], list.get(i));
      assertSame(expectedRange[i], range[i]);
    }
  }

  @Test
  void everyPatternOfEveryClass() {
    for (Pattern pattern : Pattern.values()) {
      for (int n : new int[] {50, 1_000, 20_000}) {
        check(Arrays.stream(pattern.ints(n, 1)).boxed());
        check(Arrays.stream(pattern.longs(n, 1)).boxed());
        check(Arrays.stream(pattern.doubles(n, 1)).boxed());
        check(Arrays.stream(pattern.longs(n, 1)).mapToObj(Long::toHexString));
      }
    }
    check(Arrays.stream(ClassFiles.shuffledNames(1)));
  }

  @Test
  void keysThatDifferOnlyInTheirLowBits() {
    Random random = new Random(1);
    check(random.longs(20_000).map(x -> x & 0xC000_0000_0000_0FFFL).boxed());
    double[] specials = (double[]) PrimitiveType.DOUBLE.extremes();
    check(random.ints(5_000, 0, specials.length).mapToObj(i -> specials[i]));
  }

  @Test
  void roundKeysWithAndWithoutOneThatIsNot() {
    Double[] keys =
        new Random(1).ints(5_000, 0, 300).mapToObj(i -> (double) i).toArray(Double[]::new);
    check(Arrays.stream(keys));
    keys[10] = Math.nextUp(keys[4_000]);
    check(Arrays.stream(keys));
  }

  @Test
  void awkwardStrings() {
    Random random = new Random(2);
    for (String alphabet :
        List.of("\0", "\0a", "ab", "a\u00ff", "\0\u0100\uffff", "z\ud800\udc00")) {
      for (String prefix : List.of("", "a shared prefix that is longer than any key/")) {
        check(
            random
                .ints(5_000, 0, 40)
                .mapToObj(
                    length ->
                        random
                            .ints(length, 0, alphabet.length())
                            .mapToObj(i -> alphabet.substring(i, i + 1))
                            .collect(Collectors.joining("", prefix, ""))));
      }
    }
    Threads.onSmallStack(() -> check(random.ints(3_000, 0, 5_000).mapToObj("a"::repeat)));
  }

  @Test
  void aCallersComparatorIsReallyCalled() {
    Integer[] a = IntStream.of(Pattern.RANDOM.ints(1_000, 1)).boxed().toArray(Integer[]::new);
    CountingComparator<Integer> counter = CountingComparator.natural();
    DualPivot.sort(a, counter);
    assertTrue(counter.count() > 8_000);
  }

  @Property(seed = "1", tries = 100)
  void anyStrings(@ForAll @Size(min = 50, max = 300) List<String> strings) {
    check(strings.stream());
  }
}

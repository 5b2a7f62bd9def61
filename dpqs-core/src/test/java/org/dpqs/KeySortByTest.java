package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

/** The sort by a key of any class. */
@SuppressWarnings("JdkObsolete") // Users have linked lists.
@Again.ObjectsOn25
@Again.KeysOn21
@Again.Plain
@Again.NarrowVectors
class KeySortByTest {
  private record Version(long number) implements Comparable<Version> {
    @Override
    public int compareTo(Version other) {
      return Long.compare(number, other.number);
    }
  }

  private static <K extends Comparable<? super K>> void check(Item[] input, Function<Item, K> key) {
    for (Comparator<K> c :
        Arrays.<Comparator<K>>asList(null, Comparator.reverseOrder(), (x, y) -> x.compareTo(y))) {
      List<Item> expected = new ArrayList<>(List.of(input));
      expected.sort(c == null ? Comparator.comparing(key) : Comparator.comparing(key, c));
      int[] calls = {0};
      Function<Item, K> counted =
          x -> {
            calls[0]++;
            return key.apply(x);
          };
      Item[] array = input.clone();
      KeySort.by(array, counted, c);
      assertEquals(expected, List.of(array));
      for (List<Item> list :
          List.<List<Item>>of(
              new ArrayList<>(), new LinkedList<>(), new CopyOnWriteArrayList<>())) {
        list.addAll(List.of(input));
        KeySort.by(list, counted, c);
        assertEquals(expected, list);
      }
      assertEquals(4 * input.length, calls[0]);
    }
  }

  @Test
  void isStableAndMakesEachKeyOnce() {
    for (Pattern pattern : Pattern.values()) {
      for (int n : new int[] {0, 1, 2, 20, 700}) {
        Item[] items = Item.of(pattern, n);
        check(items, x -> new Version(x.key()));
        check(items, x -> Long.toString(x.key()));
        check(items, x -> Duration.ofNanos(x.key()));
      }
    }
  }

  @Test
  void takesNaturalOrderAndNullsThatTheComparatorAllows() {
    String[] names = {"b/c", "a", "b"};
    KeySort.by(names, name -> Path.of(name));
    assertArrayEquals(new String[] {"a", "b", "b/c"}, names);
    List<String> list = Arrays.asList(names);
    KeySort.by(list, name -> -name.length());
    assertEquals(List.of("b/c", "a", "b"), list);
    KeySort.by(
        list,
        name -> name.equals("a") ? null : name,
        Comparator.nullsLast(Orderings.alphanumeric()));
    assertEquals(List.of("b", "b/c", "a"), list);
  }

  @Test
  void aKeyThatThrowsLeavesTheInput() {
    Item[] input = Item.of(Pattern.RANDOM, 500);
    Item[] array = input.clone();
    List<Item> list = new ArrayList<>(List.of(input));
    Function<Item, String> key = x -> "k".repeat(x.equals(input[499]) ? -1 : (int) (x.key() & 7));
    assertThrows(IllegalArgumentException.class, () -> KeySort.by(array, key));
    assertThrows(IllegalArgumentException.class, () -> KeySort.by(list, key));
    assertThrows(NullPointerException.class, () -> KeySort.by(list, x -> (String) null));
    assertArrayEquals(input, array);
    assertEquals(List.of(input), list);
  }
}

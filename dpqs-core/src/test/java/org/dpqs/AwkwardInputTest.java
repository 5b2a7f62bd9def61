package org.dpqs;

import static java.util.Comparator.comparing;
import static java.util.Comparator.nullsLast;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keys that once misled the key sort, each as a kind. */
class AwkwardInputTest {
  private final Random random = new Random(1);

  private static <T> void check(List<T> input, Comparator<? super T> c) {
    List<T> expected = new ArrayList<>(input);
    List<T> actual = new ArrayList<>(input);
    expected.sort(c);
    DualPivot.sort(actual, c);
    for (int i = 0; i < expected.size(); i++) {
      assertSame(expected.get(i), actual.get(i));
    }
  }

  @Test
  void halfAPairOfSurrogatesStandsForItself() {
    // Halves and whole pairs are kept apart, as the JDK's order of the two can contradict itself.
    for (String odd : List.of("\ud83d", "\ude00", "\ud83d\ude00", "\ud801\udc00", "\uffff")) {
      List<String> letters = List.of("\uff21", "\uff41", "\uff22", "\ue000", "\ud7ff", "a", odd);
      for (int n : new int[] {200, 5_000}) {
        for (int odds : new int[] {1, n}) {
          List<String> strings = new ArrayList<>(List.of(odd));
          while (strings.size() < n) {
            StringBuilder s = new StringBuilder();
            for (int i = random.nextInt(7); i > 0; i--) {
              s.append(letters.get(random.nextInt(random.nextInt(odds) == 0 ? 7 : 6)));
            }
            strings.add(s.toString());
          }
          Collections.shuffle(strings, random);
          check(strings, String.CASE_INSENSITIVE_ORDER);
          check(strings, String.CASE_INSENSITIVE_ORDER.reversed());
          check(strings, null);
        }
      }
    }
  }

  @Test
  void everyCharIsOrderedAsByTheJdk() {
    List<String> strings = new ArrayList<>();
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      strings.add((char) c + "-" + random.nextInt(10));
    }
    Collections.shuffle(strings, random);
    check(strings, String.CASE_INSENSITIVE_ORDER);
    check(strings, null);
    check(strings.subList(0, 500), String.CASE_INSENSITIVE_ORDER);
  }

  @Test
  void theEdgesOfEveryKeyClassAreOrderedAsByCompareTo() {
    for (Object[] edges : AwkwardKeys.edgesAmongOthers(random)) {
      List<Object> keys = new ArrayList<>();
      random.ints(600, 0, edges.length).forEach(i -> keys.add(edges[i]));
      check(keys, null);
      check(keys, Collections.reverseOrder());
    }
  }

  private record User(String name, int age) {}

  @Test
  void aKeyThatVanishesReachesNoFunctionAsNull() {
    List<Comparator<User>> inner =
        List.of(
            comparing(User::name), Comparator.comparingInt(User::age).thenComparing(User::name));
    for (Comparator<User> byUser : inner) {
      for (int evictAt = 0; evictAt < 1_500; evictAt += 7) {
        Map<Integer, User> cache = new HashMap<>();
        List<Integer> ids = new ArrayList<>();
        for (int id = 0; id < 300; id++) {
          ids.add(id);
          cache.put(id, new User("u" + random.nextInt(100), random.nextInt(5)));
        }
        AtomicInteger calls = new AtomicInteger(evictAt);
        Function<Integer, User> lookUp =
            id -> calls.getAndDecrement() == 0 ? cache.remove(id) : cache.get(id);
        DualPivot.sort(ids, comparing(lookUp, nullsLast(byUser)));
        assertEquals(300, Set.copyOf(ids).size());
      }
    }
  }

  @Test
  void longKeysAreComparedAndNotCopied() {
    int n = 2_000;
    List<Object[]> inputs = new ArrayList<>();
    for (int bits : new int[] {126, 3_320}) {
      inputs.add(
          Stream.generate(() -> new BigDecimal(new BigInteger(bits, random), 4))
              .limit(n)
              .toArray());
    }
    for (String shared : List.of("", "x".repeat(10_000))) {
      List<String> few = random.ints(20).mapToObj(i -> shared + i + "y".repeat(10_000)).toList();
      inputs.add(random.ints(n, 0, 20).mapToObj(few::get).toArray());
    }
    for (Object[] input : inputs) {
      check(Arrays.asList(input), null);
      Object[] a = input.clone();
      long bytes = Threads.bytesAllocatedBy(() -> DualPivot.sort(a));
      assertTrue(bytes <= 32 * n + 30_000, bytes + " bytes");
    }
  }
}

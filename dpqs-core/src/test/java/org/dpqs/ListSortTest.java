package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import java.util.Vector;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

@SuppressWarnings("JdkObsolete") // Old lists must work too.
@Again.ObjectsOn25
@Again.Plain
class ListSortTest {
  /** Each sorts by value, and calls the hook from its comparator or key function. */
  private static final List<BiConsumer<List<Integer>, Runnable>> HOOKED_SORTS =
      List.of(
          (list, hook) -> DualPivot.sort(list, Comparator.comparingInt(x -> after(hook, x))),
          (list, hook) -> KeySort.byInt(list, x -> after(hook, x)),
          (list, hook) -> KeySort.byLong(list, x -> after(hook, x)),
          (list, hook) -> KeySort.byDouble(list, x -> after(hook, x)));

  private static final List<Consumer<List<Integer>>> SORTS =
      Stream.concat(
              Stream.<Consumer<List<Integer>>>of(
                  DualPivot::sort, list -> DualPivot.sort(list, null)),
              HOOKED_SORTS.stream().map(sort -> list -> sort.accept(list, () -> {})))
          .toList();

  private static int after(Runnable hook, int x) {
    hook.run();
    return x;
  }

  /** Beyond the cache of small Integers, so that a list that boxes makes new ones. */
  private static List<Integer> items(int n) {
    return IntStream.of(Pattern.PERMUTATION.ints(n, 2)).mapToObj(x -> 1_000 + x).toList();
  }

  private static Object attempt(Supplier<Object> action) {
    try {
      return action.get();
    } catch (RuntimeException e) {
      return e.getClass();
    }
  }

  /** All that a caller can see: the exception, the contents, open iterators and a sibling view. */
  private static List<Object> outcome(
      List<Integer> base, UnaryOperator<List<Integer>> view, Consumer<List<Integer>> sort) {
    List<Integer> list = view.apply(base);
    List<Integer> sibling = base.subList(0, base.size() / 2);
    Iterator<Integer> ofBase = base.iterator();
    Iterator<Integer> ofList = list.iterator();
    return List.of(
        attempt(
            () -> {
              sort.accept(list);
              return "sorted";
            }),
        attempt(() -> new ArrayList<>(list)),
        attempt(() -> new ArrayList<>(base)),
        attempt(() -> new ArrayList<>(sibling)),
        attempt(ofBase::next),
        attempt(ofList::next));
  }

  @Test
  void everyListUnderAnyTwoViewsBehavesAsWithCollections() {
    ListKinds.LISTS.forEach(
        (kind, list) ->
            ListKinds.VIEWS.forEach(
                (innerName, inner) ->
                    ListKinds.VIEWS.forEach(
                        (outerName, outer) ->
                            compare(
                                outerName + " of " + innerName + " of " + kind,
                                list,
                                base -> outer.apply(inner.apply(base))))));
  }

  private static void compare(
      String name, UnaryOperator<List<Integer>> kind, UnaryOperator<List<Integer>> view) {
    List<Integer> sorted = items(70).stream().sorted().toList();
    for (List<Integer> items :
        List.of(items(0), items(1), items(2), items(3), items(9), items(90), sorted)) {
      Object expected = outcome(kind.apply(items), view, Collections::sort);
      for (Consumer<List<Integer>> sort : SORTS) {
        assertEquals(expected, outcome(kind.apply(items), view, sort), name + ", " + items.size());
      }
    }
  }

  @Test
  void listsSortStably() {
    Item[] items = Item.of(Pattern.DISTINCT_16, 500);
    for (Consumer<List<Item>> sort :
        List.<Consumer<List<Item>>>of(DualPivot::sort, list -> KeySort.byLong(list, Item::key))) {
      for (List<Item> list :
          List.of(new LinkedList<>(List.of(items)), new Vector<>(List.of(items)))) {
        sort.accept(list);
        assertEquals(List.of(Item.stablySorted(items)), list);
      }
    }
  }

  @Test
  void everyShortListWithTiesSortsStably() {
    for (int n = 2; n <= 6; n++) {
      for (int digits = 0; digits < Math.pow(n, n); digits++) {
        long[] keys = new long[n];
        for (int i = 0, rest = digits; i < n; i++, rest /= n) {
          keys[i] = rest % n;
        }
        assertSortsStably(Item.of(keys));
      }
    }
    for (Pattern pattern : Pattern.values()) {
      for (int n = 7; n <= 140; n++) {
        assertSortsStably(Item.of(pattern, n));
      }
    }
  }

  private static void assertSortsStably(Item[] items) {
    List<Item> expected = List.of(Item.stablySorted(items));
    for (Comparator<Item> c : Arrays.asList(Item.BY_KEY, null)) {
      for (List<Item> list :
          List.of(new ArrayList<>(List.of(items)), Arrays.asList(items.clone()))) {
        DualPivot.sort(list, c);
        assertEquals(expected, list);
      }
    }
  }

  @Test
  void aListNoticesAChangeAndSurvivesAThrowAtAnyCall() {
    for (int n : new int[] {32, 40, 70}) {
      List<Integer> items = items(n);
      int[] calls = {0};
      DualPivot.sort(new ArrayList<>(items), (x, y) -> after(() -> calls[0]++, x - y));
      for (int call = 0; call < calls[0]; call++) {
        List<Integer> list = new ArrayList<>(items);
        assertEquals(
            NumberFormatException.class, outcomeAt(call, list, () -> Integer.parseInt("")));
        assertEquals(items, list);
        assertEquals(
            ConcurrentModificationException.class, outcomeAt(call, list, () -> list.add(0)));
        list.remove(n);
        assertEquals(ConcurrentModificationException.class, outcomeAt(call, list, list::clear));
      }
    }
  }

  private static Object outcomeAt(int call, List<Integer> list, Runnable event) {
    int[] calls = {0};
    return attempt(
        () -> {
          DualPivot.sort(list, (x, y) -> after(calls[0]++ == call ? event : () -> {}, x - y));
          return "sorted";
        });
  }

  @Test
  void aFailedSortLeavesTheListAlone() {
    List<Integer> items = new ArrayList<>(items(40));
    items.add(null);
    for (Consumer<List<Integer>> sort : SORTS) {
      for (List<Integer> list :
          List.of(new ArrayList<>(items), new CopyOnWriteArrayList<>(items))) {
        assertThrows(NullPointerException.class, () -> sort.accept(list));
        assertEquals(items, list);
      }
    }
  }

  @Test
  void aChangeToAnArrayListDuringItsSortIsNoticed() {
    for (var sort : HOOKED_SORTS) {
      List<Integer> list = new ArrayList<>(List.of(2, 1));
      assertThrows(
          ConcurrentModificationException.class, () -> sort.accept(list, once(() -> list.add(9))));
      assertEquals(List.of(2, 1, 9), list);
    }
  }

  /** Holds ints, boxes them on demand, and can be changed only through its own sort. */
  private static final class SelfSorting extends AbstractList<Integer> {
    int[] values;
    int sorts;

    SelfSorting(List<Integer> items) {
      values = items.stream().mapToInt(x -> x).toArray();
    }

    @Override
    public Integer get(int index) {
      return values[index];
    }

    @Override
    public int size() {
      return values.length;
    }

    @Override
    public void sort(Comparator<? super Integer> c) {
      sorts++;
      Integer[] boxed = toArray(new Integer[0]);
      Arrays.sort(boxed, c);
      values = Stream.of(boxed).mapToInt(x -> x).toArray();
    }
  }

  @Test
  void aListWithItsOwnSortIsAskedOnce() {
    for (Consumer<List<Integer>> sort : SORTS) {
      SelfSorting list = new SelfSorting(List.of(5, 9, 2, 7));
      sort.accept(list);
      assertEquals(List.of(2, 5, 7, 9), list);
      assertEquals(1, list.sorts);
    }
  }

  @Test
  void keysComeFirstAndEachOnceOnAListThatSortsItself() {
    for (var sort : HOOKED_SORTS.subList(1, HOOKED_SORTS.size())) {
      SelfSorting boxing = new SelfSorting(items(300));
      for (List<Integer> list : List.of(boxing, new Vector<>(items(300)))) {
        int sortsBefore = boxing.sorts;
        int[] calls = {0};
        sort.accept(
            list,
            () -> {
              calls[0]++;
              assertEquals(sortsBefore, boxing.sorts);
            });
        assertEquals(300, calls[0]);
        assertEquals(items(300).stream().sorted().toList(), list);
      }
    }
  }

  @Test
  void aListThatMakesItsElementsOnDemandHasOneKeyMadeForEach() {
    long[] keys = Pattern.RANDOM.longs(1_000, 1);
    List<Item> view =
        new AbstractList<>() {
          @Override
          public Item get(int index) {
            return new Item(keys[index], 0);
          }

          @Override
          public int size() {
            return keys.length;
          }

          @Override
          public void sort(Comparator<? super Item> c) {
            List<Item> sorted = stream().sorted(c).toList();
            Arrays.setAll(keys, i -> sorted.get(i).key());
          }
        };
    int[] calls = {0};
    KeySort.byLong(
        view,
        x -> {
          calls[0]++;
          return x.key();
        });
    assertEquals(1_000, calls[0]);
    assertArrayEquals(Arrays.stream(Pattern.RANDOM.longs(1_000, 1)).sorted().toArray(), keys);
  }

  @Test
  void anotherThreadNeverSeesAListChangeItsSize() {
    List<Integer> list = new ArrayList<>(IntStream.range(0, 2_000).boxed().toList());
    CompletableFuture<Void> sorts =
        CompletableFuture.runAsync(
            () -> {
              for (int round = 1; round <= 3_000; round++) {
                list.set(1_999, -round);
                DualPivot.sort(list);
              }
            });
    while (!sorts.isDone()) {
      assertNotNull(list.get(1_999));
    }
    sorts.join();
  }

  @Test
  void equalElementsKeepTheirOwnKeys() {
    List<Integer> low = new ArrayList<>();
    List<Integer> high = new ArrayList<>();
    List<List<Integer>> list = new Vector<>(List.of(high, low));
    KeySort.byInt(list, x -> x == low ? 0 : 1);
    assertSame(low, list.get(0));
  }

  /** Equal to any other with its id. */
  private record Event(int id, int time) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Event event && event.id == id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  @Test
  void equalRowsThatAreMadeOnDemandKeepTheirOwnKeys() {
    int[] times = {2, 1};
    List<Event> view =
        new AbstractList<>() {
          @Override
          public Event get(int index) {
            return new Event(7, times[index]);
          }

          @Override
          public Event set(int index, Event event) {
            Event old = get(index);
            times[index] = event.time();
            return old;
          }

          @Override
          public int size() {
            return times.length;
          }
        };
    KeySort.byLong(Collections.synchronizedList(view), Event::time);
    assertArrayEquals(new int[] {1, 2}, times);
  }

  private static Runnable once(Runnable action) {
    AtomicBoolean done = new AtomicBoolean();
    return () -> {
      if (!done.getAndSet(true)) {
        action.run();
      }
    };
  }

  /** Sorts while another thread makes a change, as early in the sort as the list's lock allows. */
  private static void sortDuring(
      Runnable change, List<Integer> list, BiConsumer<List<Integer>, Runnable> sort) {
    CompletableFuture<Void> changed = new CompletableFuture<>();
    Thread writer = new Thread(() -> changed.completeAsync(() -> run(change), Runnable::run));
    sort.accept(
        list,
        once(
            () -> {
              writer.start();
              while (writer.isAlive() && writer.getState() != Thread.State.BLOCKED) {
                Thread.onSpinWait();
              }
            }));
    changed.join();
  }

  private static Void run(Runnable change) {
    change.run();
    return null;
  }

  @Test
  void aWriteToAThreadSafeListSurvivesTheSortOfAView() {
    for (var sort : HOOKED_SORTS) {
      List<Integer> items = List.of(4, 2, 3, 1);
      for (List<Integer> list :
          List.of(new Vector<>(items), Collections.synchronizedList(new ArrayList<>(items)))) {
        sortDuring(() -> list.set(0, 99), list.subList(0, 4), sort);
        assertTrue(Set.of(List.of(99, 2, 3, 4), List.of(1, 2, 3, 99)).contains(list), "" + list);
      }
    }
  }

  @Test
  void aWrappedCopyOnWriteListTakesChangesDuringTheSort() {
    for (var sort : HOOKED_SORTS) {
      List<Integer> shrinking = new CopyOnWriteArrayList<>(List.of(4, 2, 3, 1));
      sortDuring(
          () -> shrinking.remove((Object) 1),
          Collections.checkedList(shrinking, Integer.class),
          sort);
      assertEquals(List.of(2, 3, 4), shrinking);
      List<Integer> growing = new CopyOnWriteArrayList<>(List.of(4, 2, 3, 1));
      sortDuring(() -> growing.add(5), Collections.checkedList(growing, Integer.class), sort);
      assertEquals(List.of(1, 2, 3, 4, 5), growing);
    }
  }

  @Test
  void plainListsGetOurSortAndNoMonitor() {
    for (String kind : List.of("ArrayList", "asList", "LinkedList", "Ints.asList")) {
      for (var sort : HOOKED_SORTS) {
        List<Integer> list = ListKinds.LISTS.get(kind).apply(items(32));
        sort.accept(
            list,
            () -> {
              assertFalse(Thread.holdsLock(list));
              boolean ours =
                  StackWalker.getInstance()
                      .walk(s -> s.noneMatch(f -> f.getClassName().contains("TimSort")));
              assertTrue(ours, kind);
            });
        assertEquals(items(32).stream().sorted().toList(), list);
      }
    }
  }

  @Test
  void aPlainListUnder32MakesTheCallsOfItsOwnSort() {
    for (String kind : List.of("ArrayList", "asList")) {
      for (int n = 0; n < 32; n++) {
        List<Integer> theirs = new ArrayList<>();
        List<Integer> ours = new ArrayList<>();
        Function<List<Integer>, Comparator<Integer>> logging =
            log -> (x, y) -> after(() -> log.addAll(List.of(x, y)), x - y);
        ListKinds.LISTS.get(kind).apply(items(n)).sort(logging.apply(theirs));
        DualPivot.sort(ListKinds.LISTS.get(kind).apply(items(n)), logging.apply(ours));
        assertEquals(theirs, ours);
      }
    }
  }
}

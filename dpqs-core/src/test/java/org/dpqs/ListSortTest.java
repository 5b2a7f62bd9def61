package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Vector;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

@SuppressWarnings("JdkObsolete") // Old lists must work too.
class ListSortTest {
  private static final List<Consumer<List<Item>>> SORTS =
      List.of(
          DualPivot::sort,
          list -> DualPivot.sort(list, null),
          list -> DualPivot.sort(list, Item.BY_KEY),
          list -> KeySort.byLong(list, Item::key));

  private static final List<UnaryOperator<List<Item>>> KINDS =
      List.of(
          ArrayList::new,
          LinkedList::new,
          Vector::new,
          CopyOnWriteArrayList::new,
          items -> Arrays.asList(items.toArray(new Item[0])),
          items -> new ArrayList<>(items).subList(items.size() / 4, items.size()),
          items -> new CopyOnWriteArrayList<>(items).subList(items.size() / 4, items.size()),
          items -> reversed(new ArrayList<>(items)),
          items -> reversed(new CopyOnWriteArrayList<>(items)),
          items -> Collections.synchronizedList(new CopyOnWriteArrayList<>(items)),
          items -> Collections.checkedList(new ArrayList<>(items), Item.class),
          items -> Collections.unmodifiableList(new ArrayList<>(items)),
          List::copyOf,
          ImmutableList::copyOf,
          items ->
              items.isEmpty() ? Collections.emptyList() : Collections.singletonList(items.get(0)));

  /** The JDK's reversed view where there is one, else Guava's. */
  @SuppressWarnings("unchecked")
  private static List<Item> reversed(List<Item> list) {
    try {
      return (List<Item>) List.class.getMethod("reversed").invoke(list);
    } catch (ReflectiveOperationException e) {
      return list instanceof CopyOnWriteArrayList ? list : Lists.reverse(list);
    }
  }

  private static Object outcome(List<Item> list, Consumer<List<Item>> sort) {
    try {
      sort.accept(list);
      return new ArrayList<>(list);
    } catch (UnsupportedOperationException e) {
      return "unsupported";
    }
  }

  @Test
  void everyKindOfListBehavesAsWithCollections() {
    for (int kind = 0; kind < KINDS.size(); kind++) {
      for (int n : new int[] {0, 1, 2, 500}) {
        List<Item> items = List.of(Item.of(Pattern.PERMUTATION, n));
        Object expected = outcome(KINDS.get(kind).apply(items), Collections::sort);
        for (Consumer<List<Item>> sort : SORTS) {
          assertEquals(expected, outcome(KINDS.get(kind).apply(items), sort), kind + " " + n);
        }
      }
    }
  }

  @Test
  void listsSortStably() {
    Item[] items = Item.of(Pattern.DISTINCT_16, 500);
    for (Consumer<List<Item>> sort : SORTS) {
      assertEquals(
          List.of(Item.stablySorted(items)), outcome(new LinkedList<>(List.of(items)), sort));
    }
  }

  @Test
  void aFailedSortLeavesTheListAlone() {
    List<Integer> items = Arrays.asList(3, 2, 1, null);
    for (List<Integer> list : List.of(new ArrayList<>(items), new CopyOnWriteArrayList<>(items))) {
      assertThrows(NullPointerException.class, () -> DualPivot.sort(list));
      assertEquals(items, list);
    }
  }

  @Test
  void concurrentChangesAreNoticed() {
    List<Integer> list = new ArrayList<>(List.of(2, 1));
    Iterator<Integer> stale = list.iterator();
    DualPivot.sort(list);
    assertThrows(ConcurrentModificationException.class, stale::next);
    Comparator<Integer> meddler = (x, y) -> list.add(9) ? y.compareTo(x) : 0;
    assertThrows(ConcurrentModificationException.class, () -> DualPivot.sort(list, meddler));
    assertEquals(List.of(1, 2, 9), list);
  }
}

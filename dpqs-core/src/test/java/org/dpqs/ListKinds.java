package org.dpqs;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ForwardingList;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.Vector;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import javax.management.AttributeList;

/** The lists of the JDK and of Guava, and the views and wrappers that any of them can have. */
@SuppressWarnings("JdkObsolete") // Old lists must work too.
final class ListKinds {
  static final Map<String, UnaryOperator<List<Integer>>> LISTS = new LinkedHashMap<>();
  static final Map<String, UnaryOperator<List<Integer>>> VIEWS = new LinkedHashMap<>();

  static {
    LISTS.put("ArrayList", ArrayList::new);
    LISTS.put("ArrayList subclass", items -> new ArrayList<>(items) {});
    LISTS.put("AttributeList", items -> filled(uncheckedCast(new AttributeList()), items));
    LISTS.put("LinkedList", LinkedList::new);
    LISTS.put("Vector", Vector::new);
    LISTS.put("Stack", items -> filled(new Stack<>(), items));
    LISTS.put("CopyOnWriteArrayList", CopyOnWriteArrayList::new);
    LISTS.put("asList", items -> Arrays.asList(items.toArray(new Integer[0])));
    LISTS.put("List.copyOf", List::copyOf);
    LISTS.put("Stream.toList", items -> items.stream().toList());
    LISTS.put("nCopies", items -> Collections.nCopies(items.size(), 7));
    LISTS.put("emptyList", items -> Collections.emptyList());
    LISTS.put("singletonList", items -> Collections.singletonList(1));
    LISTS.put("ImmutableList", ImmutableList::copyOf);
    LISTS.put("Ints.asList", items -> Ints.asList(Ints.toArray(items)));
    LISTS.put("Lists.asList", items -> Lists.asList(9, items.toArray(new Integer[0])));
    LISTS.put("ArrayListMultimap", items -> valuesOf(ArrayListMultimap.create(), items));
    LISTS.put("LinkedListMultimap", items -> valuesOf(LinkedListMultimap.create(), items));
    LISTS.put(
        "LinkedListMultimap.values",
        items -> {
          LinkedListMultimap<Integer, Integer> map = LinkedListMultimap.create();
          items.forEach(x -> map.put(x % 3, x));
          return map.values();
        });
    LISTS.put(
        "synchronizedListMultimap",
        items -> valuesOf(Multimaps.synchronizedListMultimap(ArrayListMultimap.create()), items));

    VIEWS.put("itself", list -> list);
    VIEWS.put("subList", list -> list.subList(list.size() / 4, list.size()));
    VIEWS.put("synchronizedList", Collections::synchronizedList);
    VIEWS.put("checkedList", list -> Collections.checkedList(list, Integer.class));
    VIEWS.put("unmodifiableList", Collections::unmodifiableList);
    VIEWS.put("Lists.reverse", Lists::reverse);
    VIEWS.put("Lists.transform", list -> Lists.transform(list, x -> x + 1));
    VIEWS.put("Lists.partition", list -> list.isEmpty() ? list : Lists.partition(list, 70).get(0));
    VIEWS.put(
        "ForwardingList",
        list ->
            new ForwardingList<>() {
              @Override
              protected List<Integer> delegate() {
                return list;
              }
            });
    if (Runtime.version().feature() >= 21) {
      VIEWS.put("reversed", ListKinds::reversed);
    }
  }

  private ListKinds() {}

  private static List<Integer> filled(List<Integer> list, List<Integer> items) {
    try {
      list.addAll(items);
      return list;
    } catch (IllegalArgumentException e) {
      return list; // A newer AttributeList takes only attributes.
    }
  }

  private static List<Integer> valuesOf(ListMultimap<String, Integer> map, List<Integer> items) {
    return filled(map.get("key"), items);
  }

  private static List<Integer> reversed(List<Integer> list) {
    try {
      return uncheckedCast(List.class.getMethod("reversed").invoke(list));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("reversed", e);
    }
  }

  @SuppressWarnings("unchecked")
  private static List<Integer> uncheckedCast(Object list) {
    return (List<Integer>) list;
  }
}

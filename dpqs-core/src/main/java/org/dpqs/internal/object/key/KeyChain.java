package org.dpqs.internal.object.key;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.dpqs.internal.object.common.NaturalOrder;
import org.dpqs.internal.object.common.Permutation;
import org.dpqs.internal.object.stable.KnownOrder;
import org.jspecify.annotations.Nullable;

/**
 * A comparator whose keys can be seen: it sorts by the first, then each group of ties by the next.
 */
public final class KeyChain<T extends @Nullable Object> extends KnownOrder<T>
    implements Comparator<T> {
  /** A number, or else an object with its order. Without a function, the element is the key. */
  public record Link<T extends @Nullable Object>(
      @Nullable ToLongFunction<? super T> number,
      @Nullable Function<? super T, ?> key,
      Comparator<@Nullable Object> order,
      boolean descending) {
    public static <T extends @Nullable Object> Link<T> of(ToLongFunction<? super T> number) {
      return new Link<>(number, null, NaturalOrder.INSTANCE, false);
    }

    @SuppressWarnings("unchecked") // The order only ever meets what the function gives.
    public static <T extends @Nullable Object> Link<T> of(
        @Nullable Function<? super T, ?> key, Comparator<?> order) {
      return new Link<>(null, key, (Comparator<@Nullable Object>) order, false);
    }
  }

  private final Comparator<T> plain;
  private final List<Link<? super T>> links;

  /** The link must give the order of the plain comparator. */
  public KeyChain(Comparator<T> plain, Link<T> link) {
    this(plain, List.of(link));
  }

  private KeyChain(Comparator<T> plain, List<Link<? super T>> links) {
    this.plain = plain;
    this.links = links;
  }

  public Comparator<T> plain() {
    return plain;
  }

  public KeyChain<T> then(KeyChain<? super T> next) {
    List<Link<? super T>> all = new ArrayList<>(links);
    all.addAll(next.links);
    return new KeyChain<>(plain.thenComparing(next.plain), all);
  }

  @Override
  public KeyChain<T> reversed() {
    List<Link<? super T>> flipped = new ArrayList<>();
    for (Link<? super T> link : links) {
      flipped.add(new Link<T>(link.number, link.key, link.order, !link.descending));
    }
    return new KeyChain<>(plain.reversed(), flipped);
  }

  @Override
  public int compare(T x, T y) {
    return plain.compare(x, y);
  }

  /** A first key that must be compared gains nothing by being read up front. */
  @Override
  public boolean knows(T x, int size) {
    Link<? super T> first = links.get(0);
    return first.number != null
        ? size >= MIN_SIZE
        : size >= 2 * MIN_SIZE && NaturalOrder.is(first.order);
  }

  @Override
  public boolean beatsMerging(T x) {
    return links.get(0).number != null;
  }

  @Override
  public Permutation order(T[] a, int from, int to) {
    Ranking ranking = new Ranking(to - from);
    @Nullable Object[] keys = null;
    for (int i = 0; i < links.size(); i++) {
      Link<? super T> link = links.get(i);
      boolean last = i == links.size() - 1;
      ToLongFunction<? super T> number = link.number;
      Function<? super T, ?> key = link.key;
      if (number != null) {
        ranking.byNumber(position -> number.applyAsLong(a[from + position]), link.descending, last);
      } else if (key == null) {
        ranking.byObject(a, from, link.order, link.descending, last);
      } else {
        @Nullable Object[] read = keys != null ? keys : new Object[to - from];
        keys = read;
        ranking.forEachTied(position -> read[position] = key.apply(a[from + position]));
        ranking.byObject(read, 0, link.order, link.descending, last);
      }
    }
    return ranking.permutation();
  }
}

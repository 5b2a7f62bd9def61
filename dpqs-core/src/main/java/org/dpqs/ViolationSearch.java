package org.dpqs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dpqs.OrderCheck.Rule;
import org.dpqs.OrderCheck.Violation;
import org.dpqs.internal.object.common.Compare;
import org.jspecify.annotations.Nullable;

/**
 * The search of {@link OrderCheck}. It sorts the elements so that each was found to be at most the
 * next, and numbers the groups of ties. In a sound order, that foretells the answer for any pair.
 * Where a pair gets another answer, halving the range between them leads to three elements.
 */
final class ViolationSearch<T extends @Nullable Object> {
  private static final int MAX_EXHAUSTIVE = 500;

  /** Two indices, and what comparing their elements gave in both directions. */
  private record Pair(int x, int y, int forth, int back) {
    Pair swapped() {
      return new Pair(y, x, back, forth);
    }

    boolean isAntisymmetric() {
      return Integer.signum(forth) == -Integer.signum(back);
    }
  }

  private final List<T> elements;
  private final @Nullable Comparator<? super T> c;
  private final int size;

  /** For each place in the sorted order: the index of its element, and its group of ties. */
  private final int[] sorted;

  private final int[] groups;

  /**
   * For each index, the sort's answer for it and the next in order, asked with the lower index
   * first.
   */
  private final int[] links;

  ViolationSearch(List<T> elements, @Nullable Comparator<? super T> c) {
    this.elements = elements;
    this.c = c;
    this.size = elements.size();
    this.sorted = IntStream.range(0, size).toArray();
    this.groups = new int[size];
    this.links = new int[size];
  }

  @Nullable Violation<T> find() {
    sort(new int[size], 0, size);
    for (int i = 1; i < size; i++) {
      groups[i] = groups[i - 1] + (links[sorted[i - 1]] == 0 ? 0 : 1);
    }
    Violation<T> found = null;
    // The second round finds answers that change; in a long list it takes only neighbours.
    for (int reach : new int[] {size, size <= MAX_EXHAUSTIVE ? size : 2}) {
      for (long distance = 0;
          distance < reach;
          distance += size <= MAX_EXHAUSTIVE ? 1 : Math.max(1, distance / 2)) {
        for (int i = 0; found == null && i + distance < size; i++) {
          found = check(i, (int) (i + distance));
        }
      }
    }
    for (int i = 0; found == null && i < size; i++) { // Overflow shows first at the extremes.
      found = check(0, i);
      found = found != null ? found : check(i, size - 1);
    }
    return found;
  }

  /**
   * A plain merge sort. Whatever the comparator does, neighbours in its result were compared with
   * each other, which the library's sorts do not promise.
   */
  private void sort(int[] buffer, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int mid = (from + to) >>> 1;
    sort(buffer, from, mid);
    sort(buffer, mid, to);
    System.arraycopy(sorted, from, buffer, from, to - from);
    for (int out = from, left = from, right = mid, answer = 0; out < to; out++) {
      int previous = answer;
      answer = left == mid ? 1 : right == to ? 0 : compare(buffer[left], buffer[right]);
      sorted[out] = answer <= 0 ? buffer[left++] : buffer[right++];
      if (out > from && (answer <= 0) != (previous <= 0)) {
        links[sorted[out - 1]] = previous;
      }
    }
  }

  /** Checks the elements at two places, of which the first is not the later. */
  private @Nullable Violation<T> check(int i, int j) {
    Pair pair = ask(i, j);
    return isForetold(pair, i, j) ? null : narrow(pair, i, j);
  }

  private boolean isForetold(Pair pair, int i, int j) {
    return pair.isAntisymmetric()
        && Integer.signum(pair.forth) == Integer.signum(groups[i] - groups[j]);
  }

  /** Finds the cause of an answer that was not foretold. */
  private Violation<T> narrow(Pair pair, int i, int j) {
    if (!pair.isAntisymmetric()) {
      return unlessChanged(violation(Rule.ANTISYMMETRY, pair, pair.forth, pair.back), pair);
    }
    if (j == i + 1) {
      Pair asSorted = pair.x < pair.y ? pair : pair.swapped();
      return violation(Rule.REPEATABILITY, asSorted, links[pair.x], asSorted.forth);
    }
    int mid = (i + j) >>> 1;
    Pair low = ask(i, mid);
    if (!isForetold(low, i, mid)) {
      return narrow(low, i, mid);
    }
    Pair high = ask(mid, j);
    return isForetold(high, mid, j) ? cycle(low, high, pair) : narrow(high, mid, j);
  }

  /** Puts three elements in the order of the rule, where a is at most b and b is at most c. */
  private Violation<T> cycle(Pair ab, Pair bc, Pair ac) {
    if (ac.forth > 0) {
      return intransitive(ab, bc, ac);
    }
    if (ac.forth < 0) { // All three should tie.
      return intransitive(bc.swapped(), ab.swapped(), ac.swapped());
    }
    return ab.forth < 0
        ? intransitive(bc, ac.swapped(), ab.swapped())
        : intransitive(ac.swapped(), ab, bc.swapped());
  }

  private Violation<T> intransitive(Pair xy, Pair yz, Pair xz) {
    List<T> witness = Arrays.asList(elements.get(xy.x), elements.get(xy.y), elements.get(yz.y));
    return unlessChanged(
        new Violation<>(Rule.TRANSITIVITY, witness, xy.forth, yz.forth, xz.forth), xy, yz, xz);
  }

  /** Asks again, since a key that changes can look like any other fault. */
  private Violation<T> unlessChanged(Violation<T> suspected, Pair... pairs) {
    for (Pair asked : pairs) {
      for (Pair pair : List.of(asked, asked.swapped())) {
        int now = compare(pair.x, pair.y);
        if (Integer.signum(now) != Integer.signum(pair.forth)) {
          return violation(Rule.REPEATABILITY, pair, pair.forth, now);
        }
      }
    }
    return suspected;
  }

  private Violation<T> violation(Rule rule, Pair pair, int first, int second) {
    return new Violation<>(
        rule, Arrays.asList(elements.get(pair.x), elements.get(pair.y)), first, second);
  }

  private Pair ask(int i, int j) {
    int forth = compare(sorted[i], sorted[j]);
    return new Pair(sorted[i], sorted[j], forth, i == j ? forth : compare(sorted[j], sorted[i]));
  }

  private int compare(int x, int y) {
    return Compare.<T>compare(c, elements.get(x), elements.get(y));
  }
}

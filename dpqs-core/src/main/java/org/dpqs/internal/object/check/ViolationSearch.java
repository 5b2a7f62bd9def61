package org.dpqs.internal.object.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dpqs.internal.object.common.Compare;
import org.jspecify.annotations.Nullable;

/**
 * The search of {@code OrderCheck}. It sorts the elements so that each was found to be at most the
 * next, and numbers the groups of ties. In a sound order, that foretells the answer for any pair.
 * Where a pair gets another answer, halving the range between them leads to three elements.
 */
public final class ViolationSearch<T extends @Nullable Object> {
  /** The constants have the names of those in {@code OrderCheck.Rule}. */
  public enum Rule {
    ANTISYMMETRY,
    TRANSITIVITY,
    REPEATABILITY
  }

  /** The elements that break a rule, and the comparator's answers for them. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Finding<T extends @Nullable Object>(Rule rule, List<T> elements, int... answers) {}

  /** Up to this size, the budget covers every pair in both directions. */
  private static final int MAX_EXHAUSTIVE = 2_000;

  private static final long MIN_BUDGET = (long) MAX_EXHAUSTIVE * MAX_EXHAUSTIVE;
  private static final int BUDGET_PER_ELEMENT = 80;

  /** The multiples of this number spread evenly between 0 and 1, however many are taken. */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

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

  /**
   * In a short list, the questions that the sort has asked, and which of them got a negative or a
   * positive answer. At 2,000 elements the budget has no room to ask them again.
   */
  private final BitSet asked = new BitSet();

  private final BitSet negative = new BitSet();
  private final BitSet positive = new BitSet();

  /** How many more calls the comparator may get while nothing is found. */
  private long budget;

  private @Nullable Finding<T> found;

  public ViolationSearch(List<T> elements, @Nullable Comparator<? super T> c) {
    this.elements = elements;
    this.c = c;
    this.size = elements.size();
    this.sorted = IntStream.range(0, size).toArray();
    this.groups = new int[size];
    this.links = new int[size];
    this.budget = Math.max(MIN_BUDGET, (long) BUDGET_PER_ELEMENT * size);
  }

  public @Nullable Finding<T> find() {
    sort(new int[size], 0, size);
    for (int i = 1; i < size; i++) {
      groups[i] = groups[i - 1] + (links[sorted[i - 1]] == 0 ? 0 : 1);
    }
    if (size <= MAX_EXHAUSTIVE) {
      checkAllPairs();
      asked.clear();
      checkAllPairs(); // As far as the budget goes, this finds answers that change.
    } else {
      checkLikelyPairs();
    }
    return found;
  }

  private void checkAllPairs() {
    for (int distance = 0; distance < size; distance++) {
      checkBothWays(distance);
    }
  }

  /**
   * Spends the budget in rounds, each of which gives every element one question. A tolerance shows
   * between near elements, and an overflow at the extremes. One odd element contradicts a stretch
   * of the others that may lie anywhere, and is often short and near an end.
   */
  private void checkLikelyPairs() {
    for (int distance = 0; distance <= 2; distance++) {
      checkBothWays(distance);
    }
    for (int i = 0; i < size; i++) {
      check(0, i);
      check(i, size - 1);
    }
    long kept = 3L * size; // For one more round, and for the last look at the neighbours.
    for (int round = 0; found == null && budget >= kept; round++) {
      boolean even = round % 2 == 0;
      int turn = even ? round / 2 : round / 6;
      double share = (turn + 1) * GOLDEN_RATIO % 1;
      int reach = even ? (int) (share * size / 2) + 1 : (int) Math.pow(size - 1, share);
      for (int i = 0; i < size; i++) {
        int other =
            switch (round % 6) {
              case 1 -> reach;
              case 3 -> size - 1 - reach;
              default -> (int) (((long) i + reach) % size);
            };
        // The direction takes turns, which finds as much as asking half as many pairs both ways.
        boolean forth = (i + turn) % 2 == 0;
        check(forth ? i : other, forth ? other : i);
      }
    }
    checkBothWays(1);
  }

  private void checkBothWays(int distance) {
    for (int i = 0; i + distance < size; i++) {
      check(i, i + distance);
      if (distance > 0) {
        check(i + distance, i);
      }
    }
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
      answer = left == mid ? 1 : right == to ? 0 : compareAndNote(buffer[left], buffer[right]);
      sorted[out] = answer <= 0 ? buffer[left++] : buffer[right++];
      if (out > from && (answer <= 0) != (previous <= 0)) {
        links[sorted[out - 1]] = previous;
      }
    }
  }

  private int compareAndNote(int x, int y) {
    int answer = compare(x, y);
    if (size <= MAX_EXHAUSTIVE) {
      asked.set(x * size + y);
      negative.set(x * size + y, answer < 0);
      positive.set(x * size + y, answer > 0);
    }
    return answer;
  }

  /** Checks one answer for the elements at two places, unless the search is over. */
  private void check(int i, int j) {
    int question = sorted[i] * size + sorted[j];
    boolean known = size <= MAX_EXHAUSTIVE && asked.get(question);
    if (found != null || (!known && budget <= 0)) {
      return;
    }
    int answer =
        !known
            ? compare(sorted[i], sorted[j])
            : negative.get(question) ? -1 : positive.get(question) ? 1 : 0;
    if (Integer.signum(answer) != Integer.signum(groups[i] - groups[j])) {
      Pair pair =
          new Pair(sorted[i], sorted[j], answer, i == j ? answer : compare(sorted[j], sorted[i]));
      found = i <= j ? narrow(pair, i, j) : narrow(pair.swapped(), j, i);
    }
  }

  private boolean isForetold(Pair pair, int i, int j) {
    return pair.isAntisymmetric()
        && Integer.signum(pair.forth) == Integer.signum(groups[i] - groups[j]);
  }

  /** Finds the cause of an answer that was not foretold. */
  private Finding<T> narrow(Pair pair, int i, int j) {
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
  private Finding<T> cycle(Pair ab, Pair bc, Pair ac) {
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

  private Finding<T> intransitive(Pair xy, Pair yz, Pair xz) {
    List<T> witness = Arrays.asList(elements.get(xy.x), elements.get(xy.y), elements.get(yz.y));
    return unlessChanged(
        new Finding<>(Rule.TRANSITIVITY, witness, xy.forth, yz.forth, xz.forth), xy, yz, xz);
  }

  /** Asks again, since a key that changes can look like any other fault. */
  private Finding<T> unlessChanged(Finding<T> suspected, Pair... pairs) {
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

  private Finding<T> violation(Rule rule, Pair pair, int first, int second) {
    return new Finding<>(
        rule, Arrays.asList(elements.get(pair.x), elements.get(pair.y)), first, second);
  }

  private Pair ask(int i, int j) {
    int forth = compare(sorted[i], sorted[j]);
    return new Pair(sorted[i], sorted[j], forth, i == j ? forth : compare(sorted[j], sorted[i]));
  }

  private int compare(int x, int y) {
    budget--;
    return Compare.<T>compare(c, elements.get(x), elements.get(y));
  }
}

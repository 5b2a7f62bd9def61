package org.dpqs;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.dpqs.internal.object.check.ViolationSearch;
import org.jspecify.annotations.Nullable;

/**
 * Finds elements on which a comparator contradicts itself. Such a comparator makes our stable sorts
 * and the JDK's either throw "Comparison method violates its general contract!" or return a wrong
 * order.
 *
 * <pre>{@code
 * OrderCheck.find(prices, byPrice).ifPresent(violation -> fail(violation.toString()));
 * }</pre>
 *
 * <p>The check of n elements makes up to 4 million calls of the comparator, or 80 n if that is
 * more. Up to 2,000 elements, every pair is compared in both directions and nothing is missed.
 * Beyond that each element meets some of the others, and a rare fault may go unseen. A sound order
 * is never accused, the elements are left as they are, and the same arguments give the same answer.
 * Each element is also compared with itself. An exception of the comparator reaches the caller.
 *
 * <p><b>{@code -Ddpqs.check=true}</b> runs this check before every sort of two or more objects by
 * {@link DualPivot}, {@link Sorted}, {@link KeySort} and {@link CountQuicksort}, and on every
 * column of objects that {@link RowOrder} orders by. It also covers comparators of primitives and
 * of rows, {@link TopK} and {@link Selection}. A violation is then an {@link
 * IllegalArgumentException}, and the input is as it was. With a value other than true or false,
 * those sorts throw {@link IllegalStateException}.
 *
 * @since 0.4.0
 */
@SuppressWarnings("exports")
public final class OrderCheck {
  private OrderCheck() {}

  /**
   * What every comparator must obey.
   *
   * @since 0.4.0
   */
  public enum Rule {
    /**
     * compare(x, y) and compare(y, x) have opposite signs, or are both 0. The witness is [x, y]; y
     * may be x.
     *
     * @since 0.4.0
     */
    ANTISYMMETRY,
    /**
     * If x &le; y and y &le; z, then x &le; z. The witness is [x, y, z].
     *
     * @since 0.4.0
     */
    TRANSITIVITY,
    /**
     * compare(x, y) has the same sign each time. The witness is [x, y].
     *
     * @since 0.4.0
     */
    REPEATABILITY
  }

  /**
   * Checks the natural order of some elements.
   *
   * @param <T> the element type
   * @param elements the elements, which are read once
   * @return a violation, if one was found
   */
  public static <T extends Comparable<? super T>> Optional<Violation<T>> find(
      Iterable<? extends T> elements) {
    return OrderCheck.<T>find(elements, null);
  }

  /**
   * Checks a comparator on some elements.
   *
   * @param <T> the element type
   * @param elements the elements, which are read once
   * @param c the order, or null for natural order
   * @return a violation, if one was found
   * @since 0.4.0
   */
  public static <T extends @Nullable Object> Optional<Violation<T>> find(
      Iterable<? extends T> elements, @Nullable Comparator<? super T> c) {
    return Optional.ofNullable(new ViolationSearch<T>(Arguments.<T>copy(elements), c).find())
        .map(
            found ->
                new Violation<T>(
                    Rule.valueOf(found.rule().name()), found.elements(), found.answers()));
  }

  /**
   * Two or three elements that break a rule.
   *
   * @param <T> the element type
   * @since 0.4.0
   */
  public static final class Violation<T extends @Nullable Object> {
    private static final int MAX_NAME = 80;

    private final Rule rule;
    private final List<T> elements;
    private final int[] answers;

    /** The answers are in the order in which {@link #toString} tells them. */
    Violation(Rule rule, List<T> elements, int... answers) {
      this.rule = rule;
      this.elements = Collections.unmodifiableList(elements);
      this.answers = answers;
    }

    /**
     * Says what is broken.
     *
     * @return the rule
     * @since 0.4.0
     */
    public Rule rule() {
      return rule;
    }

    /**
     * Gives the witness.
     *
     * @return the elements, in the order that the rule states; the list is unmodifiable
     * @since 0.4.0
     */
    public List<T> elements() {
      return elements;
    }

    /**
     * Names the elements, the answers that they got, and why those cannot all be right.
     *
     * @since 0.4.0
     */
    @Override
    public String toString() {
      StringJoiner names = new StringJoiner(", ");
      for (int i = 0; i < elements.size(); i++) {
        names.add("xyz".charAt(i) + " = " + name(elements.get(i)));
      }
      return "The order breaks "
          + rule.name().toLowerCase(Locale.ROOT)
          + " for "
          + names
          + ": "
          + explain();
    }

    private String explain() {
      String xy = told("x", "y", answers[0]);
      return switch (rule) {
        case ANTISYMMETRY ->
            elements.get(0) == elements.get(1)
                ? xy + ". But x and y are the same element, which must tie with itself."
                : xy
                    + ", but "
                    + told("y", "x", answers[1])
                    + ". Swapping the arguments must flip the sign.";
        case TRANSITIVITY ->
            xy
                + ", and "
                + told("y", "z", answers[1])
                + ". Then x cannot come after z, but "
                + told("x", "z", answers[2])
                + ".";
        case REPEATABILITY ->
            xy
                + ", but later "
                + told("x", "y", answers[1])
                + ". The same question must always get the same answer; has a key changed?";
      };
    }

    private static String told(String x, String y, int answer) {
      String meaning = answer < 0 ? " comes before " : answer > 0 ? " comes after " : " ties with ";
      return "compare(" + x + ", " + y + ") = " + answer + " says that " + x + meaning + y;
    }

    private static String name(@Nullable Object x) {
      String text;
      try {
        text = Arrays.deepToString(new Object[] {x}); // It shows what an array holds.
        text = text.substring(1, text.length() - 1);
      } catch (Exception | Error e) {
        return "a "
            + x.getClass().getName()
            + " whose toString threw "
            + e.getClass().getSimpleName();
      }
      if (text.length() > MAX_NAME) {
        text =
            text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, MAX_NAME) - 1))
                + "...";
      }
      text = text.replaceAll("\\R|\\p{Cc}", " ");
      return x instanceof CharSequence ? '"' + text + '"' : text;
    }
  }
}

package org.dpqs.internal.object.key;

import org.dpqs.internal.object.letters.KnownOrders;
import org.dpqs.internal.object.letters.Letters;
import org.jspecify.annotations.Nullable;

/**
 * Refines by a key that is an object. Only a key that was read shows what its class allows, so this
 * looks at the first of each group, and hands the group to the step for that class.
 */
final class ObjectStep implements Step {
  /** So few keys are compared faster than they are turned into prefixes. */
  private static final int MAX_COMPARED = 4;

  private final Ranking ranking;
  private final Key.OfObject key;
  private final boolean keepsTies;
  private final @Nullable Letters letters;
  private final CompareStep comparing;
  private @Nullable TextStep text;
  private @Nullable AbbreviationStep abbreviating;

  ObjectStep(Ranking ranking, Key.OfObject key, boolean keepsTies) {
    this.ranking = ranking;
    this.key = key;
    this.keepsTies = keepsTies;
    this.letters = KnownOrders.lettersOf(key.order(), ranking.size());
    this.comparing = new CompareStep(ranking, key, keepsTies);
  }

  @Override
  public void refine(int from, int to) {
    Object first =
        to - from <= MAX_COMPARED || letters == null ? null : key.read(ranking.row(from));
    (first == null ? comparing : stepFor(first, letters)).refine(from, to);
  }

  private Step stepFor(Object value, Letters letters) {
    if (letters.covers(value)) {
      if (text == null) {
        text = new TextStep(ranking, key, letters, comparing, keepsTies);
      }
      return text;
    }
    if (key.order() == null && (abbreviating == null || !abbreviating.covers(value))) {
      Abbreviation abbreviation = Abbreviation.of(value);
      abbreviating =
          abbreviation == null
              ? null
              : new AbbreviationStep(ranking, key, abbreviation, comparing, keepsTies);
    }
    return abbreviating != null ? abbreviating : comparing;
  }
}

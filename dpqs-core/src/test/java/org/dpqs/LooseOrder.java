package org.dpqs;

import java.text.Collator;
import java.util.Comparator;
import java.util.Locale;
import java.util.Random;

/** The comparators that break the contract, and that programs live with. */
enum LooseOrder {
  TRUNCATED_DIFFERENCE,
  TOLERANCE,
  CLOSE_SCORES_BY_NAME,
  ONE_IS_TOUCHED,
  MEDIA_TYPES,
  SUBSETS,
  SHUFFLE,
  RANDOM_KEY,
  FRENCH;

  private static final Collator COLLATOR = Collator.getInstance(Locale.FRENCH);
  private static final String[] ODD_NAMES = {"s ", "S ", "-s"};

  /** Whether a pair always gets the same answer. */
  boolean isRepeatable() {
    return this != ONE_IS_TOUCHED && this != SHUFFLE && this != RANDOM_KEY;
  }

  /** The keys are below a million, and each order makes of them what it needs. */
  static Item[] input(int n, long seed) {
    return Item.of(new Random(7_919 * seed + n).longs(n, 0, 1_000_000).toArray());
  }

  /** A new comparator for a sort of so many elements. */
  Comparator<Item> comparator(int n, long seed) {
    Random random = new Random(31 * seed + n);
    int[] callsToTouch = {random.nextInt(6 * n)};
    return switch (this) {
      case TRUNCATED_DIFFERENCE -> (x, y) -> (int) ((x.key() - y.key()) * n / 500_000.0);
      case TOLERANCE -> (x, y) -> Math.abs(x.key() - y.key()) < 5_000 ? 0 : x.compareTo(y);
      case CLOSE_SCORES_BY_NAME ->
          (x, y) -> Math.abs(x.key() - y.key()) < 1_000 ? x.id() - y.id() : x.compareTo(y);
      case ONE_IS_TOUCHED ->
          (x, y) ->
              callsToTouch[0]-- < 0 && (x.id() == n / 3 || y.id() == n / 3)
                  ? Boolean.compare(x.id() == n / 3, y.id() == n / 3)
                  : x.compareTo(y);
      case MEDIA_TYPES -> (x, y) -> bySpecificity(x.key(), y.key());
      case SUBSETS -> (x, y) -> byInclusion(x.key() & 63, y.key() & 63);
      case SHUFFLE -> (unusedX, unusedY) -> random.nextBoolean() ? 1 : -1;
      case RANDOM_KEY -> Comparator.comparingLong(x -> random.nextLong());
      case FRENCH -> (x, y) -> COLLATOR.compare(name(x.key()), name(y.key()));
    };
  }

  /** The last two digits are a type and a subtype, where 0 is a wildcard. Then come parameters. */
  private static int bySpecificity(long x, long y) {
    for (int digit = 0; digit < 2; digit++, x /= 10, y /= 10) {
      if (x % 10 != y % 10) {
        return Boolean.compare(x % 10 == 0, y % 10 == 0);
      }
    }
    return Long.compare(y % 3, x % 3);
  }

  private static int byInclusion(long x, long y) {
    return Boolean.compare((x & y) == y, (x & y) == x);
  }

  private static String name(long key) {
    return key % 4 == 0 ? ODD_NAMES[(int) (key % 3)] : Long.toString(key, 36);
  }
}

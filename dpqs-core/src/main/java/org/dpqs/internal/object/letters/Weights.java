package org.dpqs.internal.object.letters;

import java.text.RuleBasedCollator;
import org.jspecify.annotations.Nullable;

/**
 * The letters of a collator, for one sort: the primary weights of a string, without the zeros.
 *
 * <p>It starts with the JDK's iterator. A {@link WeightTable} is faster, but needs a pass over the
 * rules, and those of some languages have tens of thousands of chars. So a table is made only for a
 * sort with enough keys, and only once the iterator has done enough work to show that they differ.
 */
final class Weights implements Letters {
  /** The table saves a key about the time in which so many chars of rules are parsed. */
  private static final int RULES_PER_KEY = 24;

  /** A few texts that repeat are read with fewer weights than this, and need no table. */
  private static final int MIN_WORK = 96;

  /** Without a table, reading a key takes about as long as the comparisons of a sort this long. */
  private static final int MIN_KEYS_WITHOUT_TABLE = 150;

  private final RuleBasedCollator collator;
  private final int rulesLength;
  private final boolean repaysTable;
  private @Nullable WeightIterator iterator;
  private boolean parsed;

  /** Null until the rules are parsed, and for good if they are in doubt. */
  private @Nullable WeightTable table;

  private Weights(RuleBasedCollator collator, int keys) {
    this.collator = collator;
    this.rulesLength = collator.getRules().length();
    this.repaysTable = keys >= rulesLength / RULES_PER_KEY;
  }

  /** Its signature names no class of {@code java.text}, so that no other sort loads those. */
  static Letters of(Object collator, int keys) {
    return new Weights((RuleBasedCollator) collator, keys);
  }

  @Override
  public boolean isCostlyToCompare() {
    return repaysTable && (!parsed || table != null);
  }

  @Override
  public int minKeys() {
    return Math.min(MIN_KEYS_WITHOUT_TABLE, rulesLength / RULES_PER_KEY);
  }

  @Override
  public int read(Object key, int row, int from, int to, char[] into) {
    if (iterator == null) {
      iterator = new WeightIterator(collator);
    }
    if (!parsed && repaysTable && iterator.work() >= MIN_WORK) {
      Contractions contractions = Contractions.of(collator.getRules());
      parsed = true;
      table =
          contractions == null
              ? null
              : new WeightTable(iterator, contractions, collator.getDecomposition());
    }
    int end = table == null ? WeightTable.DECLINED : table.read((String) key, to, into);
    return end != WeightTable.DECLINED ? end : iterator.recallOrRead((String) key, to, into);
  }
}

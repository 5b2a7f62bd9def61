package org.dpqs.patterns;

/** What a sort can find in an input, and use or trip over. */
public enum Kind {
  RANDOM("random"),
  FEW_VALUES("few values"),
  DOMINANT("one value dominates"),
  SKEWED("skewed or packed"),
  SORTED("sorted or reversed"),
  NEARLY_SORTED("nearly sorted"),
  RUNS("runs"),
  GRID("Bentley-McIlroy grid"),
  REAL("real columns");

  private final String label;

  Kind(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}

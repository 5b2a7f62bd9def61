package org.dpqs.internal.object.key;

/** One way to refine a {@link Ranking}. A step serves one sort, and owns the scratch for it. */
interface Step {
  /** Puts a group of two or more rows that tie so far into the order of one more key. */
  void refine(int from, int to);
}

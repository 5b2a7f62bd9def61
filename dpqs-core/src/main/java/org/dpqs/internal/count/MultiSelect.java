package org.dpqs.internal.count;

/** Finds several ranks by finding one at a time, each in what the earlier ones have left. */
public abstract class MultiSelect {
  /** With more ranks than one in so many elements, sorting is faster. */
  private static final int DENSE = 64;

  protected MultiSelect() {}

  /** Puts one index in place, and returns what is left of the allowance of bad splits. */
  protected abstract int select(int from, int to, int index, int allowance);

  protected abstract void sort(int from, int to, int allowance);

  protected boolean isCheaperSorted(int size, int ranks) {
    return ranks - 1 > size / DENSE;
  }

  /** Puts in place those of the ascending {@code indices} that lie in a range. */
  public final void selectAll(int from, int to, int[] indices) {
    selectAll(from, to, indices, 0, indices.length, Split.badSplitAllowance(to - from));
  }

  private void selectAll(int from, int to, int[] indices, int first, int last, int allowance) {
    while (first < last && indices[first] < from) {
      first++;
    }
    while (first < last && indices[last - 1] >= to) {
      last--;
    }
    if (first == last) {
      return;
    }
    int distinctAtMost = Math.min(last - first, indices[last - 1] - indices[first] + 1);
    if (allowance == 0 || isCheaperSorted(to - from, distinctAtMost)) {
      sort(from, to, allowance);
      return;
    }
    int next = (first + last) >>> 1;
    int left = select(from, to, indices[next], allowance);
    selectAll(from, indices[next], indices, first, next, left);
    selectAll(indices[next] + 1, to, indices, next + 1, last, left);
  }
}

package org.dpqs.internal.object.word;

/**
 * Sorts words that hold much order, such as times with a few late ones, or sorted pages. It is a
 * merge sort that moves only what overlaps, in blocks. Where the blocks turn out to be short it
 * gives up, and equal words are then still in their first order.
 */
final class WordMerge {
  /** It gives up once it has moved a block for every so many rows. */
  private static final int ROWS_PER_BLOCK = 8;

  private final WordSort sort;
  private int blocksLeft;

  WordMerge(WordSort sort) {
    this.sort = sort;
  }

  boolean trySort(int from, int to) {
    blocksLeft = (to - from) / ROWS_PER_BLOCK;
    sort(from, to);
    return blocksLeft > 0;
  }

  private void sort(int from, int to) {
    if (blocksLeft <= 0) {
      return;
    }
    if (to - from <= WordSort.MAX_INSERTED) {
      sort.insert(from, from, to);
      return;
    }
    int mid = (from + to) >>> 1;
    sort(from, mid);
    sort(mid, to);
    if (blocksLeft > 0 && sort.words[mid] < sort.words[mid - 1]) {
      merge(WordSort.firstAbove(sort.words, from, mid, sort.words[mid]), mid, to);
    }
  }

  /** Merges runs of which the right one has the least word. The left one waits in the spare. */
  private void merge(int from, int mid, int to) {
    int count = mid - from;
    sort.makeSpare(count);
    long[] words = sort.words;
    long[] waiting = sort.spareWords;
    System.arraycopy(words, from, waiting, 0, count);
    System.arraycopy(sort.positions, from, sort.sparePositions, 0, count);
    for (int left = 0, right = mid, out = from; left < count; blocksLeft -= 2) {
      // The waiting word is above another, so one less does not overflow.
      int length =
          blocksLeft <= 0 ? 0 : WordSort.firstAbove(words, right, to, waiting[left] - 1) - right;
      out = copy(words, sort.positions, right, out, length);
      right += length;
      length =
          (length == 0 || right == to
                  ? count
                  : WordSort.firstAbove(waiting, left, count, words[right]))
              - left;
      out = copy(waiting, sort.sparePositions, left, out, length);
      left += length;
    }
  }

  private int copy(long[] words, int[] positions, int from, int out, int length) {
    System.arraycopy(words, from, sort.words, out, length);
    System.arraycopy(positions, from, sort.positions, out, length);
    return out + length;
  }
}

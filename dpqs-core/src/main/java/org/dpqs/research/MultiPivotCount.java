package org.dpqs.research;

import java.util.Arrays;

/**
 * Count with k pivots, as analysed by Aumüller, Dietzfelbinger and Klaue. Each element is
 * classified by the search tree over the pivots that is cheapest for the classes seen so far, each
 * count plus one.
 *
 * <pre>
 *   | k pivots | class 0 | class 1 | ... | class k | unseen |
 *                         ^                         ^
 *                      end[0]                    end[k]
 * </pre>
 */
record MultiPivotCount(int k) implements Partitioning {
  @Override
  public long minSize() {
    return k;
  }

  @Override
  public int[] partition(CountedArray a, int left, int right) {
    Baselines.insertionSort(a, left, left + k - 1);
    int[] end = new int[k + 1];
    Arrays.fill(end, left + k);
    int[][] root = new int[k + 1][k + 1];
    long[][] cost = new long[k + 1][k + 1];
    while (end[k] <= right) {
      chooseTree(end, left + k, root, cost);
      int low = 0;
      for (int high = k; low < high; ) {
        int pivot = root[low][high];
        if (a.less(end[k], left + pivot)) {
          high = pivot;
        } else {
          low = pivot + 1;
        }
      }
      for (int c = k; c > low; c--) { // The element crosses each class above its own.
        a.swap(end[c]++, end[c - 1]);
      }
      end[low]++;
      a.scanned(k - low + 1L);
    }
    return placePivots(a, left, end);
  }

  /** For the classes low to high, finds the least cost of a tree and the pivot at its root. */
  private void chooseTree(int[] end, int start, int[][] root, long[][] cost) {
    for (int low = k - 1; low >= 0; low--) {
      for (int high = low + 1; high <= k; high++) {
        long weight = end[high] - (low == 0 ? start : end[low - 1]) + (high - low + 1L);
        cost[low][high] = Long.MAX_VALUE;
        for (int pivot = low; pivot < high; pivot++) {
          long total = weight + cost[low][pivot] + cost[pivot + 1][high];
          if (total < cost[low][high]) {
            cost[low][high] = total;
            root[low][high] = pivot;
          }
        }
      }
    }
  }

  /** From the greatest on, each pivot crosses the classes below it. */
  private int[] placePivots(CountedArray a, int left, int[] end) {
    int[] pivots = new int[k];
    for (int pivot = k - 1; pivot >= 0; pivot--) {
      pivots[pivot] = left + pivot;
      for (int c = 0; c <= pivot; c++) {
        a.swap(pivots[pivot], --end[c]);
        pivots[pivot] = end[c];
      }
    }
    return pivots;
  }
}

/**
 * The algorithm, by comparisons only: driver, pivots, Count partition, small sorts and heapsort.
 * Start at {@code LongQuicksort}.
 */
package org.dpqs.internal.primitive.quicksort;

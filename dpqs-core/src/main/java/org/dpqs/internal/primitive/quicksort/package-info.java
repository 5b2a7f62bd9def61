/**
 * The algorithm: driver, pivots, Count partition, small sorts and heapsort. Start at {@code
 * LongQuicksort}. Also what every step of a plan uses: the engine, its kernels and the survey.
 */
package org.dpqs.internal.primitive.quicksort;

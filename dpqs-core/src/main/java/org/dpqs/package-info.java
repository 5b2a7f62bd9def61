/**
 * Dual-pivot quicksort with the Count strategy. Start with {@link org.dpqs.DualPivot}, the drop-in
 * for {@code Arrays.sort}. A null argument is a {@link NullPointerException} unless it is marked
 * nullable.
 */
package org.dpqs;

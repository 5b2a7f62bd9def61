/**
 * What every Count sort shares: the sample, the ranks of the pivots, the outcome of a partition and
 * the allowance of bad splits.
 */
package org.dpqs.internal.count;

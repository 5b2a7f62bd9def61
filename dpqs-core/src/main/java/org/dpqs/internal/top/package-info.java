/**
 * The best k rows. Each search keeps a bound, appends the rows that beat it to a buffer, and drops
 * all but k when that is full. So it is linear for a given k, even where every row beats the bound.
 */
package org.dpqs.internal.top;

/**
 * The best k rows. Each search keeps a bound, and passes over the rows that do not beat it. It is
 * linear for a given k, even where every row does.
 */
package org.dpqs.internal.top;

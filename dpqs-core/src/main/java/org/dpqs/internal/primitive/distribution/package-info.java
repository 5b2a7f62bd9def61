/**
 * Steps that do not compare: the spreading leaf, the tally, and the steps for one or two common
 * values.
 */
package org.dpqs.internal.primitive.distribution;

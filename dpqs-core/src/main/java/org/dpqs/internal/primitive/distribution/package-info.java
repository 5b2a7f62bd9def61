/**
 * ComparingLoops that do not compare: the spreading leaf and the tally, and the scalar engine that
 * owns their scratch.
 */
package org.dpqs.internal.primitive.distribution;

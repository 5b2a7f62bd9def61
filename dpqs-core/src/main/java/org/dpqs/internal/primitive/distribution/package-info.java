/**
 * Steps that do not compare: the spreading leaf, the tally and the common value, and the scalar
 * engine that owns their scratch.
 */
package org.dpqs.internal.primitive.distribution;

/**
 * Steps that place keys by their values: the spreading leaf, which ends by insertion, the wide
 * pass, the tally and the step for few values. The classes that count or move are their hot loops.
 */
package org.dpqs.internal.primitive.distribution;

/**
 * ComparingLoops that do not compare: the spreading leaf and the tally, and the scalar engine that
 * owns their scratch.
 */
@NullMarked
package org.dpqs.internal.primitive.distribution;

import org.jspecify.annotations.NullMarked;

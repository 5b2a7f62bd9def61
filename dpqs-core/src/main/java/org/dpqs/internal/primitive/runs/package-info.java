/** Order that the input already has, and the merging that uses it. */
@NullMarked
package org.dpqs.internal.primitive.runs;

import org.jspecify.annotations.NullMarked;

/** The stable sort by a comparator: runs, merging, and a Count quicksort of positions. */
@NullMarked
package org.dpqs.internal.object.stable;

import org.jspecify.annotations.NullMarked;

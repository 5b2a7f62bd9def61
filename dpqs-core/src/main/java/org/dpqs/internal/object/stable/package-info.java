/** The stable sort by a comparator: runs, merging, and a Count quicksort of positions. */
package org.dpqs.internal.object.stable;

/** The loops of the stable sort of objects: runs, insertion, merging, and a Count quicksort. */
package org.dpqs.internal.object.stable;

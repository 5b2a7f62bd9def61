/**
 * Stable sorts that read a key once, and sort the keys as primitives instead of comparing objects.
 */
@NullMarked
package org.dpqs.internal.object.key;

import org.jspecify.annotations.NullMarked;

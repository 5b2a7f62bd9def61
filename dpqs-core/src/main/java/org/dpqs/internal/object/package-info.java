/** The stable and in-place object sorts, and the sorts by key. */
@NullMarked
package org.dpqs.internal.object;

import org.jspecify.annotations.NullMarked;

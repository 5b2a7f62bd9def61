/** The choice among the object sorts, and how a list is sorted. */
@NullMarked
package org.dpqs.internal.object;

import org.jspecify.annotations.NullMarked;

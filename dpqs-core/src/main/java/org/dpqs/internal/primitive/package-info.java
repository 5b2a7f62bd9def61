/** Whole jobs on primitives, each as a few named steps: sort, select, and the narrow types. */
@NullMarked
package org.dpqs.internal.primitive;

import org.jspecify.annotations.NullMarked;

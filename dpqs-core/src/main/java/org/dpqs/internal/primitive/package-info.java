/** The kernels for primitives. A file named Long* is also the source for the other types. */
@NullMarked
package org.dpqs.internal.primitive;

import org.jspecify.annotations.NullMarked;

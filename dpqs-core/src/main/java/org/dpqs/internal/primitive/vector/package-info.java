/** Kernels on the Vector API. Only {@code org.dpqs.internal.engine} may load them. */
@NullMarked
package org.dpqs.internal.primitive.vector;

import org.jspecify.annotations.NullMarked;

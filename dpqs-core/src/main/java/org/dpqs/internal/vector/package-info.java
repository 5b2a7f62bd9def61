/** The kernels on the Vector API, and the gate that turns them on. */
@NullMarked
package org.dpqs.internal.vector;

import org.jspecify.annotations.NullMarked;

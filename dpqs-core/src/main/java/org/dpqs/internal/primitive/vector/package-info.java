/** Kernels on the Vector API. Only {@code org.dpqs.internal.engine} may load them. */
package org.dpqs.internal.primitive.vector;

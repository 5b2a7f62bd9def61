/** Fork/join over the same kernels as the sequential sorts. */
@NullMarked
package org.dpqs.internal.parallel;

import org.jspecify.annotations.NullMarked;

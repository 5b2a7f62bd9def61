/** Fork/join schedules over the sequential kernels. */
@NullMarked
package org.dpqs.internal.parallel;

import org.jspecify.annotations.NullMarked;

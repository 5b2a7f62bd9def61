/** Fork/join over the same kernels as the sequential sorts. */
package org.dpqs.internal.parallel;

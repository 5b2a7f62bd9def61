/** The unstable object sort and selection, which allocate nothing. */
@NullMarked
package org.dpqs.internal.object.inplace;

import org.jspecify.annotations.NullMarked;

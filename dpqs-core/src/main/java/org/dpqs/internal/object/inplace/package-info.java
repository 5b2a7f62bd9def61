/** The unstable object sort and selection, which allocate nothing. */
package org.dpqs.internal.object.inplace;

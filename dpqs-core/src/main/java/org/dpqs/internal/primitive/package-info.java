/** Whole jobs on primitives, each as a few named steps: sort, select, and the narrow types. */
package org.dpqs.internal.primitive;

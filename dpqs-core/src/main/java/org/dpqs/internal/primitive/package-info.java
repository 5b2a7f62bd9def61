/** The plans that choose a step for each range of primitives, and selection. */
package org.dpqs.internal.primitive;

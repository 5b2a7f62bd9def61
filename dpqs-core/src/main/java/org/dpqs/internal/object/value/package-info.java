/** The stable sort of primitives by a comparator. */
package org.dpqs.internal.object.value;

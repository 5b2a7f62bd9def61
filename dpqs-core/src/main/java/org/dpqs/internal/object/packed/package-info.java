/** The stable sort of up to 16 objects, and the check whether a list is sorted already. */
package org.dpqs.internal.object.packed;

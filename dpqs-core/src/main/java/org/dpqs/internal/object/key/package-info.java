/**
 * Stable sorts that read a key once, and sort the keys as primitives instead of comparing objects.
 */
package org.dpqs.internal.object.key;

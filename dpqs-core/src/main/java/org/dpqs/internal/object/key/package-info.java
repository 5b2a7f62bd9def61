/**
 * The key sort, which orders rows by reading their keys and sorting those as primitives. {@link
 * org.dpqs.internal.object.key.KeyPlan} says when it pays, and {@link
 * org.dpqs.internal.object.key.RowSort} does it.
 */
package org.dpqs.internal.object.key;

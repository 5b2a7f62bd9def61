/**
 * The key sort, which orders row numbers by reading their keys and sorting those as primitives. It
 * knows nothing of arrays or lists. Start at {@link org.dpqs.internal.object.key.RowSort}.
 */
package org.dpqs.internal.object.key;

/** The sort of parallel arrays in place. Start at {@link org.dpqs.internal.column.Table}. */
package org.dpqs.internal.column;

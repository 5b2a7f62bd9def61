/**
 * The sorts in place: {@link org.dpqs.internal.column.Table} for parallel arrays, and {@link
 * org.dpqs.internal.column.StorageSort} for rows that can only be compared and swapped.
 */
package org.dpqs.internal.column;

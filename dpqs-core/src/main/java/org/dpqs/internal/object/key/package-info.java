/**
 * The key sort, which orders rows by reading their keys as words of 64 bits. {@link
 * org.dpqs.internal.object.key.KeySorter} has the whole algorithm, and {@link
 * org.dpqs.internal.object.word.WordSort} sorts the words.
 */
package org.dpqs.internal.object.key;

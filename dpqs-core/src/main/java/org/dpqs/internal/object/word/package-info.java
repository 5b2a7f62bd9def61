/** The stable sort of rows by words of 64 bits, on which the key sort rests. */
package org.dpqs.internal.object.word;

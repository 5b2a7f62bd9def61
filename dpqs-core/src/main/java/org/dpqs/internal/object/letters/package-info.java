/**
 * Keys that the key sort reads as strings of letters: one reader for each order that it knows, and
 * the packing of letters into a number.
 */
package org.dpqs.internal.object.letters;

/**
 * Keys that are rows of letters: a source of letters for each kind, and their packing into words.
 */
package org.dpqs.internal.object.letters;

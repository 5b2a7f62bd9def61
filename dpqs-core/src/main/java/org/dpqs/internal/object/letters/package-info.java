/** Keys that the key sort reads as strings of letters: one class for each order that it knows. */
package org.dpqs.internal.object.letters;

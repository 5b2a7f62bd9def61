/**
 * The orders that the key sort can read: text as strings of letters, with one class for each order,
 * and the other classes of the JDK as abbreviations.
 */
package org.dpqs.internal.object.letters;

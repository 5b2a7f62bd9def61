/**
 * The keys of a comparator of elements: their one description, how that is read from the
 * comparators of the JDK, and how it becomes an order of the rows of an array.
 */
package org.dpqs.internal.object.order;

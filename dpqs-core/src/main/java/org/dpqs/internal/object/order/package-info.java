/** The one description of an order, and how it is read from the comparators of the JDK. */
package org.dpqs.internal.object.order;

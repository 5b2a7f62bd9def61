/**
 * The one model of an order, {@link org.dpqs.internal.object.order.Order}, and how it is read from
 * the comparators of the JDK.
 */
package org.dpqs.internal.object.order;

/**
 * What the object sorts share: natural order, plain moves, and putting objects into an order that
 * was found on their positions.
 */
package org.dpqs.internal.object.common;

/**
 * What the object sorts share: natural order, plain moves, and putting objects into an order that
 * was found on their positions.
 */
@NullMarked
package org.dpqs.internal.object.common;

import org.jspecify.annotations.NullMarked;

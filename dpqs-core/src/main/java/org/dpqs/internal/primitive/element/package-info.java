/**
 * What differs between the primitive types: order, bits and special values. Also the plain moves,
 * which compare nothing.
 */
@NullMarked
package org.dpqs.internal.primitive.element;

import org.jspecify.annotations.NullMarked;

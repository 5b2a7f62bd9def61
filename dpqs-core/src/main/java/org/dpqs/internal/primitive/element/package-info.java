/**
 * What differs between the primitive types: order, bits and special values. Also the plain moves,
 * which compare nothing.
 */
package org.dpqs.internal.primitive.element;

/**
 * What differs between the primitive types: order, bits and special values. Also the plain moves,
 * which compare nothing, and the rules for a hot loop.
 */
package org.dpqs.internal.primitive.element;

/**
 * What differs between the primitive types: order, bits and special values. Also the plain moves,
 * which compare nothing, the rules for a hot loop, and what the running JIT does well.
 */
package org.dpqs.internal.primitive.element;

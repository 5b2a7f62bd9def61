/** The thorough search for a contradiction in an order, behind {@code OrderCheck}. */
package org.dpqs.internal.object.check;

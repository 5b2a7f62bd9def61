/**
 * The ways into the stable sort for lists, arrays and rows. To follow a list, read {@link
 * org.dpqs.internal.object.ListSort}, {@link org.dpqs.internal.object.ObjectSort} and the two plans
 * of {@link org.dpqs.internal.object.plan}.
 */
package org.dpqs.internal.object;

/**
 * The ways into the stable sort for lists, arrays and rows. To follow a list to its sorted words,
 * read {@code ListSort}, {@code ObjectSort}, {@code RunPlan}, {@code KeySorter} and {@code
 * WordSort}.
 */
package org.dpqs.internal.object;

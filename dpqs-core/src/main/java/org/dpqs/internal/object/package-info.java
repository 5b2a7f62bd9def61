/** The choice among the object sorts, and how a list is sorted. */
package org.dpqs.internal.object;

/**
 * What the object sorts share: comparing, binary insertion, plain moves, putting objects into an
 * order that was found on their positions, and the seam at which the JIT stops inlining.
 */
package org.dpqs.internal.object.common;

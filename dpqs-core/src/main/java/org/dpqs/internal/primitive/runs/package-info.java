/**
 * Order that the input already has, and merging: of its runs, and of the networks in a short leaf.
 */
package org.dpqs.internal.primitive.runs;

/** Order that the input already has, and the merging that uses it. */
package org.dpqs.internal.primitive.runs;

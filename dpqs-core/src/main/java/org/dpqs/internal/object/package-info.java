/** The ways into the stable sort for arrays and lists of objects. */
package org.dpqs.internal.object;

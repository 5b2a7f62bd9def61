/** Sorted streams that sort no more than is read, and the collector of the least few. */
package org.dpqs.internal.stream;

/** When optional machinery is loaded, whether the host allows it, and the loaders that do it. */
package org.dpqs.internal.loading;

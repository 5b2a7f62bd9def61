/** Class loaders that define the library's own classes: its vector kernels, and copies. */
package org.dpqs.internal.loading;

/**
 * Which plan and engine run, or the JDK's native code: the JVM's youth, the setting, what the
 * platform offers, and the trial. The only user of the vector kernels. It also sorts the narrow
 * types.
 */
package org.dpqs.internal.engine;

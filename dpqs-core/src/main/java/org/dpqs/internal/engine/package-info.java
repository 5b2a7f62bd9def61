/**
 * Which plan and engine run: the JVM's youth, the setting, what the platform offers, and the trial.
 * The only user of the vector kernels.
 */
package org.dpqs.internal.engine;

/**
 * Which engine runs: the setting, what the platform offers, and the trial. The only user of the
 * vector kernels.
 */
@NullMarked
package org.dpqs.internal.engine;

import org.jspecify.annotations.NullMarked;

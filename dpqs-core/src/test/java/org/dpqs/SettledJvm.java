package org.dpqs;

import org.dpqs.internal.loading.Payback;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/**
 * Has the tests meet all optional machinery from their first sort on, whichever of them run. What a
 * young JVM does is tested in {@link YoungJvmTest}.
 */
public final class SettledJvm implements LauncherSessionListener {
  @Override
  public void launcherSessionOpened(LauncherSession session) {
    Payback.waive();
  }
}

package org.dpqs.internal.engine;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Chooses the engine for one element type, and remembers why.
 *
 * <p>Vector code is a hundred times slower than scalar code until C2 has compiled it. So every type
 * starts scalar; once it has seen real work, a daemon thread holds a {@link Trial}, and callers
 * switch only if that is won.
 */
public abstract class EngineSelector {
  /** Beyond those of the {@link Youth}. A program that sorts less is over before a trial is. */
  private static final int ELEMENTS_BEFORE_TRIAL = 1_000_000;

  /**
   * With one processor, the second that a trial takes is the program's own. So it waits until the
   * vector engine, which saves about 2.5 ns an element, would have saved as much.
   */
  private static final int ELEMENTS_BEFORE_TRIAL_ALONE = 400_000_000;

  /** C2 needs about a second on an idle core. A machine with slow vectors never gets there. */
  private static final int TRIAL_SECONDS = 10;

  private final Class<?> type;
  private final AtomicBoolean trialStarted = new AtomicBoolean();
  private final CountDownLatch chosen = new CountDownLatch(1);
  private volatile Choice choice;

  /** Counted without synchronization: a lost update only delays the trial. */
  private int elementsBeforeTrial =
      Runtime.getRuntime().availableProcessors() > 1
          ? ELEMENTS_BEFORE_TRIAL
          : ELEMENTS_BEFORE_TRIAL_ALONE;

  /** An engine and the reason for it. While it is {@code open}, a trial may still replace it. */
  record Choice(boolean vector, boolean open, String reason) {
    static Choice scalar(String reason) {
      return new Choice(false, false, reason);
    }
  }

  EngineSelector(Class<?> type) {
    this.type = type;
    this.choice = firstChoice();
  }

  /** Makes the two engines of this type ready for a trial. May fail to link. */
  abstract Trial.Contestants contestants();

  private static Choice firstChoice() {
    if (Setting.Vectors.OBSTACLE != null) {
      return Choice.scalar(Setting.Vectors.OBSTACLE);
    }
    return Setting.FORCES_VECTOR
        ? new Choice(true, false, "set by -Ddpqs.engine")
        : new Choice(false, true, "the vector engine has not been tried yet");
  }

  /** Whether a sort of {@code size} elements that starts now should use the vector engine. */
  final boolean useVector(int size) {
    Choice current = choice;
    if (current.open() && elementsBeforeTrial > 0) {
      int remaining = Math.max(0, elementsBeforeTrial) - size;
      elementsBeforeTrial = remaining;
      if (remaining <= 0) {
        startTrial();
      }
    }
    return current.vector();
  }

  final boolean isVector() {
    return choice.vector();
  }

  /** Holds the trial now if it is due, and waits for it. An interrupt ends the wait early. */
  public final void warmUp() {
    Setting.check();
    if (choice.open()) {
      startTrial();
      try {
        chosen.await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** One line, such as {@code int: scalar (set by -Ddpqs.engine)}. */
  public final String describe() {
    Setting.check();
    Choice current = choice;
    return type
        + ": "
        + (current.vector() ? "vector" : "scalar")
        + " ("
        + current.reason()
        + ")"
        + NativeSorts.describe(type, current.vector());
  }

  private void startTrial() {
    if (!trialStarted.compareAndSet(false, true)) {
      return;
    }
    choice = new Choice(false, true, "the vector engine is warming up");
    Runnable trial = new Runnable() { // Not a lambda, whose linking would delay the caller.
          @Override
          public void run() {
            holdTrial();
          }
        };
    try {
      Thread thread = new Thread(null, trial, "dpqs-warm-up-".concat(type.getName()), 0, false);
      thread.setDaemon(true);
      thread.setContextClassLoader(null); // Or it would keep the caller's loaded.
      thread.start();
    } catch (VirtualMachineError | SecurityException e) {
      choose(Choice.scalar("no thread for the warm-up: " + e));
    }
  }

  private void holdTrial() {
    try {
      String handicap = Platform.handicap();
      choose(
          handicap != null
              ? Choice.scalar(handicap)
              : Trial.hold(contestants(), Duration.ofSeconds(TRIAL_SECONDS)));
    } catch (RuntimeException | Error e) {
      choose(Choice.scalar("the vector engine failed: " + e));
    }
  }

  private void choose(Choice result) {
    choice = result;
    chosen.countDown();
  }
}

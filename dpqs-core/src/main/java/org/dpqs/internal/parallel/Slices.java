package org.dpqs.internal.parallel;

/** Cuts a range into nearly equal slices. */
final class Slices {
  private Slices() {}

  /** Where a slice starts; slice number {@code slices} starts at {@code to}. */
  static int start(int from, int to, int slices, int slice) {
    return from + (int) ((long) (to - from) * slice / slices);
  }
}

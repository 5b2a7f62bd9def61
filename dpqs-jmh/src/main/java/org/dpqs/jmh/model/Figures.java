package org.dpqs.jmh.model;

import java.util.Locale;

/** How numbers are written in names and reports. */
public final class Figures {
  private Figures() {}

  public static String number(int n) {
    return String.format(Locale.ROOT, "%,d", n);
  }

  public static String digits(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f", value);
  }
}

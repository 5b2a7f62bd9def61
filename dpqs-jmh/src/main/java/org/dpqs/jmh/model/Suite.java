package org.dpqs.jmh.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Cells that are run and reported together. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
public enum Suite {
  PRIMITIVES("primitives", List.of(Jvm.values()), Mode.MIXED),
  /** Objects whose comparator or {@code compareTo} must be called. */
  COMPARATORS("objects by comparator"),
  /** Boxed numbers, strings and {@code KeySort}. */
  KEYS("objects by key"),
  /** {@code ArrayList}s, most of them short. */
  LISTS("lists"),
  /** Lists of records with everyday keys, by the comparators of the JDK. */
  CHAINS("lists by Comparator.comparing"),
  /** Lists by a collator, and by each of the {@code Orderings}. */
  TEXT("lists of text in other orders"),
  /** Lists on which reading keys could cost far more than comparing them does. */
  AWKWARD("lists with awkward keys"),
  ORDERLY("long lists with much order"),
  STREAMS("streams"),

  NUMBERS("random numbers", Jvm.WITH_TRICKS, Mode.WARM),
  METHODS("other methods", Jvm.NO_FLAGS, Mode.WARM),
  COLUMNS("data in columns", Jvm.NO_FLAGS, Mode.WARM),

  /** What people try first. */
  EVERYDAY("a first sort and a warm one", Jvm.NO_FLAGS, Mode.FRESH, Mode.WARM),
  FIRST("a first sort, by length", Jvm.NO_FLAGS, Mode.FRESH),
  PROGRAMS("programs of many sorts", Jvm.NO_FLAGS, Mode.FRESH),
  START("warmUp()", Jvm.MAIN, Mode.FRESH);

  public final String label;
  public final List<Jvm> jvms;
  public final List<Mode> modes;

  /** A suite of the mixed mode that sorts objects. */
  Suite(String label) {
    this(label, Jvm.SCALAR, Mode.MIXED);
  }

  Suite(String label, List<Jvm> jvms, Mode... modes) {
    this.label = label;
    this.jvms = jvms;
    this.modes = List.of(modes);
  }

  public static List<Suite> in(Mode mode) {
    return Stream.of(values()).filter(suite -> suite.modes.contains(mode)).toList();
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}

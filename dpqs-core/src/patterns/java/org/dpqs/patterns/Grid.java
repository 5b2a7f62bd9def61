package org.dpqs.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** An input from the grid of Bentley and McIlroy, "Engineering a Sort Function" (1993). */
public record Grid(Family family, int m, Variant variant) implements Shape {
  /** How the keys are made from their indices and m. */
  public enum Family {
    SAWTOOTH,
    RANDOM_BELOW,
    STAGGER,
    PLATEAU,
    /** Two ascending runs shuffled together; the odd one gives one key in m. */
    SHUFFLE
  }

  /** What is done to them afterwards. */
  public enum Variant {
    PLAIN,
    REVERSED,
    FRONT_REVERSED,
    /** With {@code i % 5} added. */
    DITHERED
  }

  /** The grid for arrays of n elements: m grows about eightfold while it is below n. */
  public static List<Grid> upTo(int n) {
    List<Grid> grid = new ArrayList<>();
    for (int m : new int[] {2, 16, 128, 1024, 16_384}) {
      for (Family family : m < n ? List.of(Family.values()) : List.<Family>of()) {
        for (Variant variant : Variant.values()) {
          grid.add(new Grid(family, m, variant));
        }
      }
    }
    return grid;
  }

  @Override
  public String label() {
    return (family + "-" + m + "-" + variant).toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public Kind kind() {
    return Kind.GRID;
  }

  @Override
  public long[] keys(int n, long seed, int bits) {
    Keys keys = new Keys(n, seed, bits);
    long[] runs = {0, 1};
    long[] a =
        keys.each(
            switch (family) {
              case SAWTOOTH -> i -> i % m;
              case RANDOM_BELOW -> i -> keys.random.nextInt(m);
              case STAGGER -> i -> (m + 1L) * i % n;
              case PLATEAU -> i -> Math.min(i, m);
              case SHUFFLE -> i -> runs[keys.random.nextInt(m) == 0 ? 1 : 0] += 2;
            });
    return switch (variant) {
      case PLAIN -> a;
      case REVERSED -> keys.reversed(a);
      case FRONT_REVERSED -> keys.each(i -> a[i < n / 2 ? n / 2 - 1 - i : i]);
      case DITHERED -> keys.each(i -> a[i] + i % 5);
    };
  }
}

package org.dpqs.jmh.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The times of a cell, by side and round. */
public final class Timing {
  private final Map<Side, List<Double>> nanos = new EnumMap<>(Side.class);

  /** Only for fresh JVMs. */
  private final Map<Side, List<Double>> jitMillis = new EnumMap<>(Side.class);

  public Timing add(Side side, double nanosForOneInput) {
    nanos.computeIfAbsent(side, key -> new ArrayList<>()).add(nanosForOneInput);
    return this;
  }

  public void addJit(Side side, double millis) {
    jitMillis.computeIfAbsent(side, key -> new ArrayList<>()).add(millis);
  }

  public boolean has(Side side) {
    return nanos.containsKey(side);
  }

  public double nanos(Side side) {
    return median(nanos.get(side).stream().mapToDouble(t -> t));
  }

  public double jitMillis(Side side) {
    return median(jitMillis.get(side).stream().mapToDouble(t -> t));
  }

  /**
   * The median of the ratios within each round, since the speed of the machine varies between them.
   */
  public double speedUp(Side over) {
    List<Double> ours = nanos.get(Side.OURS);
    return median(
        IntStream.range(0, ours.size()).mapToDouble(i -> nanos.get(over).get(i) / ours.get(i)));
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}

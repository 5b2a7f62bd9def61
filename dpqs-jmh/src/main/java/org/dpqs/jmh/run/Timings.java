package org.dpqs.jmh.run;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.dpqs.jmh.model.Cell;

/** Some cells with their times, in one JVM set-up and mode. */
public record Timings(List<Row> rows) {
  public record Row(Cell cell, Timing timing) {
    public double speedUp() {
      return timing.speedUp(Side.RIVAL);
    }
  }

  public Timings where(Predicate<Cell> wanted) {
    return new Timings(rows.stream().filter(row -> wanted.test(row.cell())).toList());
  }

  /** The geometric mean of the speed-ups, or NaN if there are none. */
  public double mean(Side over) {
    return Math.exp(
        rows.stream()
            .filter(row -> row.timing().has(over))
            .mapToDouble(row -> Math.log(row.timing().speedUp(over)))
            .average()
            .orElse(Double.NaN));
  }

  public List<Row> worst(int count) {
    return rows.stream().sorted(Comparator.comparingDouble(Row::speedUp)).limit(count).toList();
  }
}

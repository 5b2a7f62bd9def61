package org.dpqs.jmh.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dpqs.jmh.model.Cell;
import org.dpqs.jmh.model.Job;

/** Some inputs of a job, on which each side is timed. */
public final class Turn<T> {
  private final Cell cell;
  private final Job<T> job;
  private final List<Supplier<T>> inputs;
  private final Map<Side, List<T>> results = new EnumMap<>(Side.class);

  private Turn(Cell cell, Job<T> job, int count, long seed) {
    this.cell = cell;
    this.job = job;
    this.inputs = job.input().makeSeveral(count, cell.shape(), cell.length(), seed);
  }

  public static Turn<?> of(Cell cell, int count, long seed) {
    return new Turn<>(cell, cell.job(), count, seed);
  }

  /** Has us or the rival work on a new copy of each input, and returns the nanoseconds for all. */
  public long time(Side side) {
    Consumer<T> call = side == Side.RIVAL ? job.rival() : job.ours();
    List<T> copies = new ArrayList<>(inputs.size());
    results.put(side, copies);
    for (Supplier<T> input : inputs) {
      copies.add(input.get());
    }
    long start = System.nanoTime();
    for (int i = 0; i < copies.size(); i++) {
      call.accept(copies.get(i));
    }
    return System.nanoTime() - start;
  }

  /** Throws unless the last results of both sides agree. */
  public void check() {
    for (int i = 0; i < inputs.size(); i++) {
      if (!job.check().test(results.get(Side.OURS).get(i), results.get(Side.RIVAL).get(i))) {
        throw new IllegalStateException("the results disagree on " + cell.id());
      }
    }
  }
}

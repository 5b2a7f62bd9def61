package org.dpqs.jmh.model;

import org.dpqs.patterns.Shape;

/**
 * A job at one shape and length, in the suite that runs and reports it.
 *
 * @param isHeavy whether each element takes so much time or memory that two inputs must do for a
 *     turn
 */
public record Cell(Suite suite, Job<?> job, Shape shape, int length, boolean isHeavy) {
  public Cell(Suite suite, Job<?> job, Shape shape, int length) {
    this(suite, job, shape, length, false);
  }

  /** Its name in result files, such as {@code primitives_int_random_16}. */
  public String id() {
    String words = job.name().replace("%s", "").replaceAll("[^\\p{Alnum}]+", " ").strip();
    return String.join("_", suite.id(), words.replace(' ', '-'), shape.label(), "" + length);
  }

  /** Its name in a table. */
  public String title() {
    return job.name().replace("%s", Figures.number(length));
  }
}

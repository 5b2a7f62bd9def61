package org.dpqs.jmh.model;

import org.dpqs.patterns.Shape;

/**
 * Makes data, the same for the same seed. Data with a shape of its own ignores the one it is given.
 */
public interface Generator<S> {
  S make(Shape shape, int length, long seed);
}

package org.dpqs.jmh.run;

/** Who does a job. */
public enum Side {
  OURS,
  RIVAL,
  /** Our call, in the jar of the last release. */
  RELEASED
}

package org.dpqs.internal.object.plan;

/**
 * Stops a sort that cannot trust its order: the {@link Guard} has seen a contradiction, or a key
 * has changed since it was read. Whoever began the sort catches it and gets a {@link
 * SecondOpinion}, so it never reaches a user.
 */
public final class Doubt extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message says what was seen, and names no element: it may end up in a log. */
  public Doubt(String seen) {
    super(seen, null, false, false);
  }
}

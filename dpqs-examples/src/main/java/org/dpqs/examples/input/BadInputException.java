package org.dpqs.examples.input;

/** Input that is unreadable or ambiguous. Its message is one line that names the cause. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String cause) {
    super(Printable.of(cause));
  }

  BadInputException(long line, String cause) {
    this("line " + line + ": " + cause);
  }
}

package org.outtree.run;

/** The question cannot be asked as it stands. The message is one line, fit to show to a user. */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception whose message names the cause. */
  public BadInputException(String message) {
    super(message);
  }
}

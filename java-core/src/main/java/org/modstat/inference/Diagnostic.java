package org.modstat.inference;

/**
 * A sign that a series does not suit the model that was fitted.
 *
 * @param kind what was seen, for programs
 * @param message one sentence with the remedy, for people
 */
public record Diagnostic(Kind kind, String message) {
  /** The kinds of diagnostic. */
  public enum Kind {
    /** The series is close to a random walk. */
    PERSISTENCE,
    /** A trend fits better than steps. */
    TREND,
    /** The series has a cycle, which the paper's tests do not allow for. */
    SEASONALITY,
    /** Never reported: the noise model allows the autocorrelation to change. */
    CHANGING_CORRELATION,
    /** Never reported: the search lists every change. */
    FURTHER_CHANGES
  }

  /** A conclusion, opened by this doubt. */
  String qualifying(String conclusion) {
    return "These results are unreliable. "
        + message
        + "\nTaken at face value, "
        + Character.toLowerCase(conclusion.charAt(0))
        + conclusion.substring(1);
  }

  /** Whether the tests cannot be taken at face value. */
  boolean undermines() {
    return kind == Kind.PERSISTENCE || kind == Kind.TREND;
  }
}

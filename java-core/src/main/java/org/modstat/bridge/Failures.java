package org.modstat.bridge;

import org.modstat.core.InputException;
import org.modstat.core.Text;

/** Puts whatever went wrong into one plain message. */
public final class Failures {
  private Failures() {}

  /** "input", "memory" or "internal". */
  public static String kind(Throwable failure) {
    if (failure instanceof InputException) {
      return "input";
    }
    return failure instanceof OutOfMemoryError ? "memory" : "internal";
  }

  /** The message for a user, with no stack trace. */
  public static String message(Throwable failure) {
    if (failure instanceof InputException) {
      return failure.getMessage();
    }
    if (failure instanceof OutOfMemoryError) {
      return outOfMemory();
    }
    return "modstat failed unexpectedly ("
        + failure.getClass().getSimpleName()
        + ": "
        + failure.getMessage()
        + "). This is a bug; please report it with the call that caused it.";
  }

  /** How to get more memory. */
  public static String outOfMemory() {
    return "modstat ran out of memory: its limit is "
        + Text.grouped(Runtime.getRuntime().maxMemory() >> 20)
        + " MB. Raise it by setting the environment variable MODSTAT_HEAP to a size such as 8g,"
        + " and starting afresh. Where something else starts Java, raise its -Xmx instead; in R"
        + " that is options(java.parameters = \"-Xmx8g\"), before loading any package.";
  }
}

package org.modstat.inference;

import java.util.Optional;
import java.util.function.Supplier;
import org.modstat.core.InputException;

/** A part of an analysis, or else why the data do not allow it. */
record Attempt<R>(Optional<R> outcome, InputException obstacle) {
  static <R> Attempt<R> of(Supplier<R> part) {
    try {
      return new Attempt<>(Optional.of(part.get()), null);
    } catch (InputException refused) {
      return new Attempt<>(Optional.empty(), refused);
    }
  }

  /** A part that was not asked for. */
  static <R> Attempt<R> none() {
    return new Attempt<>(Optional.empty(), null);
  }

  R orRefuse() {
    return outcome.orElseThrow(() -> obstacle);
  }
}

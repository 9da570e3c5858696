package org.modstat.outline;

import java.util.List;
import org.modstat.piecewise.Model;

/**
 * The pieces that an outline may have.
 *
 * @param shapes whether a piece is flat: each answer that is allowed
 * @param shortest the fewest observations in a piece
 */
public record Rules(Model model, List<Boolean> shapes, int shortest) {
  // Anything shorter is a spike.
  private static final int SHORTEST = 3;

  /** With the user's least length, or else one that leaves a piece some noise. */
  public static Rules of(Model model, boolean mayBeFlat, Integer minLength) {
    int usual = model.form() == Model.Form.REGRESSION ? 2 * model.width() : 0;
    int wanted = minLength != null ? minLength : Math.min(usual, model.minLength());
    return new Rules(
        model, mayBeFlat ? List.of(true, false) : List.of(false), Math.max(SHORTEST, wanted));
  }

  Rules flat() {
    return new Rules(model, List.of(true), shortest);
  }

  Rules withoutFixed() {
    return new Rules(model.withoutFixed(), shapes, shortest);
  }

  /** The units of a piece: its date and its coefficients. */
  int units(boolean flat) {
    return 1 + (flat ? 1 : model.width());
  }
}

package org.modstat.search;

import org.modstat.outline.Rules;
import org.modstat.piecewise.Model;

/**
 * What a search is asked. Its models are of the whole sample, and have no season.
 *
 * @param steps the model to test if the outline has no slope, or null if there is no choice
 * @param centred whether the model has an intercept
 * @param minLength the least length that the user gave, or null
 */
public record Question(Model model, Model steps, boolean centred, Integer minLength) {
  /** About one model, which has an intercept. */
  public static Question of(Model model, Integer minLength) {
    return new Question(model, null, true, minLength);
  }

  /** The fewest observations in a piece of the outline. */
  int shortest() {
    return Rules.of(model, steps != null, minLength).shortest();
  }

  Rules rules(Subject subject) {
    return Rules.of(subject.restrict(model), steps != null, minLength);
  }
}

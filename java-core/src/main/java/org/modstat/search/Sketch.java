package org.modstat.search;

import java.util.Arrays;
import java.util.List;
import org.modstat.leastsquares.Scaled;
import org.modstat.noise.Memory;
import org.modstat.outline.Outline;
import org.modstat.outline.Rules;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;
import org.modstat.season.PeriodSearch;
import org.modstat.season.Season;

/**
 * The second stage: the outline, and what it settles. No part of it depends on the seed.
 *
 * @param subject with its season found again about the outline
 * @param model that of the whole sample which the test is to use: lines only if the outline slopes
 * @param shortest the fewest observations in a piece
 * @param picture the values that were outlined, by which the size of a change is judged
 */
record Sketch(Subject subject, Model model, Segments outline, int shortest, double[] picture) {
  // The logarithm of a size near zero is far out, so this share of the mean size is added first.
  private static final double FLOOR = 0.25;

  /** Outlines a subject. If its season was looked for, changes may have hidden it or made it. */
  static Sketch of(Subject subject, Question question, boolean seeksSeason) {
    Rules rules = question.rules(subject);
    Segments outline = Outline.of(subject.response().values(), rules);
    if (seeksSeason && !outline.cuts().isEmpty()) {
      Season again =
          PeriodSearch.again(
              subject.response().values(),
              outline.of(subject.with(Season.NONE).restrict(question.model())),
              subject.keptClock(),
              subject.season());
      if (!again.periods().equals(subject.season().periods())) {
        return of(subject.with(again), question, false);
      }
    }
    Model model = question.model();
    if (question.steps() != null && !outline.slopes()) {
      model = question.steps();
      List<Cut> cuts = outline.cuts().stream().map(cut -> new Cut(cut.at(), Kind.FREE)).toList();
      outline = new Segments(subject.restrict(model), cuts);
    }
    if (!outline.cuts().isEmpty()) {
      double[] response = subject.response().values();
      outline =
          Dating.of(response, outline, outline.noise(response, Memory.NONE))
              .sharpened(outline, rules.shortest());
    }
    return new Sketch(subject, model, outline, rules.shortest(), subject.response().values());
  }

  /** Outlines the sizes of shocks. Spreads are compared by their ratios, so it takes logarithms. */
  static Sketch ofSizes(Subject sizes, Question question, boolean seeksSeason) {
    Scaled own = sizes.response();
    double mean = own.centre() / own.unit();
    double[] logs =
        Arrays.stream(own.values())
            .map(each -> StrictMath.log(each + mean + FLOOR * mean))
            .toArray();
    Sketch logged = of(sizes.with(Scaled.of(logs, true)), question, seeksSeason);
    return new Sketch(
        logged.subject.with(own), logged.model, logged.outline, logged.shortest, logged.picture);
  }
}

package org.modstat.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.modstat.leastsquares.Scaled;
import org.modstat.noise.Memory;
import org.modstat.outline.Outline;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;
import org.modstat.season.PeriodSearch;
import org.modstat.season.Season;
import org.modstat.season.Sought;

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

  /**
   * Outlines a subject, and fits its season again about that: changes may have hidden it or made
   * it.
   */
  static Sketch of(Subject subject, Question question, Sought sought) {
    Segments outline = outline(subject, question);
    Segments about = withoutLongCycles(subject, question).orElse(outline);
    Season again =
        about.cuts().isEmpty()
            ? subject.season()
            : PeriodSearch.of(
                subject.response().values(),
                about.of(subject.with(Season.NONE).restrict(question.model())),
                subject.keptClock(),
                sought.after(subject.season()));
    return again.equals(subject.season())
        ? settled(subject, question, outline)
        : inItsSeason(subject.with(again), question);
  }

  /** Outlines a subject whose season is settled. */
  static Sketch inItsSeason(Subject subject, Question question) {
    return settled(subject, question, outline(subject, question));
  }

  private static Segments outline(Subject subject, Question question) {
    return Outline.of(subject.response().values(), question.rules(subject));
  }

  /**
   * A line and a long cycle can stand for a step. So the outline is drawn without the cycles of few
   * turns too, and counts if it has fewer changes than they have turns.
   */
  private static Optional<Segments> withoutLongCycles(Subject subject, Question question) {
    double span = subject.clock().phaseSpan();
    Season frequent = subject.season().frequentIn(span);
    if (frequent.equals(subject.season())) {
      return Optional.empty();
    }
    double turns = span / Collections.max(subject.season().periods());
    return Optional.of(outline(subject.with(frequent), question))
        .filter(drawn -> !drawn.cuts().isEmpty() && drawn.cuts().size() < turns);
  }

  private static Sketch settled(Subject subject, Question question, Segments drawn) {
    int shortest = question.shortest();
    Segments outline = drawn;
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
              .sharpened(outline, shortest);
    }
    return new Sketch(subject, model, outline, shortest, subject.response().values());
  }

  /** Outlines the sizes of shocks. Spreads are compared by their ratios, so it takes logarithms. */
  static Sketch ofSizes(Subject sizes, Question question, Sought sought) {
    Scaled own = sizes.response();
    double mean = own.centre() / own.unit();
    double[] logs =
        Arrays.stream(own.values())
            .map(each -> StrictMath.log(each + mean + FLOOR * mean))
            .toArray();
    Sketch logged = of(sizes.with(Scaled.of(logs, true)), question, sought);
    return new Sketch(
        logged.subject.with(own), logged.model, logged.outline, logged.shortest, logged.picture);
  }
}

package org.modstat.search;

import org.modstat.adaptive.Distances;
import org.modstat.core.Clock;
import org.modstat.core.Standardized;
import org.modstat.noise.Memory;
import org.modstat.outline.Outline;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;
import org.modstat.resampling.Settings;
import org.modstat.season.Sought;

/**
 * The way from a series to its changes. Each stage returns a plain value.
 *
 * <ol>
 *   <li>{@link Preparation} sets the outliers aside and finds the season.
 *   <li>{@link Sketch} draws the outline, which settles the scale and chooses steps or lines.
 *   <li>{@link Rounds} tests, and so establishes changes.
 *   <li>{@link Selection} prunes the changes of both to the main ones.
 *   <li>{@link Description} gives their evidence and their fit in the data's units.
 * </ol>
 *
 * @param level the chance of establishing any false change
 * @param setsAside whether outliers are left out
 * @param remembers whether established changes must hold in noise with a memory
 */
public record Search(
    Clock clock, double level, boolean setsAside, boolean remembers, Settings seeded) {
  /** The scale on which to search. */
  public enum Scale {
    LINEAR,
    LOG,
    EITHER
  }

  /** Finds the changes in a mean. For logarithms the values must be positive. */
  public Findings ofMean(double[] values, Question question, Scale scale) {
    Sought sought = Sought.of(seeded.season());
    Preparation preparation = new Preparation(clock, setsAside, sought);
    Sketch sketch =
        Sketch.of(preparation.of(values, scale == Scale.LOG, question), question, sought);
    if (scale == Scale.EITHER && Logarithms.suit(values, sketch, question)) {
      sketch = Sketch.of(preparation.of(values, true, question), question, sought);
    }
    return tested(sketch, memory(sketch.subject(), false));
  }

  /** Finds the changes in the distances from the fit of a mean, with its tentative changes. */
  public Findings ofVariance(Findings mean, Question question) {
    int[] kept = mean.subject().kept();
    Standardized own = Distances.of(mean.residuals(), mean.subject().response().resolution());
    double[] distances = new double[clock.times().length];
    for (int k = 0; k < own.n(); k++) {
      distances[kept[k]] = Math.max(0, own.values()[k] + own.mean() / own.unit());
    }
    Sought sought = Sought.ofVariance(seeded.seasonOfVariance(), mean.subject().season());
    Subject subject = new Preparation(clock, false, sought).of(distances, false, kept, question);
    return tested(Sketch.ofSizes(subject, question, sought), memory(subject, true));
  }

  private Findings tested(Sketch sketch, Memory memory) {
    Model model = sketch.outline().model();
    Rounds rounds =
        new Rounds(sketch.subject().response(), new Prices(model), memory, level, seeded);
    Rounds.Verdict verdict = rounds.run(model);
    Selection selection = Selection.of(sketch, verdict.established(), rounds);
    return Description.of(sketch, verdict, selection, rounds);
  }

  private Memory memory(Subject subject, boolean ofVariance) {
    return remembers ? Memory.forTest(subject.kept().length, ofVariance) : Memory.NONE;
  }

  /** The coefficients, with their errors, of some segments of a subject. */
  public Estimates estimates(Subject subject, Segments segments) {
    return Estimates.of(
        subject.response().values(), segments, memory(subject, false), seeded.share(0));
  }

  /** The levels of a series between the changes that were established in its variance. */
  public Estimates levelsBetween(Findings mean, Findings variance) {
    Model steps = mean.subject().restrict(variance.model());
    return estimates(mean.subject(), new Segments(steps, variance.established().segments().cuts()));
  }

  /** Whether the outline of a subject has a slope, if a question allows one. */
  public static boolean slopes(Subject subject, Question question) {
    return Outline.of(subject.response().values(), question.rules(subject)).slopes();
  }
}

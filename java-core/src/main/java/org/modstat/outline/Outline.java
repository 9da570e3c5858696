package org.modstat.outline;

import java.util.List;
import org.modstat.leastsquares.Columns;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;

/**
 * What a series did, as a few pieces. {@link BestFits} offers the best fit of each size, {@link
 * Criterion} takes one, and {@link Polish} dates and joins its pieces.
 */
public final class Outline {
  private Outline() {}

  /** Outlines a response of size near 1. The model's fixed columns are fitted about the pieces. */
  public static Segments of(double[] response, Rules rules) {
    Draft first = draw(new Segments(rules.model(), List.of()).withoutFixed(response), rules);
    if (!rules.model().hasFixed() || first.pieces().cuts().isEmpty()) {
      return first.pieces();
    }
    // Fitted first, a long season takes up part of a change, and leaves its echo in every cycle.
    Draft seasonFirst = first.refitted(response);
    Draft piecesFirst = draw(response.clone(), rules).refitted(response);
    Draft start = piecesFirst.beats(seasonFirst, 0) ? piecesFirst : seasonFirst;
    return draw(start.pieces().withoutFixed(response), rules).pieces();
  }

  /** Outlines values that have lost their fixed columns. It overwrites them. */
  private static Draft draw(double[] y, Rules given) {
    Rules rules = given.withoutFixed();
    Model model = rules.model();
    // What one level or one regression explains is no part of the picture.
    Columns plain =
        model.form() == Model.Form.LINES ? Columns.intercept(y.length) : model.varying();
    plain.weighted(Columns.ones(y.length)).removeFrom(y);
    Stretches stretches = Stretches.of(y, model);
    Draft best = best(y, stretches, rules);
    if (rules.shapes().size() > 1 && best.pieces().slopes()) {
      Draft steps = best(y, stretches, rules.flat());
      best = prefersSteps(y, steps, best) ? steps : best;
    }
    return new Draft(best.pieces().of(given.model()), best.squares(), best.unit());
  }

  private static Draft best(double[] y, Stretches stretches, Rules rules) {
    BestFits fits = BestFits.of(stretches, rules);
    Criterion criterion = Criterion.of(y);
    Draft rough = criterion.choose(fits);
    Polish polish = new Polish(y, stretches, rules.shortest(), rough.unit());
    Draft best = polish.of(rough.pieces());
    // A cut in a line may prove to be a bend or a bare jump, and so cost less than it was charged.
    int units = rough.pieces().units();
    for (int more = 1; more <= rules.units(false) && rough.pieces().slopes(); more++) {
      if (fits.has(units + more)) {
        Draft richer = polish.of(fits.pieces(units + more));
        best = criterion.earnsItsChange(richer, best) ? richer : best;
      }
    }
    return best;
  }

  /** A slope is half the price of a step, so the criterion alone takes many a step for a line. */
  private static boolean prefersSteps(double[] y, Draft steps, Draft sloped) {
    Segments pieces = sloped.pieces();
    // Whitening leaves a jump standing, and takes away most of what makes a line look like it.
    double gain = pieces.deviance(y) - steps.pieces().deviance(y);
    boolean sharper =
        steps.pieces().count() > 1
            && gain > Criterion.PRICE * (steps.pieces().units() - pieces.units());
    // Among levels and jumps a slope is the exception, and pays a further unit.
    boolean exceptional =
        !pieces.flat().isEmpty()
            && pieces.cuts().stream().noneMatch(cut -> cut.kind() == Kind.BEND);
    return sharper || (exceptional && steps.beats(sloped, 1));
  }
}

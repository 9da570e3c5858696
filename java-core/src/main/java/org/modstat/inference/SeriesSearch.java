package org.modstat.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.modstat.core.Clock;
import org.modstat.core.Sample;
import org.modstat.core.Standardized;
import org.modstat.core.Wandering;
import org.modstat.outline.Piece;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;
import org.modstat.resampling.Settings;
import org.modstat.search.Curve;
import org.modstat.search.Findings;
import org.modstat.search.Question;
import org.modstat.search.Search;
import org.modstat.search.Spread;
import org.modstat.season.Season;
import org.modstat.selfnormalized.Misfits;

/** Puts the questions of {@link FindChanges} to the search, and makes results of its findings. */
record SeriesSearch(Sample sample, Clock clock, SearchProcedure.Choices choices, Settings seeded) {
  // The test sees the shocks. Where the level wanders, they can change and the spread barely move.
  // A change of fewer percent than this in the spread is then a minor one.
  private static final double UNSEEN = 10;

  /** A search of the mean, with what a search of the variance needs of it. */
  record Mean(FindChanges.Result result, Findings findings) {}

  static SeriesSearch of(Sample sample, SearchProcedure.Choices choices, Settings seeded) {
    return new SeriesSearch(sample, Clock.of(sample), choices, seeded);
  }

  /** Searches the mean on the user's scale, or else on this one. */
  Mean ofMean(FindChanges.Model model, FindChanges.Scale byDefault) {
    seeded.blockLengthFor(sample.n());
    double[] values = Standardized.of(sample.values()).values();
    int least = choices.minLengthFor(sample.n(), model == FindChanges.Model.TREND ? 2 : 1);
    Model steps = Model.steps(sample.n(), least, choices.minEndFor(1));
    Model lines = Model.lines(clock, Math.max(3, least), Math.max(3, choices.minEndFor(1)));
    Question either = new Question(lines, steps, true, choices.minLength());
    Question question =
        switch (model) {
          case STEPS -> Question.of(steps, choices.minLength());
          case TREND -> Question.of(lines, choices.minLength());
          case AUTO -> either;
        };
    Search search = choices.search(clock, seeded);
    Search.Scale scale = choices.scaleFor(sample, byDefault);
    Findings found = search.ofMean(sample.values(), question, scale);
    List<Diagnostic> diagnostics = new ArrayList<>();
    if (model == FindChanges.Model.STEPS
        && Misfits.shape(values) == Misfits.Shape.TREND
        && Search.slopes(found.subject(), either)) {
      diagnostics.add(Diagnostics.TREND);
    } else if (!found.isNoiseless()
        && Wandering.of(found.residuals(), found.model().width() - 1, found.count())) {
      diagnostics.add(Diagnostics.PERSISTENCE);
    }
    return new Mean(describeMean(search, found, model, List.copyOf(diagnostics)), found);
  }

  private FindChanges.Result describeMean(
      Search search, Findings found, FindChanges.Model requested, List<Diagnostic> diagnostics) {
    Sizes sizes = Sizes.of(sample, found, choices.level(), Target.MEAN);
    Curve fit = found.established();
    List<Movement> main = sizes.movements(found.mainChanges(), found.main().pieces());
    Telling telling =
        new Telling(
            Target.MEAN,
            requested,
            found.model().width() > 1 ? FindChanges.Model.TREND : FindChanges.Model.STEPS,
            scale(found),
            Pace.of(sample, clock),
            sizes.pieces(found.outline().pieces()),
            sizes.pieces(found.main().pieces()),
            sizes.episodes(main, found.main().pieces()),
            Periods.of(sizes, search.estimates(found.subject(), fit.segments()), fit.pieces(), fit),
            jumps(found),
            new Telling.Trends(fit.varying(), found.main().varying(), found.all().varying()),
            null,
            List.of());
    return new FindChanges.Result(
        SearchResult.Common.of(
            sizes,
            choices,
            SearchResult.provenance(sizes, seeded, Seasons.of(found.subject().season(), clock)),
            sizes.movements(found.changes(), fit.pieces()),
            main,
            fit,
            found.main(),
            diagnostics),
        telling);
  }

  /** How far each established change moves the line, at the last observation before it. */
  private double[] jumps(Findings found) {
    List<Piece> pieces = found.established().pieces();
    double[] jumps = new double[found.changes().size()];
    for (int k = 0; k < jumps.length; k++) {
      Piece later = pieces.get(k + 1);
      double step = clock.times()[later.from()] - clock.times()[later.from() - 1];
      double origin =
          found.subject().logarithmic()
              ? later.first() * StrictMath.exp(-later.rate() * step)
              : later.first() - later.slope() * step;
      boolean bends = found.changes().get(k).kind() == Kind.BEND;
      jumps[k] = bends ? 0 : origin - pieces.get(k).last();
    }
    return jumps;
  }

  /** Searches the variance about the fit of a mean. */
  FindChanges.Result ofVariance(Mean mean) {
    int least = mean.result.minLength();
    // A few large values at an end are what heavy tails give, so no segment is shorter there.
    Question question = Question.of(Model.steps(sample.n(), least, least), least);
    Search search = choices.search(clock, seeded);
    Findings found = SearchResult.noisy(sample, search.ofVariance(mean.findings, question));
    Sizes sizes = Sizes.of(sample, found, choices.level(), Target.VARIANCE);
    Spread spread = new Spread(mean.findings);
    List<Piece> story = spread.pieces(found.main());
    List<Movement> moves = sizes.movements(found.mainChanges(), story);
    boolean mayFollow = Sizes.holdsAmounts(sample) && !mean.findings.subject().logarithmic();
    List<Movement> followers =
        IntStream.range(0, moves.size())
            .filter(k -> mayFollow && spread.followsLevel(found.main().segments(), k))
            .mapToObj(moves::get)
            .toList();
    List<Movement> established =
        sizes.movements(found.changes(), spread.pieces(found.established()));
    Curve fit = mean.findings.all();
    Telling telling =
        new Telling(
            Target.VARIANCE,
            FindChanges.Model.STEPS,
            FindChanges.Model.STEPS,
            scale(mean.findings),
            Pace.of(sample, clock),
            sizes.pieces(spread.pieces(found.outline())),
            sizes.pieces(story),
            // In the data's units a relative spread grows with the level, which would pass for a
            // return.
            sizes.episodes(moves, story).stream()
                .filter(episode -> !mean.findings.subject().logarithmic())
                .filter(
                    episode -> followers.stream().noneMatch(each -> episode.holds(each, sample)))
                .toList(),
            Periods.of(
                Sizes.of(sample, mean.findings, choices.level(), Target.MEAN),
                search.levelsBetween(mean.findings, found),
                found.established().pieces(),
                fit),
            established.stream().mapToDouble(Movement::size).toArray(),
            new Telling.Trends(fit.varying(), mean.findings.main().varying(), fit.varying()),
            spread.curve(found),
            followers);
    Season season = mean.findings.subject().season().and(found.subject().season());
    return new FindChanges.Result(
        SearchResult.Common.of(
            sizes,
            choices,
            SearchResult.provenance(sizes, seeded, Seasons.of(season, clock)),
            established,
            moves.stream()
                .filter(each -> !followers.contains(each) && !(Math.abs(each.percent()) < UNSEEN))
                .toList(),
            fit,
            mean.findings.main(),
            mean.result.diagnostics()),
        telling);
  }

  private static FindChanges.Scale scale(Findings mean) {
    return mean.subject().logarithmic() ? FindChanges.Scale.LOG : FindChanges.Scale.LINEAR;
  }
}

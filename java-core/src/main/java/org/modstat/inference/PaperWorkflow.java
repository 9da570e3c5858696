package org.modstat.inference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.modstat.core.Sample;
import org.modstat.core.Text;
import org.modstat.core.Warning;
import org.modstat.resampling.Settings;

/**
 * The workflow of the paper's section 4.
 *
 * <p>It tests the mean, and gives an interval for it or, if it changed, for each period and their
 * difference. It then tests the variance about those means, and repeats both tests at nearby block
 * lengths. Every part uses the same seed, so each equals the separate call.
 */
record PaperWorkflow(
    ChangeTest.Result meanTest,
    Interval interval,
    List<Period> periods,
    Attempt<ChangeTest.Result> variance,
    List<Analysis.Sensitivity> sensitivity) {
  // Around 15 these give the paper's 12, 14, 16 and 18.
  private static final int[] NEARBY_STEPS = {-3, -1, 0, 1, 3};
  private static final double STEP_PER_LENGTH = 1.0 / 15;
  private static final double STAGE = 1.0 / (2 * NEARBY_STEPS.length + 1);

  /** Runs it. It fails where the test of the mean does. */
  static PaperWorkflow of(Sample sample, ChangeTest options, Settings seeded) {
    Settings stage = seeded.share(STAGE);
    ChangeTest test = options.with(stage);
    ChangeTest.Result meanTest = test.test(sample, sample.n());
    double confidence = 1 - meanTest.level();
    int[] ends =
        meanTest.significant() ? new int[] {meanTest.split(), sample.n()} : new int[] {sample.n()};
    Interval interval =
        meanTest.significant()
            ? ContrastCi.withDefaults().with(stage).withLevel(confidence).estimate(sample, ends)
            : new MeanCi(stage, MeanCi.Method.WILD, confidence).estimate(sample);
    List<Period> periods =
        interval instanceof ContrastCi.Result difference
            ? difference.periods()
            : List.of(Period.whole(sample, (MeanCi.Result) interval));
    Attempt<ChangeTest.Result> variance =
        Attempt.of(() -> test.withTarget(Target.VARIANCE).test(sample, ends));

    int k = meanTest.blockLength();
    int step = (int) Math.max(1, Math.round(k * STEP_PER_LENGTH));
    List<Analysis.Sensitivity> rows = new ArrayList<>();
    for (int steps : NEARBY_STEPS) {
      int length = k + steps * step;
      if (length == k) {
        rows.add(new Analysis.Sensitivity(k, meanTest.pValue(), pValue(variance)));
      } else if (length >= BlockLength.MINIMUM && length <= sample.n() / 2) {
        ChangeTest nearby = test.withBlockLength(length);
        rows.add(
            new Analysis.Sensitivity(
                length,
                pValue(Attempt.of(() -> nearby.test(sample, ends))),
                pValue(Attempt.of(() -> nearby.withTarget(Target.VARIANCE).test(sample, ends)))));
      }
    }
    return new PaperWorkflow(meanTest, interval, periods, variance, List.copyOf(rows));
  }

  private static double pValue(Attempt<ChangeTest.Result> test) {
    return test.outcome().map(ChangeTest.Result::pValue).orElse(Double.NaN);
  }

  /** Whether the p-values for a target lie on both sides of the level. */
  boolean isReversed(Target target) {
    boolean below = false;
    boolean above = false;
    for (Analysis.Sensitivity row : sensitivity) {
      double p = target == Target.MEAN ? row.meanPValue() : row.variancePValue();
      below |= p <= meanTest.level();
      above |= p > meanTest.level();
    }
    return below && above;
  }

  /** Each warning says which parts it concerns, unless it is about the times. */
  Provenance provenance() {
    Map<Warning, List<String>> parts = new LinkedHashMap<>();
    BiConsumer<String, Report> note =
        (part, report) ->
            report
                .warnings()
                .forEach(w -> parts.computeIfAbsent(w, k -> new ArrayList<>()).add(part));
    note.accept("test of the mean", meanTest);
    note.accept(
        meanTest.significant() ? "interval for the change" : "interval for the mean", interval);
    variance.outcome().ifPresent(test -> note.accept("test of the variance", test));
    List<Warning> named = new ArrayList<>();
    parts.forEach(
        (warning, names) -> {
          String prefix = "In the paper's " + Text.list(names, "and") + ": ";
          named.add(
              warning.kind() == Warning.Kind.UNEVEN_SPACING
                  ? warning
                  : new Warning(warning.kind(), prefix + warning.message()));
        });
    return meanTest.provenance.without(warning -> true).warn(named);
  }
}

package org.modstat.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Segments;

/** The last stage: each change's evidence, interval and share, and the fits. */
final class Description {
  private record Graded(Dating.Span span, Test evidence, boolean established) {}

  private Description() {}

  static Findings of(Sketch sketch, Rounds.Verdict verdict, Selection selection, Rounds rounds) {
    Segments established = selection.established();
    // Each change is graded once, so that both tables say the same of it.
    Map<Integer, Graded> grades = new HashMap<>();
    grade(established, verdict, rounds, true, grades);
    boolean doubts = selection.all().count() > established.count();
    Segments all = doubts ? selection.all() : established;
    if (doubts) {
      grade(all, verdict, rounds, false, grades);
    }
    // These four are often the same.
    Map<Segments, Curve> curves = new HashMap<>();
    Function<Segments, Curve> curve =
        segments ->
            curves.computeIfAbsent(
                segments, own -> Curve.of(sketch.subject(), sketch.model(), own));
    return new Findings(
        sketch.subject(),
        sketch.model(),
        verdict.first(),
        changes(sketch, established, grades),
        changes(sketch, selection.main(), grades),
        curve.apply(sketch.outline()),
        curve.apply(established),
        curve.apply(selection.main()),
        curve.apply(all),
        all.plainResiduals(sketch.subject().response().values()));
  }

  private static void grade(
      Segments segments,
      Rounds.Verdict verdict,
      Rounds rounds,
      boolean established,
      Map<Integer, Graded> grades) {
    if (segments.cuts().isEmpty()) {
      return;
    }
    Dating dating = rounds.dating(segments);
    double[] evidence = dating.evidence(segments, rounds.prices());
    List<Dating.Span> spans = dating.intervals(segments, rounds.level());
    for (int k = 0; k < evidence.length; k++) {
      // No change is surer than the test that accepted it, or that failed to.
      Test bound = established ? verdict.first() : verdict.last();
      Test test = evidence.length == 1 ? bound : bound.within(evidence[k]);
      grades.putIfAbsent(segments.start(k + 1), new Graded(spans.get(k), test, established));
    }
  }

  private static List<Findings.Change> changes(
      Sketch sketch, Segments segments, Map<Integer, Graded> grades) {
    if (segments.cuts().isEmpty()) {
      return List.of();
    }
    Subject subject = sketch.subject();
    double[] gains = Gains.of(sketch.picture(), segments);
    double total = Gains.total(sketch.picture(), segments);
    List<Findings.Change> changes = new ArrayList<>();
    for (int k = 0; k < gains.length; k++) {
      Cut cut = segments.cuts().get(k);
      Graded grade = grades.get(cut.at());
      changes.add(
          new Findings.Change(
              subject.inSample(cut.at()),
              subject.inSample(grade.span.lower()),
              subject.inSample(grade.span.upper()),
              grade.evidence,
              segments.kind(k),
              Math.min(1, gains[k] / total),
              grade.established));
    }
    return List.copyOf(changes);
  }
}

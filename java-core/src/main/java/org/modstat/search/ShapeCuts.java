package org.modstat.search;

import java.util.List;
import org.modstat.adaptive.Shape;
import org.modstat.adaptive.Shapes;
import org.modstat.noise.NoiseModel;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;

/** The changes that stand for a shape among some known ones, and whether they have room. */
record ShapeCuts(Segments known) {
  List<Cut> of(Shape shape) {
    int start = shape.start();
    int end = start + shape.width();
    boolean lines = known.model().form() == Model.Form.LINES;
    Kind jump = lines ? Kind.JUMP : Kind.FREE;
    return switch (shape.form()) {
      case RAMP ->
          lines && shape.width() >= shortest()
              ? List.of(new Cut(start, Kind.BEND), new Cut(end, Kind.BEND))
              : List.of(new Cut(shape.date(), jump));
      case BOX -> List.of(new Cut(start, jump), new Cut(end, jump));
      // A level stands best for the higher two thirds of a slope.
      case FADE ->
          List.of(
              new Cut(start, Kind.FREE),
              lines ? new Cut(end, Kind.BEND) : new Cut(end - shape.width() / 3, jump));
    };
  }

  /** The changes of one shape may be as close as a change may be to an end. */
  private int shortest() {
    return known.model().minEnd();
  }

  /** The search for the shapes that have room. */
  Shapes in(NoiseModel noise) {
    return new Shapes(noise, this::fit, known.model().form() == Model.Form.REGRESSION);
  }

  private boolean fit(Shape shape) {
    List<Cut> cuts = of(shape);
    int first = cuts.get(0).at();
    int last = cuts.get(cuts.size() - 1).at();
    int segment = known.segmentOf(first);
    return first >= known.model().earliest(known.start(segment))
        && last <= known.model().latest(known.start(segment + 1))
        && (first == last || last - first >= shortest());
  }
}

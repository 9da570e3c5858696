package org.modstat.outline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modstat.Processes.assertMostly;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.sine;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.Dense;
import org.modstat.core.Clock;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Scaled;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;
import org.modstat.season.Cycle;
import org.modstat.season.Season;

class OutlineTests {
  private record Reference(List<List<Object>> pieces, double[] values) {}

  private static Rules rules(int n) {
    double[] times = tabulate(n, i -> i);
    return Rules.of(
        Model.lines(new Clock(times, times, new double[0], Double.NaN), 10, 3), true, null);
  }

  private static Segments outline(double[] y) {
    return Outline.of(Scaled.of(y, true).values(), rules(y.length));
  }

  private static List<Integer> dates(Segments pieces) {
    return pieces.cuts().stream().map(Cut::at).toList();
  }

  @Test
  void theCriterionChoosesWhatASeparateImplementationDoes() throws IOException {
    String json = Files.readString(Data.ROOT.resolve("reference/outlines.json"));
    for (Reference each : new Gson().fromJson(json, Reference[].class)) {
      double[] y = Scaled.of(each.values, true).values();
      Rules rules = rules(y.length);
      Segments pieces =
          Criterion.of(y).choose(BestFits.of(Stretches.of(y, rules.model()), rules)).pieces();
      assertEquals(
          each.pieces,
          IntStream.range(0, pieces.count())
              .mapToObj(
                  s ->
                      List.of(
                          (double) pieces.start(s), (double) pieces.start(s + 1), pieces.slopes(s)))
              .toList());
    }
  }

  @Property(seed = "1", tries = 100)
  void runningSumsGiveTheSquaresOfAnyStretch(
      @ForAll long seed,
      @ForAll @IntRange(min = 0, max = 10) int from,
      @ForAll @IntRange(min = 16, max = 22) int at,
      @ForAll @IntRange(min = 30, max = 40) int to) {
    double[] y = white(seed, 40);
    double[] ones = Dense.ones(40);
    double[] inside = tabulate(40, i -> i >= from && i < to ? 1 : 0);
    double[] time = tabulate(40, i -> i);
    double[] bend = tabulate(40, i -> Math.max(0, i - at + 1));
    LineSums lines = LineSums.of(y, rules(40).model());
    assertEquals(Dense.fit(y, inside, ones).squares(), lines.squares(from, to, true), 1e-9);
    assertEquals(Dense.fit(y, inside, ones, time).squares(), lines.squares(from, to, false), 1e-9);
    assertEquals(
        Dense.fit(y, inside, ones, bend).squares(), lines.joined(from, at, to, true, false), 1e-9);
    assertEquals(
        Dense.fit(y, inside, ones, time, bend).squares(),
        lines.joined(from, at, to, false, false),
        1e-9);
    Columns columns = new Columns(ones, white(seed + 1, 40), white(seed + 2, 40));
    Model regression = new Model(Model.Form.REGRESSION, columns, Columns.NONE, List.of(), 4, 4);
    assertEquals(
        Dense.fit(y, inside, columns.values()).squares(),
        Stretches.of(y, regression).squares(from, to, false),
        1e-9);
  }

  @Test
  void aFlatPieceThatMeetsALineIsFittedByLeastSquares() {
    double[] y = plus(white(1, 100), i -> 0.5 * Math.max(0, i - 59));
    Segments pieces = outline(y);
    int at = pieces.start(1);
    assertEquals(List.of(false, true), List.of(pieces.slopes(0), pieces.slopes(1)));
    assertEquals(Kind.BEND, pieces.kind(0));
    double[] bend = tabulate(100, i -> Math.max(0, i - at + 1));
    assertEquals(
        Dense.fit(y, Dense.ones(100), Dense.ones(100), bend).squares(), pieces.squares(y), 1e-8);
  }

  @Test
  void aJumpInALineKeepsTheSlope() {
    assertMostly(
        seed ->
            outline(plus(white(seed, 120), i -> 0.1 * i - (i < 70 ? 0 : 8)))
                .cuts()
                .equals(List.of(new Cut(70, Kind.JUMP))));
  }

  @Test
  void datesAShortEpisodeInALongSeriesExactly() {
    double[] y =
        plus(
            white(1, 200_000), i -> (i >= 77_777 && i < 77_817 ? 80 : 0) + (i < 123_457 ? 0 : 1.5));
    List<Integer> dates = dates(outline(y));
    assertEquals(List.of(77_777, 77_817), dates.subList(0, 2));
    assertEquals(3, dates.size());
    assertEquals(123_457, dates.get(2), 10);
  }

  @Test
  void aLongSeasonLeavesNoEchoOfAStep() {
    int n = 400;
    Season year = new Season(List.of(new Cycle(200, 20, false, List.of())));
    Rules rules = Rules.of(rules(n).model().with(year.folds(tabulate(n, i -> i))), true, null);
    assertMostly(
        seed -> {
          double[] y = plus(white(seed, n), i -> sine(i, 200) + (i < 330 ? 0 : 20));
          return dates(Outline.of(Scaled.of(y, true).values(), rules)).equals(List.of(330));
        });
  }
}

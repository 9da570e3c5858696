package org.modstat.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.modstat.core.Clock;
import org.modstat.core.Text;
import org.modstat.season.Cycle;
import org.modstat.season.Season;

/**
 * A season as a result tells it.
 *
 * @param words such as "a daily and a weekly cycle", or "no season"
 */
record Seasons(List<Double> periods, String words) {
  static final Seasons NONE = new Seasons(List.of(), "no season");

  /** A length of time, and what a cycle of that length is called. */
  private record Unit(double days, String name, String adjective) {}

  private static final List<Unit> UNITS =
      List.of(
          new Unit(365.25, "year", "a yearly"),
          new Unit(365.25 / 12, "month", "a monthly"),
          new Unit(7, "week", "a weekly"),
          new Unit(1, "day", "a daily"),
          new Unit(1.0 / 24, "hour", "an hourly"),
          new Unit(1.0 / 1_440, "minute", "a one-minute"),
          new Unit(1.0 / 86_400, "second", "a one-second"));

  static Seasons of(Season season, Clock clock) {
    List<String> named = new ArrayList<>();
    List<String> phrases = new ArrayList<>();
    for (Cycle cycle :
        season.cycles().stream().sorted(Comparator.comparingDouble(Cycle::period)).toList()) {
      double days = cycle.period() * clock.daysPerStep();
      Optional<String> adjective =
          UNITS.stream().filter(unit -> isNear(days, unit.days)).map(Unit::adjective).findFirst();
      String changing = cycle.breaks().isEmpty() ? "" : " that changes over time";
      if (adjective.isPresent() && changing.isEmpty()) {
        named.add(adjective.get());
      } else {
        phrases.add(
            adjective
                    .map(each -> each + " cycle")
                    .orElseGet(() -> "a cycle of " + length(cycle, clock))
                + changing);
      }
    }
    if (!named.isEmpty()) {
      phrases.add(0, Text.list(named, "and") + " cycle");
    }
    return phrases.isEmpty() ? NONE : new Seasons(season.periods(), Text.list(phrases, "and"));
  }

  private static boolean isNear(double days, double other) {
    return Math.abs(days / other - 1) < 0.005;
  }

  /** In the longest unit of which it is a whole number, or else in that of a step. */
  private static String length(Cycle cycle, Clock clock) {
    double days = cycle.period() * clock.daysPerStep();
    return UNITS.stream()
        .filter(
            unit ->
                isNear(days, unit.days * Math.rint(days / unit.days)) && days < 100 * unit.days
                    || unit.days < 1.005 * clock.daysPerStep())
        .findFirst()
        .map(unit -> Text.number(days / unit.days, 3) + " " + unit.name + "s")
        .orElse(Text.exact(cycle.period()) + " observations");
  }
}

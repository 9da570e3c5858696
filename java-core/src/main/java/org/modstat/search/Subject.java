package org.modstat.search;

import org.modstat.core.Clock;
import org.modstat.leastsquares.Scaled;
import org.modstat.piecewise.Model;
import org.modstat.season.Season;

/**
 * A series that is ready to be searched: on its scale, without its outliers, and with its season.
 *
 * @param response the kept observations, or their logarithms
 * @param clock that of the whole sample
 * @param kept the indexes in the sample of the observations that are not outliers
 */
public record Subject(
    Scaled response, boolean logarithmic, Clock clock, int[] kept, Season season) {
  private boolean isWhole() {
    return kept.length == clock.times().length;
  }

  Subject with(Season other) {
    return new Subject(response, logarithmic, clock, kept, other);
  }

  Subject with(Scaled other) {
    return new Subject(other, logarithmic, clock, kept, season);
  }

  Clock keptClock() {
    return isWhole() ? clock : clock.at(kept);
  }

  /** A model of the whole sample, on these observations and with the season. */
  Model restrict(Model whole) {
    return (isWhole() ? whole : whole.at(kept)).with(season.folds(keptClock().phases()));
  }

  /** The number of the sample's observations up to the last of this many that are kept. */
  int inSample(int count) {
    return kept[count - 1] + 1;
  }
}

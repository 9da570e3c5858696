package org.modstat.search;

import org.modstat.core.Clock;
import org.modstat.leastsquares.Scaled;
import org.modstat.season.Season;

/**
 * The observations that are searched: those of a sample that are not outliers.
 *
 * @param clock that of the whole sample
 * @param kept their indexes in the sample
 */
record Subject(Scaled response, Clock clock, int[] kept) {
  private boolean isWhole() {
    return kept.length == clock.times().length;
  }

  Clock keptClock() {
    return isWhole() ? clock : clock.at(kept);
  }

  /** A model of the whole sample, on these observations and with a season. */
  Model restrict(Model whole, Season season) {
    return (isWhole() ? whole : whole.at(kept)).and(season.columns(keptClock().phases()));
  }

  /** The number of the sample's observations up to the last of this many that are kept. */
  int inSample(int count) {
    return kept[count - 1] + 1;
  }
}

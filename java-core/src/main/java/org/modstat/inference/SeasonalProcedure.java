package org.modstat.inference;

import org.modstat.core.InputException;
import org.modstat.resampling.Settings;

/**
 * The option of the methods that can fit a season: those that are not the paper's.
 *
 * @param <P> the method's own class
 */
public abstract class SeasonalProcedure<P extends SeasonalProcedure<P>> extends Procedure<P> {
  SeasonalProcedure(Settings settings) {
    super(settings);
  }

  /**
   * With cycles of these periods, in observations, which may be fractional; with none, no season.
   * By default they are looked for.
   */
  public P withSeason(double... periods) {
    return with(settings.withSeason(periods));
  }

  /** The paper's methods would ignore a season, which a user who gave one would not expect. */
  static void requireNoSeason(Settings settings) {
    if (settings.season() != null && !settings.season().isEmpty()) {
      throw new InputException(
          "The paper's methods fit no season. Pass method = \"adaptive\", or leave the season out.");
    }
  }
}

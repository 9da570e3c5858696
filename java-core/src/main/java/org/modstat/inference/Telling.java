package org.modstat.inference;

import java.util.List;

/**
 * What a search of a mean or of a variance tells, beyond what every search does.
 *
 * @param requested the model that was asked for
 * @param story the pieces between the main changes
 * @param sizes how far each established change moves the level or the standard deviation
 * @param spread the standard deviation at each observation, for a variance; else null
 * @param followers the changes in variance that only follow the level
 */
record Telling(
    Target target,
    FindChanges.Model requested,
    FindChanges.Model model,
    FindChanges.Scale scale,
    Pace pace,
    List<OutlinePiece> outline,
    List<OutlinePiece> story,
    List<Episode> episodes,
    List<Period> segments,
    double[] sizes,
    Trends trends,
    double[] spread,
    List<Movement> followers) {
  /** Fits of the mean without its season: with the established changes, the main ones, and both. */
  record Trends(double[] established, double[] main, double[] all) {}
}

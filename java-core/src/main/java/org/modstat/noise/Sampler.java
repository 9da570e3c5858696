package org.modstat.noise;

import org.modstat.resampling.Streams;

/** Draws noise whose innovations keep their sizes and places, and take random signs. */
public record Sampler(Filter filter, double[] innovations) {
  /** Writes the replicate that a stream's signs give. */
  public void draw(long key, double[] x) {
    Streams.applySigns(key, innovations, x);
    filter.colour(x);
  }
}

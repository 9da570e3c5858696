package org.modstat.selfnormalized;

import java.util.List;
import java.util.stream.IntStream;
import org.modstat.resampling.Settings;
import org.modstat.resampling.Streams;

/** The mean of (tau - 1)^2 on normal white noise, with its Monte Carlo error (section 3.1). */
public record TauError(int blockLength, double meanSquare, double standardError) {
  // Fixed batches, added up in order, give the same bits on any number of threads.
  private static final int BATCHES = 256;

  /** The error at each length. Each replicate is one series of n, which every length sees. */
  public static List<TauError> simulate(int n, int[] lengths, Settings seeded) {
    int count = seeded.replicates();
    double[][] sums = new double[BATCHES][lengths.length];
    double[][] squares = new double[BATCHES][lengths.length];
    seeded
        .execution()
        .forEach(
            BATCHES,
            20L * n * (count / BATCHES + 1),
            () ->
                batch -> {
                  for (int replicate = batch; replicate < count; replicate += BATCHES) {
                    seeded.execution().progress().advance(0);
                    double[] noise = Streams.normals(Streams.key(seeded.seed(), replicate), n);
                    addErrors(noise, lengths, sums[batch], squares[batch]);
                  }
                });
    return IntStream.range(0, lengths.length)
        .mapToObj(
            c -> {
              double mean = total(sums, c) / count;
              double variance = Math.max(0, total(squares, c) / count - mean * mean);
              return new TauError(lengths[c], mean, Math.sqrt(variance / (count - 1)));
            })
        .toList();
  }

  private static double total(double[][] batches, int candidate) {
    double total = 0;
    for (double[] batch : batches) {
      total += batch[candidate];
    }
    return total;
  }

  /** Adds each length's (tau - 1)^2, and its square, from running sums that all lengths share. */
  private static void addErrors(double[] noise, int[] lengths, double[] sums, double[] squares) {
    int n = noise.length;
    double[] running = new double[n + 1];
    double[] runningSquares = new double[n + 1];
    for (int i = 0; i < n; i++) {
      running[i + 1] = running[i] + noise[i];
      runningSquares[i + 1] = runningSquares[i] + noise[i] * noise[i];
    }
    for (int c = 0; c < lengths.length; c++) {
      int k = lengths[c];
      double total = 0;
      for (int to = k; to <= n; to += k) {
        double sum = running[to] - running[to - k];
        double centred = sum - k * running[n] / n;
        total += centred * centred / (runningSquares[to] - runningSquares[to - k] - sum * sum / k);
      }
      double error = Math.sqrt(total / (n / k)) - 1;
      sums[c] += error * error;
      squares[c] += error * error * error * error;
    }
  }
}

package org.modstat.selfnormalized.kernels;

import java.util.function.IntConsumer;
import org.modstat.core.Sums;
import org.modstat.resampling.Execution;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Streams;

/** The wild bootstrap of self-normalized regression coefficients, all of them at once. */
public final class RegressionKernel {
  /** A block whose squares are this small a share of the whole holds only rounding. */
  public static final double EMPTY_BLOCK = 1e-24;

  private final double[] residuals;
  private final double[][] basis;
  private final double[][] weights;
  private final int blockLength;
  private final boolean tauFromScores;
  private final double[] leastSquares;

  /**
   * Prepares the bootstrap.
   *
   * @param basis orthonormal columns that span the design
   * @param weights for each coefficient, the weights that give it from the response
   * @param tauFromScores whether each coefficient has its own tau, or shares the residuals'
   */
  public RegressionKernel(
      double[] residuals,
      double[][] basis,
      double[][] weights,
      int blockLength,
      boolean tauFromScores) {
    this.residuals = residuals;
    this.basis = basis;
    this.weights = weights;
    this.blockLength = blockLength;
    this.tauFromScores = tauFromScores;
    leastSquares = new double[weights.length];
    for (int p = 0; p < weights.length; p++) {
      for (int i = 0; i < residuals.length; i++) {
        double score = weights[p][i] * residuals[i];
        leastSquares[p] += EMPTY_BLOCK * score * score;
      }
    }
  }

  /** The replicates of each coefficient over its standard error. */
  public Replicates[] run(Execution execution, long seed, int count) {
    double[][] statistics = new double[weights.length][count];
    execution.forEach(
        count, 8L * residuals.length * weights.length, () -> worker(seed, statistics));
    Replicates[] replicates = new Replicates[weights.length];
    for (int p = 0; p < weights.length; p++) {
      replicates[p] = new Replicates(statistics[p]);
    }
    return replicates;
  }

  private IntConsumer worker(long seed, double[][] statistics) {
    double[] values = new double[residuals.length];
    double[] estimates = new double[weights.length];
    return replicate -> {
      Streams.applySigns(Streams.key(seed, replicate), residuals, values);
      for (int p = 0; p < weights.length; p++) {
        estimates[p] = Sums.dot(weights[p], values);
      }
      for (double[] column : basis) {
        double loading = Sums.dot(column, values);
        for (int i = 0; i < values.length; i++) {
          values[i] -= loading * column[i];
        }
      }
      for (int p = 0; p < weights.length; p++) {
        statistics[p][replicate] = estimates[p] / Math.sqrt(variance(p, values));
      }
    };
  }

  private double variance(int coefficient, double[] refitted) {
    double[] weight = weights[coefficient];
    double least = leastSquares[coefficient];
    double scoreSquares = least;
    double total = 0;
    int usable = 0;
    for (int from = 0; from < refitted.length; from += blockLength) {
      int to = Math.min(refitted.length, from + blockLength);
      double sum = 0;
      double squares = 0;
      double blockScoreSquares = 0;
      for (int i = from; i < to; i++) {
        double score = weight[i] * refitted[i];
        double term = tauFromScores ? score : refitted[i];
        blockScoreSquares += score * score;
        sum += term;
        squares += term * term;
      }
      scoreSquares += blockScoreSquares;
      if (to - from == blockLength && blockScoreSquares > least) {
        total += sum * sum / squares;
        usable++;
      }
    }
    return scoreSquares * BlockTau.mean(total, usable);
  }
}

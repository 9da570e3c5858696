package org.modstat.season;

import java.util.ArrayList;
import java.util.List;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Cholesky;
import org.modstat.leastsquares.Columns;

/**
 * The normal equations of some columns and the harmonics of one cycle. A product of two waves is a
 * sum of two others, so all their cross-products follow from the sums of twice as many harmonics.
 * That takes time linear, and not quadratic, in their number.
 */
final class Waves {
  // A share of the squares this small is rounding.
  private static final double ROUNDING = 1e-11;

  /** A column: the cosine or the sine of a harmonic. */
  private record Wave(int harmonic, boolean isSine) {}

  private final List<Wave> waves = new ArrayList<>();
  private final double[] cosineSums;
  private final double[] sineSums;

  /** The weighted cross-products of the base and then the waves, factored. */
  final Cholesky normal;

  /** Their weighted products with the residuals. */
  final double[] products;

  /**
   * Takes the cosine and the sine of the first harmonic.
   *
   * @param residuals what the base leaves, with these weights
   * @param counts for each harmonic: 0 for no column, 1 for its cosine, and 2 for its sine too
   */
  Waves(
      Columns base,
      double[][] baseGram,
      double[][] first,
      int[] counts,
      double[] weights,
      double[] residuals) {
    int size = base.count();
    for (int h = 1; h <= counts.length; h++) {
      for (int k = 0; k < counts[h - 1]; k++) {
        waves.add(new Wave(h, k == 1));
      }
    }
    normal = new Cholesky(size + waves.size());
    products = new double[size + waves.size()];
    for (int row = 0; row < size; row++) {
      System.arraycopy(baseGram[row], 0, normal.gram[row], 0, row + 1);
    }
    cosineSums = new double[2 * counts.length + 1];
    sineSums = new double[cosineSums.length];
    cosineSums[0] = Sums.sum(weights, 0, weights.length);
    double[] cosine = weights.clone();
    double[] sine = new double[weights.length];
    for (int h = 1, row = size; h < cosineSums.length; h++) {
      advance(cosine, sine, first, h);
      for (int k = 0; h <= counts.length && k < counts[h - 1]; k++, row++) {
        double[] weighted = k == 0 ? cosine : sine;
        for (int c = 0; c < size; c++) {
          normal.gram[row][c] = Sums.dot(weighted, base.values()[c]);
        }
        products[row] = Sums.dot(weighted, residuals);
      }
    }
    for (int row = 0; row < waves.size(); row++) {
      for (int c = 0; c <= row; c++) {
        normal.gram[size + row][size + c] = product(waves.get(row), waves.get(c));
      }
      // A wave that is zero at every phase is left as a difference of sums, which is all rounding.
      if (normal.gram[size + row][size + row] < ROUNDING * cosineSums[0]) {
        normal.gram[size + row][size + row] = 0;
      }
    }
    normal.factor(products.length);
  }

  /** Turns the weighted waves of one harmonic into those of the next, and sums them. */
  private void advance(double[] cosine, double[] sine, double[][] first, int next) {
    double[] firstCosine = first[0];
    double[] firstSine = first[1];
    double cosineSum = 0;
    double sineSum = 0;
    for (int i = 0; i < cosine.length; i++) {
      double c = cosine[i] * firstCosine[i] - sine[i] * firstSine[i];
      double s = sine[i] * firstCosine[i] + cosine[i] * firstSine[i];
      cosine[i] = c;
      sine[i] = s;
      cosineSum += c;
      sineSum += s;
    }
    cosineSums[next] = cosineSum;
    sineSums[next] = sineSum;
  }

  private double product(Wave high, Wave low) {
    int sum = high.harmonic + low.harmonic;
    int difference = high.harmonic - low.harmonic;
    if (high.isSine == low.isSine) {
      return (cosineSums[difference] + (high.isSine ? -1 : 1) * cosineSums[sum]) / 2;
    }
    return (sineSums[sum] + (high.isSine ? 1 : -1) * sineSums[difference]) / 2;
  }
}

package org.modstat.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Cholesky;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Fold;

/**
 * The harmonics of one cycle. A product of two waves is a sum of two others, so all their
 * cross-products follow from the sums of twice as many harmonics. That takes time linear, and not
 * quadratic, in their number.
 */
final class Waves implements Fold.Basis {
  /** A column: the cosine or the sine of a harmonic. */
  private record Wave(int harmonic, boolean isSine) {}

  private final List<Wave> waves = new ArrayList<>();
  private final int harmonics;
  private final double[] firstCosine;
  private final double[] firstSine;
  private final Columns columns;

  /**
   * Tabulates them in slots that are so far round the cycle.
   *
   * @param counts for each harmonic: 0 for no column, 1 for its cosine, and 2 for its sine too
   */
  Waves(double[] turns, int[] counts) {
    harmonics = counts.length;
    firstCosine = Arrays.stream(turns).map(turn -> StrictMath.cos(2 * Math.PI * turn)).toArray();
    firstSine = Arrays.stream(turns).map(turn -> StrictMath.sin(2 * Math.PI * turn)).toArray();
    double[] cosine = Columns.ones(turns.length);
    double[] sine = new double[turns.length];
    List<double[]> values = new ArrayList<>();
    for (int h = 1; h <= harmonics; h++) {
      advance(cosine, sine);
      for (int k = 0; k < counts[h - 1]; k++) {
        waves.add(new Wave(h, k == 1));
        values.add((k == 1 ? sine : cosine).clone());
      }
    }
    columns = new Columns(values.toArray(double[][]::new));
  }

  /** Turns the waves of one harmonic into those of the next. */
  private void advance(double[] cosine, double[] sine) {
    for (int i = 0; i < cosine.length; i++) {
      double next = cosine[i] * firstCosine[i] - sine[i] * firstSine[i];
      sine[i] = sine[i] * firstCosine[i] + cosine[i] * firstSine[i];
      cosine[i] = next;
    }
  }

  @Override
  public int slots() {
    return firstCosine.length;
  }

  @Override
  public int size() {
    return waves.size();
  }

  @Override
  public double[] values(double[] coefficients) {
    double[] values = new double[slots()];
    columns.addTo(values, 1, coefficients);
    return values;
  }

  @Override
  public double[] products(double[] sums) {
    double[] products = new double[size()];
    Arrays.setAll(products, c -> Sums.dot(sums, columns.values()[c]));
    return products;
  }

  @Override
  public UnaryOperator<double[]> solver(double[] weights) {
    Cholesky normal = new Cholesky(size());
    crossProducts(weights, normal.gram, 0);
    normal.factor(size());
    return products -> {
      double[] coefficients = products.clone();
      normal.solve(coefficients);
      return coefficients;
    };
  }

  /** Writes their weighted cross-products below the diagonal, from row and column {@code first}. */
  void crossProducts(double[] weights, double[][] gram, int first) {
    double[] cosineSums = new double[2 * harmonics + 1];
    double[] sineSums = new double[cosineSums.length];
    double[] cosine = Columns.ones(slots());
    double[] sine = new double[slots()];
    for (int h = 0; h < cosineSums.length; h++) {
      cosineSums[h] = Sums.dot(weights, cosine);
      sineSums[h] = Sums.dot(weights, sine);
      advance(cosine, sine);
    }
    for (int row = 0; row < size(); row++) {
      double[] own = gram[first + row];
      for (int c = 0; c <= row; c++) {
        own[first + c] = product(waves.get(row), waves.get(c), cosineSums, sineSums);
      }
      // A wave that is zero in every slot is left as a difference of sums, which is all rounding.
      if (own[first + row] < Cholesky.REDUNDANT * cosineSums[0]) {
        own[first + row] = 0;
      }
    }
  }

  private static double product(Wave high, Wave low, double[] cosineSums, double[] sineSums) {
    int sum = high.harmonic + low.harmonic;
    int difference = high.harmonic - low.harmonic;
    if (high.isSine == low.isSine) {
      return (cosineSums[difference] + (high.isSine ? -1 : 1) * cosineSums[sum]) / 2;
    }
    return (sineSums[sum] + (high.isSine ? 1 : -1) * sineSums[difference]) / 2;
  }
}

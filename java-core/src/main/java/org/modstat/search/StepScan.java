package org.modstat.search;

/** The scan for a step in a level. */
final class StepScan extends Scan {
  private final double[] ones;
  private final double[] values;
  private final double price;
  private double before;
  private double step;

  StepScan(Model model, double[] weights, double[] rho) {
    super(model, weights, rho);
    double[] constant = model.varying().values()[0];
    ones = running(constant, constant);
    values = new double[ones.length];
    price = Prices.of(model, Kind.FREE);
  }

  @Override
  double load(double[] series) {
    x = series;
    double sum = 0;
    double squares = 0;
    for (int i = 1; i < x.length; i++) {
      double u = white(x, i);
      sum += weights[i] * (1 - rho[i]) * u;
      squares += weights[i] * u * u;
      values[i + 1] = sum;
    }
    return squares / x.length;
  }

  @Override
  double worth(int from, int at, int to) {
    double total = ones[to] - ones[from + 1];
    double sum = values[to] - values[from + 1];
    double later = ones[to] - ones[at + 1];
    double cross = later + weights[at] * (1 - rho[at]);
    double score = (values[to] - values[at + 1] + weights[at] * white(x, at)) * total - cross * sum;
    double information = (later + weights[at]) * total - cross * cross;
    step = information > 0 ? score / information : 0;
    double perTotal = 1 / total;
    before = (sum - cross * step) * perTotal;
    return step * score * perTotal * perVariance - price;
  }

  @Override
  void remove(int from, int at, int to, double[] residuals) {
    worth(from, at, to);
    for (int i = from; i < at; i++) {
      residuals[i] = x[i] - before;
    }
    for (int i = at; i < to; i++) {
      residuals[i] = x[i] - before - step;
    }
  }
}

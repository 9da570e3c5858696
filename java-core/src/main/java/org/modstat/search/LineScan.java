package org.modstat.search;

import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;

/**
 * The scan for a jump or a bend in a line. Its columns are the constant c and the time t, counted
 * from the last observation before the change; and the jump j and the bend b, which are those two
 * from the change on.
 */
final class LineScan extends Scan {
  // Over a very short stretch of a long series, the running sums no longer resolve a slope.
  private static final double ROUNDING = 1e-13;

  private final double[] time;
  private final double[] onesOnes;
  private final double[] onesTimes;
  private final double[] timesTimes;
  private final double[] onesValues;
  private final double[] timesValues;
  private final double least;
  private final double jumpPrice;
  private final double bendPrice;
  private final double bothPrice;
  private double level;
  private double slope;
  private double jump;
  private double bend;

  LineScan(Model model, double[] weights, double[] rho) {
    super(model, weights, rho);
    double[] constant = model.varying().values()[0];
    time = model.varying().values()[1];
    onesOnes = running(constant, constant);
    onesTimes = running(constant, time);
    timesTimes = running(time, time);
    onesValues = new double[onesOnes.length];
    timesValues = new double[onesOnes.length];
    least = ROUNDING * timesTimes[time.length];
    jumpPrice = Prices.of(model, Kind.JUMP);
    bendPrice = Prices.of(model, Kind.BEND);
    bothPrice = Prices.of(model, Kind.FREE);
  }

  @Override
  double load(double[] series) {
    x = series;
    double squares = 0;
    for (int i = 1; i < x.length; i++) {
      double u = white(x, i);
      onesValues[i + 1] = onesValues[i] + weights[i] * u * (1 - rho[i]);
      timesValues[i + 1] = timesValues[i] + weights[i] * u * white(time, i);
      squares += weights[i] * u * u;
    }
    return squares / x.length;
  }

  @Override
  double worth(int from, int at, int to) {
    double origin = time[at - 1];
    double cc = onesOnes[to] - onesOnes[from + 1];
    double ct = onesTimes[to] - onesTimes[from + 1] - origin * cc;
    double tt = timesTimes[to] - timesTimes[from + 1] - origin * (2 * ct + origin * cc);
    double cy = onesValues[to] - onesValues[from + 1];
    double ty = timesValues[to] - timesValues[from + 1] - origin * cy;

    double later = onesOnes[to] - onesOnes[at];
    double bc = onesTimes[to] - onesTimes[at] - origin * later;
    double bt = timesTimes[to] - timesTimes[at] - origin * (2 * bc + origin * later);
    double laterY = onesValues[to] - onesValues[at];
    double by = timesValues[to] - timesValues[at] - origin * laterY;

    // At its first observation a jump has no lag to take off, as the constant has.
    double extra = weights[at] * rho[at];
    double jc = later + extra * (1 - rho[at]);
    double jt = bc + extra * (time[at] - origin);
    double jy = laterY + extra * white(x, at);

    // Take the constant out of the rest, and then the time.
    double perC = 1 / cc;
    double centre = ct * perC;
    tt -= centre * ct;
    ty -= centre * cy;
    double perT = tt > least ? 1 / tt : 0;
    double bOnT = bt - centre * bc;
    double jOnT = jt - centre * jc;
    double bb = bt - bc * bc * perC - bOnT * bOnT * perT;
    double jj = jc + extra - jc * jc * perC - jOnT * jOnT * perT;
    double jb = jt - jc * bc * perC - jOnT * bOnT * perT;
    by -= bc * cy * perC + bOnT * ty * perT;
    jy -= jc * cy * perC + jOnT * ty * perT;

    double worth = choose(jj, jb, bb, jy, by, !model.isNearAnEnd(at));
    slope = (ty - jump * jOnT - bend * bOnT) * perT;
    level = (cy - jump * jc - bend * bc) * perC - centre * slope;
    return worth;
  }

  private double choose(double jj, double jb, double bb, double jy, double by, boolean mayBend) {
    kind = Kind.JUMP;
    jump = jj > 0 ? jy / jj : 0;
    bend = 0;
    double jumpGain = jump * jy;
    double best = jumpGain * perVariance - jumpPrice;
    double bbLeft = bb - jb * jb / jj;
    if (only == Kind.JUMP || !(bbLeft > least) || (only == null && !mayBend)) {
      return best;
    }
    double byLeft = by - jb * jump;
    double both = (jumpGain + byLeft * byLeft / bbLeft) * perVariance - bothPrice;
    double bent = by * by / bb * perVariance - bendPrice;
    if (only == Kind.BEND || (only == null && bent > best && bent >= both)) {
      kind = Kind.BEND;
      jump = 0;
      bend = by / bb;
      return bent;
    }
    if (only == Kind.FREE || both > best) {
      kind = Kind.FREE;
      bend = byLeft / bbLeft;
      jump -= bend * jb / jj;
      return both;
    }
    return best;
  }

  @Override
  void remove(int from, int at, int to, double[] residuals) {
    worth(from, at, to);
    double origin = time[at - 1];
    for (int i = from; i < at; i++) {
      residuals[i] = x[i] - level - slope * (time[i] - origin);
    }
    for (int i = at; i < to; i++) {
      residuals[i] = x[i] - (level + jump) - (slope + bend) * (time[i] - origin);
    }
  }
}

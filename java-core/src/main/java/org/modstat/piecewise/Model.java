package org.modstat.piecewise;

import java.util.Arrays;
import java.util.List;
import org.modstat.core.Clock;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Folds;

/**
 * What a search fits. Steps, trends and regressions differ only in this.
 *
 * @param varying the columns whose coefficients may change
 * @param fixed those whose coefficients may not
 * @param lags those of the response that are among the columns
 * @param minLength the fewest observations between two changes
 * @param minEnd the fewest before the first change, or after the last
 */
public record Model(
    Form form,
    Columns varying,
    Columns fixed,
    Folds season,
    List<Integer> lags,
    int minLength,
    int minEnd) {
  /** With no season. */
  public Model(
      Form form, Columns varying, Columns fixed, List<Integer> lags, int minLength, int minEnd) {
    this(form, varying, fixed, Folds.NONE, lags, minLength, minEnd);
  }

  /** What the varying columns are. */
  public enum Form {
    /** A constant. */
    STEPS,
    /** A constant and the time. */
    LINES,
    /** Any. */
    REGRESSION
  }

  /** A level in each segment. */
  public static Model steps(int n, int minLength, int minEnd) {
    return new Model(Form.STEPS, Columns.intercept(n), Columns.NONE, List.of(), minLength, minEnd);
  }

  /** A line in each segment, on a time that goes from about -1/2 to 1/2 over the clock's span. */
  public static Model lines(Clock clock, int minLength, int minEnd) {
    double[] time = Arrays.stream(clock.times()).map(t -> t / clock.span() - 0.5).toArray();
    Columns line = new Columns(Columns.ones(time.length), time);
    return new Model(Form.LINES, line, Columns.NONE, List.of(), minLength, minEnd);
  }

  /** On some of the rows, and with no season. */
  public Model at(int[] rows) {
    return new Model(form, varying.at(rows), fixed.at(rows), lags, minLength, minEnd);
  }

  /** With a season, which is fixed too. */
  public Model with(Folds other) {
    return new Model(form, varying, fixed, other, lags, minLength, minEnd);
  }

  /** Whether it has fixed columns or a season. */
  public boolean hasFixed() {
    return fixed.count() > 0 || !season.isEmpty();
  }

  /** With neither. */
  public Model withoutFixed() {
    return new Model(form, varying, Columns.NONE, lags, minLength, minEnd);
  }

  /** The number of observations. */
  public int n() {
    return varying.values()[0].length;
  }

  /** The number of coefficients in a segment. */
  public int width() {
    return varying.count();
  }

  /** The first date allowed in a stretch. */
  public int earliest(int from) {
    return from + (from == 0 ? minEnd : minLength);
  }

  /** The last date allowed in a stretch. */
  public int latest(int to) {
    return to - (to == n() ? minEnd : minLength);
  }

  /** Whether a date leaves a first or last segment below the least length. */
  public boolean isNearAnEnd(int at) {
    return at < minLength || at > n() - minLength;
  }
}

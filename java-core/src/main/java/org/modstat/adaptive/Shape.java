package org.modstat.adaptive;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.modstat.leastsquares.Columns;

/**
 * A change in the level that one step fits badly.
 *
 * @param start the number of observations before it begins
 * @param width the number over which it goes on
 */
public record Shape(Form form, int start, int width) {
  /** How the level moves, and the widths that are tried. */
  public enum Form {
    /** It rises evenly, and stays. A width of one is a step. */
    RAMP(1, 2, 3, 4, 6, 8, 12, 16, 24),
    /** It steps away and back. Anything shorter is a spike, and anything longer two steps. */
    BOX(4, 5, 6, 7, 8, 9),
    /** It jumps, and falls back evenly. Noise itself fades faster than these. */
    FADE(8, 16, 32);

    final int[] widths;

    Form(int... widths) {
      this.widths = widths;
    }
  }

  /** The number of observations before the one step that best stands for it. */
  public int date() {
    return form == Form.RAMP ? start + width / 2 : start;
  }

  /** The observations at which it moves. */
  public int[] within() {
    return IntStream.rangeClosed(start, start + width - (form == Form.RAMP ? 1 : 0)).toArray();
  }

  /** Its column, of height 1, in a series of n. */
  public Columns columns(int n) {
    double[] column = new double[n];
    write(column);
    return new Columns(column);
  }

  void write(double[] column) {
    Arrays.fill(column, 0, start, 0);
    for (int k = 0; k < width; k++) {
      column[start + k] =
          switch (form) {
            case RAMP -> (k + 1.0) / width;
            case BOX -> 1;
            case FADE -> 1 - (double) k / width;
          };
    }
    Arrays.fill(column, start + width, column.length, form == Form.RAMP ? 1 : 0);
  }
}

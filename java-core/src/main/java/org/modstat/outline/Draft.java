package org.modstat.outline;

import org.modstat.piecewise.Segments;

/**
 * Some pieces, and the squares that they leave.
 *
 * @param unit the squares that one more unit would have to explain
 */
record Draft(Segments pieces, double squares, double unit) {
  /** With the fixed columns of its model fitted about it. */
  Draft refitted(double[] response) {
    return new Draft(pieces, pieces.squares(response), unit);
  }

  /** Whether it is the better once the units are paid for, if it has so many in hand. */
  boolean beats(Draft other, int inHand) {
    int further = pieces.units() - inHand - other.pieces.units();
    return squares + further * Math.min(unit, other.unit) < other.squares;
  }
}

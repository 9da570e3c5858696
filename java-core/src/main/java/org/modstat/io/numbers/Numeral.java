package org.modstat.io.numbers;

/**
 * A number as a cell spells it.
 *
 * @param value the number, taking a doubtful mark for a decimal one
 * @param mark the decimal mark that the spelling implies or allows, or 0 if it says nothing
 * @param doubtful whether the mark may instead separate thousands, as in "1,234"
 * @param unit a unit such as %, $ or ms, or empty
 * @param flagged whether a footnote mark follows, as in "4.1 p"
 */
public record Numeral(double value, char mark, boolean doubtful, String unit, boolean flagged) {}

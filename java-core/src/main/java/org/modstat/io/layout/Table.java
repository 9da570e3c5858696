package org.modstat.io.layout;

import java.util.List;
import org.modstat.core.Text;
import org.modstat.io.lines.Lines;
import org.modstat.io.times.CellKind;

/**
 * A file's table, ready to be read row by row.
 *
 * @param sample the first rows of data, from which columns are chosen
 * @param profiles what the sample says about each column
 * @param source the lines that the rows come from
 * @param rows every row from the first of the data on
 * @param seriesLines if the file has a series on each line, the line behind each column; else null
 */
public record Table(
    Header header,
    char delimiter,
    List<Row> sample,
    List<Profile> profiles,
    Lines source,
    Rows rows,
    int[] seriesLines) {

  public int width() {
    return header.width();
  }

  public Profile profile(int column) {
    return profiles.get(column);
  }

  /** The first column that holds anything: a sheet's table may stand further right. */
  public int firstColumn() {
    int column = 0;
    while (column < width() - 1
        && profile(column).kind() == CellKind.MISSING
        && header.name(column).isEmpty()) {
      column++;
    }
    return column;
  }

  /** Where a cell stands in the file, as in "line 12". */
  public String place(int line, int column) {
    return seriesLines == null
        ? "line " + line
        : "line " + seriesLines[column] + " (cell " + line + ")";
  }

  /** The start of a message about a cell. */
  public String cell(int line, int column, String text) {
    String where = seriesLines == null && width() > 1 ? " in " + header.describe(column) : "";
    return "L" + place(line, column).substring(1) + " has " + Text.quoted(text) + where;
  }
}

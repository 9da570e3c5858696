package org.modstat.io.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.text.Notes;

/** Keeps the rows that meet conditions such as "geo=DE", in a file that stacks several series. */
public final class RowFilter {
  private final Header header;
  private final List<Integer> columns = new ArrayList<>();
  private final List<String> wanted = new ArrayList<>();
  private final Set<String> refusedCells = new LinkedHashSet<>();
  private int accepted;
  private int refused;

  public RowFilter(Header header, List<String> conditions) {
    this.header = header;
    for (String condition : conditions) {
      int equals = condition.indexOf('=');
      if (equals < 1) {
        throw new InputException("--where takes COLUMN=VALUE, not " + Text.quoted(condition) + ".");
      }
      columns.add(header.find(condition.substring(0, equals).trim(), "--where"));
      wanted.add(condition.substring(equals + 1).trim());
    }
  }

  public List<Integer> columns() {
    return columns;
  }

  public boolean accepts(Row row) {
    for (int i = 0; i < columns.size(); i++) {
      String cell = row.cell(columns.get(i));
      if (!cell.equalsIgnoreCase(wanted.get(i))) {
        refused++;
        if (refusedCells.size() < 10 && !cell.isEmpty()) {
          refusedCells.add(Text.quoted(cell));
        }
        return false;
      }
    }
    accepted++;
    return true;
  }

  public void requireMatch() {
    if (accepted == 0 && refused > 0) {
      throw new InputException(
          "No row has "
              + describe()
              + ". Give --where a value that occurs, such as "
              + Text.list(new ArrayList<>(refusedCells), "or")
              + ".");
    }
  }

  public void note(Notes notes) {
    if (refused > 0) {
      notes.add("Skipped " + Text.count(refused, "row") + " without " + describe() + ".");
    }
  }

  private String describe() {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      parts.add(Text.quoted(wanted.get(i)) + " in " + header.describe(columns.get(i)));
    }
    return Text.list(parts, "and");
  }
}

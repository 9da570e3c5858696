package org.modstat.io.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.text.Notes;
import org.modstat.io.text.Shell;
import org.modstat.io.text.Skipped;
import org.modstat.io.times.CellTally;

/** Keeps the rows that meet conditions such as "geo=DE", in a file that stacks several series. */
public final class RowFilter {
  private static final int MAX_ALTERNATIVES = 5;

  private final Header header;
  private final List<Integer> columns = new ArrayList<>();
  private final List<String> wanted = new ArrayList<>();
  private final Skipped refused;
  private final Set<String> alternatives = new LinkedHashSet<>();
  private String example;
  private int accepted;

  public RowFilter(Header header, List<String> conditions) {
    this.header = header;
    for (String condition : conditions) {
      int equals = condition.indexOf('=');
      if (equals < 1) {
        throw new InputException("--where takes COLUMN=VALUE, not " + Text.quoted(condition) + ".");
      }
      int column = header.find(condition.substring(0, equals).trim(), "--where");
      // No row has two values in one column, so a later condition replaces an earlier.
      int earlier = columns.indexOf(column);
      if (earlier >= 0) {
        columns.remove(earlier);
        wanted.remove(earlier);
      }
      columns.add(column);
      wanted.add(condition.substring(equals + 1).trim());
    }
    refused = new Skipped("without " + describe());
  }

  public List<Integer> columns() {
    return columns;
  }

  public boolean accepts(Row row) {
    for (int i = 0; i < columns.size(); i++) {
      if (!Shell.names(wanted.get(i), row.cell(columns.get(i)))) {
        refused.add(row.line(), "");
        if (accepted == 0
            && refused.count() <= CellTally.SAMPLE_SIZE
            && alternatives.size() < MAX_ALTERNATIVES
            && row.filledSize() > 1) {
          alternatives.add(flagsFor(row, header, columns));
          example = example == null ? row.cell(columns.get(i)) : example;
        }
        return false;
      }
    }
    accepted++;
    return true;
  }

  public void requireMatch() {
    if (accepted == 0 && refused.count() > 0) {
      String remedy =
          example == null
              ? ". Give --where a value that occurs."
              : ", but one has "
                  + Text.quoted(example)
                  + ". Ask for values that occur, as with "
                  + Text.list(new ArrayList<>(alternatives), "or")
                  + ".";
      throw new InputException("No row has " + describe() + remedy);
    }
  }

  public void note(Notes notes) {
    notes.add(refused);
  }

  /** The flags that keep the rows which agree with this one in these columns. */
  public static String flagsFor(Row row, Header header, List<Integer> columns) {
    List<String> flags = new ArrayList<>();
    for (int column : columns) {
      flags.add(Shell.flag("--where", header.reference(column) + "=" + row.cell(column)));
    }
    return String.join(" ", flags);
  }

  private String describe() {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      parts.add(Text.quoted(wanted.get(i)) + " in " + header.describe(columns.get(i)));
    }
    return Text.list(parts, "and");
  }
}

package org.modstat.io.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.modstat.core.InputException;
import org.modstat.core.Limits;
import org.modstat.core.Text;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.text.Notes;
import org.modstat.io.text.Shell;
import org.modstat.io.text.Words;

/** An open .xlsx workbook. Its formulas are never calculated: only what was saved is read. */
public final class Workbook implements Closeable {
  private final ReadableWorkbook book;
  private final String file;
  private final ReadOptions options;
  private CellText spelling;

  /** Opens a file, which messages call by the given name. */
  public Workbook(Path path, String file, ReadOptions options) {
    this.file = file;
    this.options = options;
    try {
      boolean formats = new Archive(path, file).hasStyles();
      book = new ReadableWorkbook(path.toFile(), new ReadingOptions(formats, true));
    } catch (IOException | RuntimeException failure) {
      throw damaged(file, failure);
    }
  }

  // The parser reports damage with whatever exception it runs into.
  static InputException damaged(String file, Exception failure) {
    if (failure instanceof InputException known) {
      return known;
    }
    return new InputException(
        file
            + " cannot be read as a workbook: it is incomplete, damaged, or in a rare form such as Strict Open XML."
            + " Save it again as an ordinary .xlsx workbook, or as CSV.");
  }

  /** The name of the sheet that the options ask for, or of the only one that can hold a series. */
  public String chooseSheet(Notes notes) {
    List<Sheet> sheets = book.getSheets().toList();
    if (sheets.isEmpty()) {
      throw damaged(file, null);
    }
    Sheet chosen = options.sheet() == null ? likeliest(sheets) : named(sheets);
    List<String> others = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheet != chosen) {
        others.add(Text.quoted(sheet.getName()));
      }
    }
    if (!others.isEmpty()) {
      notes.add(
          "Skipped the "
              + (others.size() == 1 ? "sheet " : "sheets ")
              + Notes.list(others, "and")
              + ".");
    }
    return chosen.getName();
  }

  /** A sheet as comma-separated text. */
  public Reader text(String sheet) {
    return open(book.findSheet(sheet).orElseThrow());
  }

  /** A sentence on the formulas read so far that have no result, or nothing. */
  public String uncalculated() {
    return spelling.firstUncalculated() == null
        ? ""
        : "The formula in "
            + spelling.firstUncalculated()
            + " has no saved result, and modstat calculates none. Open the workbook in a spreadsheet, and save it.";
  }

  private SheetText open(Sheet sheet) {
    spelling = new CellText(book.isDate1904(), "comma".equals(options.decimal()) ? ',' : '.');
    try {
      // Closing the workbook closes its streams.
      return new SheetText(sheet.openStream().iterator(), spelling, file);
    } catch (IOException | RuntimeException failure) {
      throw damaged(file, failure);
    }
  }

  private Sheet named(List<Sheet> sheets) {
    String wanted = options.sheet();
    Optional<Sheet> found =
        book.findSheet(wanted)
            .or(
                () ->
                    sheets.stream()
                        .filter(sheet -> Words.fold(sheet.getName()).equals(Words.fold(wanted)))
                        .findFirst())
            .or(
                () ->
                    sheets.stream()
                        .filter(sheet -> wanted.equals("" + (sheet.getIndex() + 1)))
                        .findFirst());
    if (found.isEmpty()) {
      throw new InputException(
          file
              + " has no sheet "
              + Text.quoted(wanted)
              + ". Pass "
              + flags(withSeries(sheets))
              + ".");
    }
    return found.get();
  }

  private Sheet likeliest(List<Sheet> sheets) {
    List<Sheet> candidates = withSeries(sheets);
    if (candidates.size() > 1) {
      throw new InputException(
          "Several sheets of " + file + " could hold the series. Pass " + flags(candidates) + ".");
    }
    return candidates.get(0);
  }

  /** The visible sheets with enough numbers for a series or, failing that, the nearest to it. */
  private List<Sheet> withSeries(List<Sheet> sheets) {
    List<Sheet> best = new ArrayList<>();
    int most = -1;
    for (Sheet sheet : sheets) {
      boolean inspected = sheets.size() > 1 && sheet.getVisibility() == SheetVisibility.VISIBLE;
      int numbers = inspected ? Math.min(open(sheet).numbers(), Limits.MIN_OBSERVATIONS) : 0;
      if (numbers > most) {
        best.clear();
        most = numbers;
      }
      if (numbers == most && (numbers > 0 || best.isEmpty())) {
        best.add(sheet);
      }
    }
    return best;
  }

  private static String flags(List<Sheet> sheets) {
    return Notes.list(
        sheets.stream().map(sheet -> Shell.flag("--sheet", sheet.getName())).toList(), "or");
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}

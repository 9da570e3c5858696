package org.modstat.io.workbook;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.modstat.core.InputException;
import org.modstat.core.Limits;
import org.modstat.core.Text;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.text.Notes;
import org.modstat.io.text.Shell;
import org.modstat.io.text.Words;
import org.modstat.io.workbook.Contents.Sheet;

/** An open .xlsx workbook. Its formulas are never calculated: only what was saved is read. */
public final class Workbook {
  private final Archive archive;
  private final Contents book;
  private final String file;
  private final ReadOptions options;
  private CellText spelling;

  /** Reads a zip file that its caller closes, and that messages call by the given name. */
  public Workbook(ZipFile zip, String file, ReadOptions options) {
    this.file = file;
    this.options = options;
    try {
      archive = new Archive(zip, file);
      book = new Contents(archive);
    } catch (IOException | XMLStreamException | RuntimeException failure) {
      throw damaged(file, failure);
    }
  }

  /** The refusal of a file, whatever exception the damage led to. */
  public static InputException damaged(String file, Exception failure) {
    if (failure instanceof InputException known) {
      return known;
    }
    return new InputException(
        file
            + " cannot be read as a workbook: it is incomplete or damaged. Save it again as an ordinary .xlsx workbook, or as CSV.");
  }

  /** The name of the sheet that the options ask for, or of the only one that can hold a series. */
  public String chooseSheet(Notes notes) {
    List<Sheet> sheets = book.sheets;
    if (sheets.isEmpty()) {
      throw damaged(file, null);
    }
    Sheet chosen = options.sheet() == null ? likeliest(sheets) : named(sheets);
    List<String> others = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheet != chosen) {
        others.add(Text.quoted(sheet.name()));
      }
    }
    if (!others.isEmpty()) {
      notes.add(
          "Skipped the "
              + (others.size() == 1 ? "sheet " : "sheets ")
              + Notes.list(others, "and")
              + ".");
    }
    return chosen.name();
  }

  /** A sheet as comma-separated text. */
  public Reader text(String sheet) {
    return open(
        book.sheets.stream().filter(each -> each.name().equals(sheet)).findFirst().orElseThrow(),
        true);
  }

  /** A sentence on the formulas read so far that have no result, or nothing. */
  public String uncalculated() {
    return spelling.firstUncalculated() == null
        ? ""
        : "The formula in "
            + spelling.firstUncalculated()
            + " has no saved result, and modstat calculates none. Open the workbook in a spreadsheet, and save it.";
  }

  private SheetText open(Sheet sheet, boolean withMerges) {
    spelling = new CellText(book, "comma".equals(options.decimal()) ? ',' : '.');
    try {
      // The merged ranges come after the cells, so they take a pass of their own.
      Map<String, Integer> merges = new HashMap<>();
      for (Xml xml = archive.open(Pattern.quote(sheet.part()));
          withMerges && xml.finds("mergeCell", null); ) {
        String[] ends = xml.attribute("ref", "").split(":");
        merges.put(ends[0], Integer.valueOf(ends[ends.length - 1].replaceAll("\\D", "")));
      }
      return new SheetText(archive.open(Pattern.quote(sheet.part())), merges, spelling, file);
    } catch (IOException | XMLStreamException | RuntimeException failure) {
      throw damaged(file, failure);
    }
  }

  private Sheet named(List<Sheet> sheets) {
    String wanted = options.sheet();
    Optional<Sheet> found =
        Stream.<Predicate<Sheet>>of(
                sheet -> sheet.name().equals(wanted),
                sheet -> Words.fold(sheet.name()).equals(Words.fold(wanted)),
                sheet -> wanted.equals("" + (sheets.indexOf(sheet) + 1)))
            .flatMap(fits -> sheets.stream().filter(fits))
            .findFirst();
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
      boolean inspected = sheets.size() > 1 && sheet.visible();
      int numbers = inspected ? Math.min(open(sheet, false).numbers(), Limits.MIN_OBSERVATIONS) : 0;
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
        sheets.stream().map(sheet -> Shell.flag("--sheet", sheet.name())).toList(), "or");
  }
}

package org.modstat.io.lines;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.modstat.core.InputException;

/** Recognises what is not a text table by its first bytes, and says what to do with it. */
public final class FileFormats {
  private static final String ZIP = "PK\3\4";
  private static final String EXPORT = "Export the table as CSV.";

  private static final String[][] SIGNATURES = {
    {ZIP, "a workbook or a zip archive inside gzip. Unpack it first."},
    {
      "\320\317\21\340",
      "an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV."
    },
    {"%PDF-", "a PDF document. " + EXPORT},
    {"PAR1\25", "a Parquet file. " + EXPORT},
    {"ARROW1\0", "an Arrow file. " + EXPORT},
    {"\211HDF", "an HDF5 or NetCDF file. " + EXPORT},
    {"CDF\1", "a NetCDF file. " + EXPORT},
    {"CDF\2", "a NetCDF file. " + EXPORT},
    {"SQLite format", "an SQLite database. " + EXPORT},
    {"<stata_dta>", "a Stata file. " + EXPORT},
    {"X\n\0\0", "an R data file. Load it in R and use the modstat package there."},
    {"RDX3\n", "an R data file. Load it in R and use the modstat package there."},
    {"\3757zXZ", "compressed with xz. Unpack it first."},
    {"BZh91AY", "compressed with bzip2. Unpack it first."},
  };

  private FileFormats() {}

  /** Whether a stream starts as a zip archive, and so as a workbook, does. Nothing is consumed. */
  public static boolean isZip(BufferedInputStream in) throws IOException {
    in.mark(ZIP.length());
    byte[] start = in.readNBytes(ZIP.length());
    in.reset();
    return new String(start, StandardCharsets.ISO_8859_1).equals(ZIP);
  }

  static boolean isGzip(byte[] start) {
    return start.length > 1 && start[0] == 0x1f && start[1] == (byte) 0x8b;
  }

  static void refuseKnownBinary(byte[] start, String file) {
    String bytes = new String(start, StandardCharsets.ISO_8859_1);
    for (String[] signature : SIGNATURES) {
      if (bytes.startsWith(signature[0])) {
        throw new InputException(file + " is " + signature[1]);
      }
    }
  }

  static void refuseOtherThanTable(String start, String file) {
    int controls = 0;
    for (int i = 0; i < start.length(); i++) {
      char c = start.charAt(i);
      controls += c < '\t' || (c > '\r' && c < '\32') ? 1 : 0;
    }
    if (controls > 2 && controls * 25 > start.length()) {
      throw new InputException(
          file
              + " is not a text file. Export the table as CSV or, if it is text, name its"
              + " character set with --encoding.");
    }
    String text = start.stripLeading().toLowerCase(Locale.ROOT);
    for (String opening : List.of("<!doctype", "<html", "<?xml", "<table")) {
      if (text.startsWith(opening)) {
        throw new InputException(
            file + " is a web page or XML, not a table. Download or export the data as CSV.");
      }
    }
    for (String opening : List.of("{\"", "{\n", "{\r", "{ ", "[{", "[[", "[\n", "[\r")) {
      if (text.startsWith(opening)) {
        throw new InputException(file + " is JSON, not a table. " + EXPORT);
      }
    }
  }
}

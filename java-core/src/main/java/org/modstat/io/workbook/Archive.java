package org.modstat.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.lines.Lines;

/** Checks a zip file before a parser sees it: that it is a workbook, and within the limits. */
final class Archive {
  private final List<String> parts = new ArrayList<>();
  private final String name;
  private final byte[] buffer = new byte[1 << 16];
  private long size;

  Archive(Path file, String name) throws IOException {
    this.name = name;
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> entries = Collections.list(zip.entries());
      long declared = 0;
      for (ZipEntry entry : entries) {
        parts.add(entry.getName().toLowerCase(Locale.ROOT));
        declared += Math.min(entry.getSize(), Lines.MAX_FILE_SIZE + 1);
      }
      requireWorkbook();
      Lines.requireNotTooLarge(declared, name + ", once unpacked,");
      // The declared sizes may be wrong.
      for (ZipEntry entry : entries) {
        try (InputStream part = zip.getInputStream(entry)) {
          measure(part, entry.getName().endsWith(".xml"));
        }
      }
    }
  }

  /** Whether the cells have formats, without which none is a date. */
  boolean hasStyles() {
    return parts.stream().anyMatch(part -> part.matches("(.*/)?styles\\d*\\.xml"));
  }

  private void requireWorkbook() {
    if (parts.contains("xl/workbook.bin") || parts.contains("content.xml")) {
      throw new InputException(
          name + " is an .xlsb or OpenDocument file. Save it as an .xlsx workbook, or as CSV.");
    }
    if (parts.stream().noneMatch(part -> part.matches("(.*/)?workbook\\d*\\.xml"))) {
      throw new InputException(
          name + " is a zip archive, not a workbook. Unpack it, and name the table in it.");
    }
  }

  private void measure(InputStream part, boolean xml) throws IOException {
    long sinceTag = 0;
    for (int count; (count = part.read(buffer)) > 0; ) {
      size += count;
      Lines.requireNotTooLarge(size, name + ", once unpacked,");
      int tag = count - 1;
      while (tag >= 0 && buffer[tag] != '<') {
        tag--;
      }
      sinceTag = tag < 0 ? sinceTag + count : count - tag;
      if (xml && sinceTag > Lines.MAX_LINE_LENGTH) {
        throw new InputException(
            name
                + " has a cell that is longer than the limit of "
                + Text.count(Lines.MAX_LINE_LENGTH, "character")
                + ". Remove it.");
      }
    }
  }
}

package org.modstat.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.lines.Lines;

/** Checks a zip file before a parser sees it: that it is a workbook, and within the limits. */
final class Archive {
  private final Map<String, ZipEntry> parts = new TreeMap<>();
  private final ZipFile zip;
  private final String name;
  private final byte[] buffer = new byte[1 << 16];
  private long size;

  /** Its caller closes the zip file. */
  Archive(ZipFile zip, String name) throws IOException {
    this.zip = zip;
    this.name = name;
    zip.stream()
        .forEach(
            entry -> parts.put(entry.getName().toLowerCase(Locale.ROOT).replace('\\', '/'), entry));
    requireWorkbook();
    long declared =
        parts.values().stream()
            .mapToLong(entry -> Math.min(entry.getSize(), Lines.MAX_FILE_SIZE + 1))
            .sum();
    Lines.requireNotTooLarge(declared, name + ", once unpacked,");
    // The declared sizes may be wrong, and Java does not check the sums itself.
    for (ZipEntry entry : parts.values()) {
      try (CheckedInputStream part =
          new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        measure(part, entry.getName().matches("(?i).*\\.(xml|rels)"));
        if (part.getChecksum().getValue() != entry.getCrc()) {
          throw new IOException();
        }
      }
    }
  }

  /** The part whose name ends as a pattern does, or null. */
  Xml open(String pattern) throws IOException, XMLStreamException {
    for (Map.Entry<String, ZipEntry> part : parts.entrySet()) {
      if (part.getKey().matches("(?i)(.*/)?" + pattern)) {
        return Xml.of(zip.getInputStream(part.getValue()));
      }
    }
    return null;
  }

  private void requireWorkbook() {
    if (parts.containsKey("xl/workbook.bin") || parts.containsKey("content.xml")) {
      throw new InputException(
          name + " is an .xlsb or OpenDocument file. Save it as an .xlsx workbook, or as CSV.");
    }
    if (parts.keySet().stream().noneMatch(part -> part.matches("(.*/)?workbook\\d*\\.xml"))) {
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

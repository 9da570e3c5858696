package org.modstat.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks part by part, as the Office Open XML standard lays them out. */
public final class Workbooks {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder links = new StringBuilder();
  private String format;
  private boolean from1904;
  private int count;
  private final Map<String, String> additions = new LinkedHashMap<>();

  /** Adds XML after the closing tag of that name, in whichever part has one. */
  Workbooks after(String tag, String xml) {
    additions.put("</" + tag + ">", xml);
    return this;
  }

  /** The format of the cells written as "@43831": the number of a built-in one, or a pattern. */
  Workbooks format(String numberOrPattern) {
    format = numberOrPattern;
    return this;
  }

  Workbooks from1904() {
    from1904 = true;
    return this;
  }

  /**
   * Adds a sheet from rows of cells parted by "|": numbers, texts, or XML. An empty row is absent.
   */
  public Workbooks sheet(String name, String... rows) {
    StringBuilder xml = new StringBuilder();
    for (int row = 1; row <= rows.length; row++) {
      if (!rows[row - 1].isEmpty()) {
        xml.append("<row r='" + row + "'>");
        char column = 'A';
        for (String cell : rows[row - 1].split("\\|")) {
          xml.append(cell.isEmpty() ? "" : "<c r='" + column + row + "'" + content(cell) + "</c>");
          column++;
        }
        xml.append("</row>");
      }
    }
    return sheetXml(name, "", xml.toString());
  }

  Workbooks sheetXml(String name, String prologue, String rows) {
    String id = "sheet" + ++count;
    sheets.append(
        "<sheet name='"
            + name
            + "' sheetId='"
            + count
            + "' r:id='"
            + id
            + "'"
            + (name.startsWith("_") ? " state='hidden'/>" : "/>"));
    links.append("<Relationship Id='" + id + "' Target='worksheets/" + id + ".xml'/>");
    parts.put(
        "xl/worksheets/" + id + ".xml",
        prologue
            + "<worksheet xmlns='"
            + MAIN
            + "'><sheetData>"
            + rows
            + "</sheetData></worksheet>");
    return this;
  }

  private static String content(String cell) {
    if (cell.startsWith("<") || cell.startsWith(" t=")) {
      return cell.startsWith("<") ? ">" + cell : cell;
    }
    if (cell.startsWith("@")) {
      return " s='1'><v>" + cell.substring(1) + "</v>";
    }
    return cell.matches("-?[\\d.]+(E-?\\d+)?")
        ? "><v>" + cell + "</v>"
        : " t='inlineStr'><is><t>" + cell + "</t></is>";
  }

  public byte[] bytes() {
    String styles = "";
    if (format != null) {
      boolean builtIn = format.matches("[1-9]\\d*");
      styles = "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/>";
      parts.put(
          "xl/styles.xml",
          "<styleSheet xmlns='"
              + MAIN
              + "'><numFmts><numFmt numFmtId='164' formatCode='"
              + format
              + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='"
              + (builtIn ? format : "164")
              + "'/></cellXfs></styleSheet>");
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='"
            + TYPE
            + "sheet.main+xml'/>"
            + styles
            + "</Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns='"
            + MAIN
            + "' xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
            + "<workbookPr date1904='"
            + from1904
            + "'/><sheets>"
            + sheets
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    Map<String, String> whole = new LinkedHashMap<>(parts);
    additions.forEach((tag, xml) -> whole.replaceAll((name, part) -> part.replace(tag, tag + xml)));
    return zip(whole);
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}

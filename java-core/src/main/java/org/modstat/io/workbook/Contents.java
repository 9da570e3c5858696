package org.modstat.io.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** What a workbook's sheets share: their list, the texts, and the formats of cells. */
final class Contents {
  record Sheet(String name, String part, boolean visible) {}

  final List<Sheet> sheets = new ArrayList<>();
  final List<String> texts = new ArrayList<>();
  final List<CellText.Shown> styles = new ArrayList<>();
  boolean from1904;
  boolean awaitsCalculation;
  boolean hasFractions;

  Contents(Archive archive) throws IOException, XMLStreamException {
    Map<String, String> targets = new HashMap<>();
    for (Xml links = archive.open("workbook\\d*\\.xml\\.rels");
        links.finds("Relationship", null); ) {
      targets.put(links.attribute("Id", ""), links.attribute("Target", ""));
    }
    Xml book = archive.open("workbook\\d*\\.xml");
    for (String name; (name = book.nextIn(null)) != null; ) {
      from1904 |= book.flag("date1904");
      awaitsCalculation |= book.flag("fullCalcOnLoad");
      if (name.equals("sheet")) {
        String part = targets.get(book.attribute("id", "")).replaceFirst("^[./]+", "");
        sheets.add(
            new Sheet(
                book.attribute("name", ""),
                part,
                book.attribute("state", "visible").equals("visible")));
      }
    }
    for (Xml shared = archive.open("sharedstrings\\d*\\.xml");
        shared != null && shared.finds("si", null); ) {
      texts.add(shared.runs("si"));
    }
    Xml formats = archive.open("styles\\d*\\.xml");
    Map<String, String> patterns = new HashMap<>();
    // Formats elsewhere in that part are those of tables and conditions, and no cell's own.
    for (String name; formats != null && (name = formats.nextIn(null)) != null; ) {
      while (name.equals("numFmts") && formats.finds("numFmt", name)) {
        patterns.put(formats.attribute("numFmtId", ""), formats.attribute("formatCode", ""));
      }
      while (name.equals("cellXfs") && formats.finds("xf", name)) {
        String id = formats.attribute("numFmtId", "0");
        hasFractions |= id.equals("47") || patterns.getOrDefault(id, "").matches("(?i).*s[.,]0.*");
        styles.add(CellText.shown(Integer.parseInt(id), patterns.get(id)));
      }
    }
  }
}

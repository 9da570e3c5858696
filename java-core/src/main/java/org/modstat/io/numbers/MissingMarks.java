package org.modstat.io.numbers;

import java.util.Locale;
import java.util.Set;

/** The marks that stand for a missing value. */
public final class MissingMarks {
  private static final int LONGEST = 16;

  private static final Set<String> WORDS =
      Set.of(
          ("na|n/a|n.a.|n.a|<na>|(na)|nan|-nan|nat|null|none|missing|undefined|nd|n.d.|n/d|no data|not available"
                  + "|k.a.|\\n|#n/a|#n/a n/a|#na|#nv|#n/d|#n/b|[x]|[c]|[z]")
              .split("\\|"));

  private static final String SIGNS = ".-*:?_/\u2013\u2014\u2026\u2212";

  private MissingMarks() {}

  public static boolean isUsual(String cell) {
    int signs = 0;
    while (signs < cell.length() && SIGNS.indexOf(cell.charAt(signs)) >= 0) {
      signs++;
    }
    if (signs == cell.length()) {
      return true;
    }
    // Eurostat gives the reason after its mark, as in ": c".
    boolean flagged = cell.startsWith(": ") && cell.length() <= 5 && NumberText.digits(cell) == 0;
    // A spreadsheet's errors, such as #DIV/0! and #SPILL!, in any language.
    boolean error = cell.startsWith("#") && cell.matches("#[\\p{L}/0]+[!?]");
    return flagged
        || error
        || (cell.length() <= LONGEST && WORDS.contains(cell.toLowerCase(Locale.ROOT)));
  }
}

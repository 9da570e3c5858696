package org.modstat.io.numbers;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the marks for a missing value that a line of prose declares, as in "-1 = no data". */
public final class MarkWording {
  /** How firmly a line ties a mark to missing values, from least to most. */
  public enum Tie {
    /** The mark is only mentioned, or may be a count or the number of a footnote. */
    LOOSE,
    /** "Missing: 0", which is a mark unless the file is counting. */
    TERSE,
    /** The words leave no doubt. */
    FIRM
  }

  /** A number that a clause ties to missing values. */
  public record Mention(double number, Tie tie, String clause) {}

  private static final int MAX_TERMS = 16;

  // Rows of data hold these too, so they count only where a sentence defines something by them.
  private static final String CELL_WORDS = "(?:invalid|undef(?:ined)?|unknown|null|n/a|nan?)";

  private static final Pattern MISSING =
      Pattern.compile(
          "(?<![a-z])(?:missing|no[ _-]?data|fill[ _]?value|bad[ _]?value|(?:not |un)available"
              + "|not (?:measured|observed|recorded|reported)|no (?:value|observation|measurement|reading|record)s?"
              + "|fehl[a-z]*|keine? (?:werte?|daten|messung|angabe)|nicht verfugbar|manquante?s?|non disponible"
              + "|sin datos?|faltantes?|mancant[ei]|ontbrek[a-z]*"
              + ("|" + CELL_WORDS + "(?=\\s*[:=]|[ _.](?:values?|strings|data|is|are)\\b)")
              + ("|(?<=(?:[:=]|\\b(?:as|is|means|denotes|indicates))[\\s\"']{0,3})"
                  + CELL_WORDS
                  + "(?![a-z]))"));

  // Neither part of a date or a range, nor a percentage.
  private static final String NUMBER =
      "(?<![\\w./-])[-+]?(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:e[-+]?\\d++)?(?![\\w%/]|[-:.]\\d)";
  private static final Pattern NUMBERS = Pattern.compile(NUMBER);

  // A comma or semicolon beside a bare number belongs to a list, or parts the cells of a legend.
  private static final Pattern CLAUSE_END =
      Pattern.compile(
          "(?<!^[\\s\"#]{0,4}-?[\\d.]{1,20}\"?)[,;](?![\\s\"]*+"
              + NUMBER
              + "[\\s\".)]*+(?:[,;]|or |and |$))|\\. ");

  private static final String OTHER_MARKS = "(?:[\\s\"',;]|or |and |" + NUMBER + ")*+";
  private static final Pattern VERB_BEFORE =
      Pattern.compile(
          "\\b(?:as|by|with|is|are|set to|value of|coded|marked|flagged|durch|mit|als|par):?"
              + OTHER_MARKS
              + "$");
  private static final Pattern NOUN_BEFORE =
      Pattern.compile(
          "(?:[ _-]?data)?(?<noun>(?:[ _-]?(?:value|code|flag|marker|mark|indicator|symbol)\\b)*+)[\\s:=(]*+"
              + OTHER_MARKS);
  private static final Pattern SIGN_BEFORE = Pattern.compile("[:=]" + OTHER_MARKS + "$");
  private static final Pattern VERB_AFTER =
      Pattern.compile(
          OTHER_MARKS
              + "(?:=|(?:means?|denotes?|indicates?|marks?|stands?|represents?|signif[a-z]+|is|for|if|where|when|bedeutet)\\b)\\D*");
  private static final Pattern COUNTING =
      Pattern.compile(
          "(?:\\b(?:number|count|total|percent|share|max|maximum|anzahl)\\b.*|\\bn[ _]|%\\s*|\\b(?:rows|days|months|years|records|cells) )$");
  private static final Pattern COMPARING =
      Pattern.compile("(?:\\b(?:below|above|under|over|than|between|from)|[<>]=?)\\s*$");
  private static final Pattern SUMMARY =
      Pattern.compile(
          "\\b(?:rows|records|observations|valid|count|n|mean|total|sum|min|max)[\\s:=,;\"]+-?\\d|\\d (?:rows|records|observations)");
  private static final Pattern CODE = Pattern.compile("(?<![\\w.-])\\d\\s*=");

  private final List<String> clauses = new ArrayList<>();
  private final boolean explainsFlags;

  /** The line must be folded, and have decimal points. */
  public MarkWording(String line) {
    for (String clause : MISSING.matcher(line).find() ? CLAUSE_END.split(line) : new String[0]) {
      if (MISSING.matcher(clause).find() && isSentence(clause)) {
        clauses.add(clause);
      }
    }
    // In "0=valid; 1=suspect; 9=missing" the numbers are the codes of a column of flags.
    explainsFlags = !clauses.isEmpty() && CODE.matcher(line).results().count() > clauses.size();
  }

  // Each number is compared with each word for missing, which in a row of data would take long.
  private static boolean isSentence(String clause) {
    return NUMBERS.matcher(clause).results().count() + MISSING.matcher(clause).results().count()
        <= MAX_TERMS;
  }

  /** Whether the line speaks of missing values at all. */
  public boolean speaksOfMissing() {
    return !clauses.isEmpty();
  }

  /** Whether a folded line counts or sums up the data, so that "missing: 0" near it may too. */
  public static boolean summarises(String line) {
    return SUMMARY.matcher(line).find();
  }

  /** Every number in a text. */
  public static List<Double> numbersIn(String text) {
    return NUMBERS.matcher(text).results().map(found -> Double.valueOf(found.group())).toList();
  }

  /** The numbers that may be marks. */
  public List<Mention> numbers() {
    List<Mention> mentions = new ArrayList<>();
    for (String clause : clauses) {
      for (Matcher found = NUMBERS.matcher(clause); found.find(); ) {
        boolean countable = NumberText.digits(found.group()) == found.group().length();
        Tie tie = tie(clause, found.start(), found.end(), countable);
        if (tie != null && !(countable && explainsFlags)) {
          mentions.add(new Mention(Double.parseDouble(found.group()), tie, clause));
        }
      }
    }
    return mentions;
  }

  /** Whether the line declares a folded text such as "m" to be a mark. */
  public boolean declares(String mark) {
    Pattern alone = Pattern.compile("(?<![\\w/])" + Pattern.quote(mark) + "(?![\\w/])");
    for (String clause : clauses) {
      for (Matcher found = alone.matcher(clause); found.find(); ) {
        if (tie(clause, found.start(), found.end(), false) == Tie.FIRM) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * How a span of a clause is tied to its word for missing; null if it is plainly something else.
   */
  private static Tie tie(String clause, int start, int end, boolean countable) {
    if (COMPARING.matcher(clause.substring(0, start)).find()) {
      return null;
    }
    Tie best = countable ? null : Tie.LOOSE;
    for (Matcher word = MISSING.matcher(clause); word.find(); ) {
      Tie tie = null;
      if (word.end() <= start) {
        boolean counting = countable && COUNTING.matcher(clause.substring(0, word.start())).find();
        tie = afterWord(clause.substring(word.end(), start), countable, counting);
      } else if (end <= word.start()) {
        boolean zero = clause.substring(start, end).equals("0");
        tie = beforeWord(clause.substring(end, word.start()), word.group(), countable, zero);
      }
      best = best == null || (tie != null && tie.compareTo(best) > 0) ? tie : best;
    }
    return best;
  }

  private static Tie afterWord(String between, boolean countable, boolean counting) {
    if (counting) {
      return null;
    }
    if (VERB_BEFORE.matcher(between).find()) {
      return Tie.FIRM;
    }
    Matcher noun = NOUN_BEFORE.matcher(between);
    if (noun.matches()) {
      return countable && noun.group("noun").isEmpty() ? Tie.TERSE : Tie.FIRM;
    }
    if (SIGN_BEFORE.matcher(between).find()) {
      return countable ? Tie.LOOSE : Tie.FIRM;
    }
    return null;
  }

  private static Tie beforeWord(String between, String word, boolean countable, boolean zero) {
    if (VERB_AFTER.matcher(between).matches()) {
      return Tie.FIRM;
    }
    if (!between.matches("[\\s\"':,;(-]*+")) {
      return null;
    }
    // "3 missing" counts, and "1 No data" may be a footnote. No footnote has the number 0.
    boolean counts = between.isBlank() && word.equals("missing");
    return !countable || (zero && !counts) ? Tie.FIRM : Tie.LOOSE;
  }
}

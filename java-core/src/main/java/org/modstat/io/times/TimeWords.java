package org.modstat.io.times;

import java.util.List;
import org.modstat.io.text.Words;

/** The words for months and for columns of times, in the main European languages. */
public final class TimeWords {
  private static final String[] MONTHS = {
    "january jan januar janner janvier janv enero ene gennaio gen januari janeiro",
    "february feb februar fevrier fevr fev febrero febbraio februari fevereiro",
    "march mar marz maerz mrz mars marzo maart mrt marco",
    "april apr avril avr abril abr aprile",
    "may mai mayo maggio mag mei maio maj",
    "june jun juni juin junio giugno giu junho",
    "july jul juli juillet juil julio luglio lug julho",
    "august aug aout agosto ago augustus",
    "september sep sept septembre septiembre settembre set setembro",
    "october oct oktober okt octobre octubre ottobre ott outubro out",
    "november nov novembre noviembre novembro",
    "december dec dezember dez decembre diciembre dic dicembre dezembro"
  };

  private static final String FILLERS =
      "st nd rd th er of de mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday";

  private static final String TIMES =
      "date datum fecha datetime timestamp time period periode periodo zeit zeitpunkt zeitraum yyyymmdd yyyymm epoch";

  private TimeWords() {}

  /** The month, from 1, that a folded word names, or 0. */
  public static int month(String word) {
    for (int i = 0; i < MONTHS.length && word.length() > 2; i++) {
      if (Words.among(word, MONTHS[i])) {
        return i + 1;
      }
    }
    return 0;
  }

  static boolean isFillerInDate(String word) {
    return Words.among(word, FILLERS);
  }

  public static boolean namesTime(String name) {
    List<String> words = Words.of(name);
    return Words.atEitherEnd(words, TIMES)
        || TimePart.named(name) != null
        || (words.size() == 1 && Words.among(words.get(0), "t ts ds dt step tempo temps tiempo"));
  }

  /** Whether a column of this name divides the year in a way that the calendar does not. */
  public static boolean namesSeason(String name) {
    return Words.among(
        Words.fold(name), "season seas saison jahreszeit stagione temporada seizoen term");
  }

  /** Whether a column of this name says when something happened within each row's period. */
  public static boolean namesEvent(String name) {
    for (String word : Words.of(name)) {
      if (Words.among(
          word, "peak max maximum min minimum high low release released revised updated")) {
        return true;
      }
    }
    return false;
  }

  public static boolean namesDate(String name) {
    return Words.atEitherEnd(Words.of(name), "date datum fecha datetime timestamp");
  }
}

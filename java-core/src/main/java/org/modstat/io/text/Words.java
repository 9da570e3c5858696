package org.modstat.io.text;

import java.text.Normalizer;
import java.util.List;

/** Compares words whatever their case and accents, and knows those for identifiers and totals. */
public final class Words {
  private static final String IDENTIFIERS =
      "id ids identifier uid code cd nr station stn flag flags qc qn qa quality status rownames unnamed lat"
          + " lon latitude longitude decimals footnote footnotes";

  private static final String TOTALS =
      "total totals subtotal sum mean average avg median gesamt insgesamt summe mittelwert moyenne totale totaal";

  private Words() {}

  /** Whether a list of words, separated by spaces, holds the word. */
  public static boolean among(String word, String list) {
    if (word.isEmpty() || word.indexOf(' ') >= 0) {
      return false;
    }
    for (int at = list.indexOf(word); at >= 0; at = list.indexOf(word, at + 1)) {
      int end = at + word.length();
      if ((at == 0 || list.charAt(at - 1) == ' ')
          && (end == list.length() || list.charAt(end) == ' ')) {
        return true;
      }
    }
    return false;
  }

  /** Lower case, without accents, and with single spaces. */
  public static String fold(String text) {
    String plain = text;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        plain = Normalizer.normalize(text, Normalizer.Form.NFKD);
        break;
      }
    }
    StringBuilder folded = new StringBuilder();
    for (char c : plain.trim().toCharArray()) {
      if (c > ' ' && (c < '\u0300' || c > '\u036F')) {
        folded.append(Character.toLowerCase(c));
      } else if (c <= ' ' && !folded.isEmpty() && folded.charAt(folded.length() - 1) != ' ') {
        folded.append(' ');
      }
    }
    return folded.toString();
  }

  /**
   * The folded words of a name such as "MESS_DATUM" or "stationId"; one empty word if it has none.
   */
  public static List<String> of(String name) {
    StringBuilder spaced = new StringBuilder();
    char previous = ' ';
    for (char c : name.toCharArray()) {
      if (Character.isUpperCase(c) && Character.isLowerCase(previous)) {
        spaced.append(' ');
      }
      spaced.append(c > 127 || Character.isLetterOrDigit(c) ? c : ' ');
      previous = c;
    }
    return List.of(fold(spaced.toString()).split(" "));
  }

  public static boolean namesIdentifier(String name) {
    List<String> words = of(name);
    return atEitherEnd(words, IDENTIFIERS) || (words.size() == 2 && words.get(1).equals("no"));
  }

  public static boolean namesTotal(String cell) {
    return cell.length() < 40 && atEitherEnd(of(cell), TOTALS);
  }

  /** Whether the first or the last of the words is in a list. */
  public static boolean atEitherEnd(List<String> words, String list) {
    return among(words.get(0), list) || among(words.get(words.size() - 1), list);
  }
}

package org.modstat.cli;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.modstat.operations.Operations;
import org.modstat.operations.Option;

/** The engine's messages spell options as R and Python do. This respells them as flags. */
final class Spelling {
  private static final String COMPOUND = options(name -> name.contains("_"));

  // Messages write "n = 100" of the data, and not of an option.
  private static final String SIMPLE = options(name -> !name.contains("_") && !name.equals("n"));

  // Quoted text comes first and is left alone, because it is the user's.
  private static final Pattern MENTION =
      Pattern.compile(
          "\"[^\"\\n]*\"|--[a-z]+[ =]'[^'\\n]*+(?:'\\\\''[^'\\n]*+)*+'"
              + ("|\\b(?<option>" + COMPOUND + "|" + SIMPLE + ") = (?:\"(?<word>[^\"\\n]*)\")?")
              + ("|\\b(?<bare>" + COMPOUND + "|(?<=Pass |both )(?:breaks|weights))\\b")
              + ("|\\b(?<function>"
                  + functions()
                  + ")\\b(?:\\(\\))?|(?<summary>\\bsummary\\(\\))"));

  private Spelling() {}

  private static String options(Predicate<String> wanted) {
    return Operations.all().stream()
        .flatMap(operation -> operation.options().stream())
        .filter(option -> option.shape() != Option.Shape.SWITCH)
        .map(Option::name)
        .filter(wanted)
        .distinct()
        .collect(Collectors.joining("|"));
  }

  /** One whose name is a plain word is meant only where it is called. */
  private static String functions() {
    return Operations.all().stream()
        .map(each -> each.name() + (each.name().contains("_") ? "" : "(?=\\()"))
        .collect(Collectors.joining("|"));
  }

  static String hyphenated(String name) {
    return name.replace('_', '-');
  }

  static String asFlags(String message) {
    return MENTION
        .matcher(message)
        .replaceAll(found -> Matcher.quoteReplacement(respell((Matcher) found)));
  }

  private static String respell(Matcher found) {
    if (found.group("option") != null) {
      return "--"
          + hyphenated(found.group("option"))
          + " "
          + (found.group("word") == null ? "" : found.group("word"));
    }
    if (found.group("bare") != null) {
      return "--" + hyphenated(found.group("bare"));
    }
    if (found.group("summary") != null) {
      return "--details";
    }
    return found.group("function") == null ? found.group() : hyphenated(found.group("function"));
  }
}

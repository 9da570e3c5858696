package org.modstat.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.modstat.core.Checks;
import org.modstat.core.InputException;
import org.modstat.core.Missing;
import org.modstat.core.Series;
import org.modstat.core.Text;
import org.modstat.inference.Design;
import org.modstat.resampling.Settings;

/**
 * The options of one call, checked as they are read. A value is a Double, a String, a Boolean, a
 * double[] or a List of the first three; an option that is absent or null keeps its default.
 */
final class Options {
  private final Map<String, Object> values;

  Options(Map<String, Object> values) {
    this.values = values;
  }

  void requireAmong(List<Option> known, String operation) {
    List<String> names = new ArrayList<>();
    for (Option option : known) {
      names.add(option.name());
    }
    for (String name : values.keySet()) {
      if (has(name) && !names.contains(name)) {
        throw new InputException(
            operation
                + " has no option "
                + Text.quoted(name)
                + ". Its options are "
                + Text.list(names, "and")
                + ".");
      }
    }
  }

  boolean has(String name) {
    return values.get(name) != null;
  }

  /** Applies the common options, but for the block length, which a study takes as a list. */
  Settings settings(Settings defaults) {
    return others(integer(defaults, "replicates", Settings::withReplicates));
  }

  /** The same for a method on a series, whose replicates may be "auto". */
  Settings settingsOrAuto(Settings defaults) {
    if (has("replicates") && single("replicates") instanceof Double) {
      if (has("max_replicates")) {
        throw new InputException(
            "A fixed number of replicates has no cap. Pass replicates = \"auto\", or leave out max_replicates.");
      }
      return settings(defaults);
    }
    Settings settings = defaults;
    if (has("replicates")) {
      if (!(single("replicates") instanceof String word && word.equalsIgnoreCase("auto"))) {
        throw wrongType("replicates", single("replicates"), "a whole number, or \"auto\"");
      }
      settings = settings.withAutoReplicates();
    }
    return others(integer(settings, "max_replicates", Settings::withMaxReplicates));
  }

  private Settings others(Settings defaults) {
    Settings settings = defaults;
    settings = has("seed") ? settings.withSeed((long) whole("seed", single("seed"))) : settings;
    settings = has("threads") ? settings.withThreads(integer("threads")) : settings;
    settings = has("season") ? season(settings) : settings;
    return has("missing") ? settings.withMissing(choice("missing", Missing.values())) : settings;
  }

  private Settings season(Settings settings) {
    if (isNumeric("season")) {
      return settings.withSeason(numbers("season"));
    }
    Object word = list("season").size() == 1 ? single("season") : list("season");
    if (word instanceof String text
        && List.of("auto", "none").contains(text.toLowerCase(Locale.ROOT))) {
      return text.equalsIgnoreCase("none") ? settings.withSeason() : settings;
    }
    throw wrongType("season", word, "\"auto\", \"none\", or periods in observations, such as 12");
  }

  <T> T words(T target, String name, BiFunction<T, String[], T> with) {
    if (!has(name)) {
      return target;
    }
    for (Object value : list(name)) {
      if (!(value instanceof String)) {
        throw wrongType(name, value, "names");
      }
    }
    return with.apply(target, list(name).stream().map(String.class::cast).toArray(String[]::new));
  }

  <T> T number(T target, String name, BiFunction<T, Double, T> with) {
    return has(name) ? with.apply(target, number(name, single(name))) : target;
  }

  <T> T integer(T target, String name, BiFunction<T, Integer, T> with) {
    return has(name) ? with.apply(target, integer(name)) : target;
  }

  <T> T numbers(T target, String name, BiFunction<T, double[], T> with) {
    return has(name) ? with.apply(target, numbers(name)) : target;
  }

  <T> T integers(T target, String name, BiFunction<T, int[], T> with) {
    return has(name)
        ? with.apply(target, list(name).stream().mapToInt(value -> integer(name, value)).toArray())
        : target;
  }

  <T> T flag(T target, String name, BiFunction<T, Boolean, T> with) {
    if (!has(name)) {
      return target;
    }
    if (single(name) instanceof Boolean flag) {
      return with.apply(target, flag);
    }
    throw wrongType(name, single(name), "true or false");
  }

  <T, E extends Enum<E>> T choice(T target, String name, E[] choices, BiFunction<T, E, T> with) {
    return has(name) ? with.apply(target, choice(name, choices)) : target;
  }

  <E extends Enum<E>> E choice(String name, E[] choices) {
    return match(name, single(name), List.of(choices), Text::name);
  }

  <T, E extends Enum<E>> T choices(T target, String name, E[] choices, BiFunction<T, E[], T> with) {
    return has(name)
        ? with.apply(
            target, choices(name, List.of(choices), Text::name).toArray(Arrays.copyOf(choices, 0)))
        : target;
  }

  <E> List<E> choices(String name, List<E> choices, Function<E, String> spelling) {
    return list(name).stream().map(value -> match(name, value, choices, spelling)).toList();
  }

  int integer(String name) {
    return integer(name, single(name));
  }

  double[] numbers(String name) {
    return values.get(name) instanceof double[] numbers
        ? numbers
        : list(name).stream().mapToDouble(value -> number(name, value)).toArray();
  }

  /** The design as it must be with or without the intercept that the options ask for. */
  Design forIntercept(Design design) {
    return flag(design, "intercept", (given, wanted) -> wanted ? given : given.withoutIntercept());
  }

  void requireNotBoth(String one, String other) {
    if (has(one) && has(other)) {
      throw new InputException("The call has both " + one + " and " + other + ". Give only one.");
    }
  }

  boolean isNumeric(String name) {
    return values.get(name) instanceof double[]
        || list(name).stream().allMatch(Double.class::isInstance);
  }

  /** The option's values; a single value is a list of one. */
  List<?> list(String name) {
    Object value = values.get(name);
    if (value instanceof double[] numbers) {
      return Arrays.stream(numbers).boxed().toList();
    }
    return value instanceof List<?> list ? list : List.of(value);
  }

  Object single(String name) {
    List<?> list = list(name);
    if (list.size() != 1) {
      throw new InputException(name + " has " + Text.count(list.size(), "value") + ". Give one.");
    }
    return list.get(0);
  }

  /** A time, given as a label or as the series' axis holds it, as a label. */
  static String timeLabel(String name, Object time, Series series) {
    if (time instanceof Double number) {
      return series.axis().map(axis -> axis.format(number)).orElse(Text.exact(number));
    }
    if (time instanceof String label) {
      return series.axis().map(axis -> axis.respell(label)).orElse(label);
    }
    throw wrongType(name, time, "times of the series");
  }

  private static <E> E match(
      String name, Object value, List<E> choices, Function<E, String> spelling) {
    for (E choice : choices) {
      if (value instanceof String word && word.equalsIgnoreCase(spelling.apply(choice))) {
        return choice;
      }
    }
    throw wrongType(
        name, value, Text.list(choices.stream().map(spelling).map(Text::quoted).toList(), "or"));
  }

  private static double number(String name, Object value) {
    if (value instanceof Double number) {
      return number;
    }
    throw wrongType(name, value, "a number");
  }

  private static double whole(String name, Object value) {
    if (value instanceof Double number && number == Math.rint(number)) {
      return number;
    }
    throw wrongType(name, value, "a whole number");
  }

  private static int integer(String name, Object value) {
    double number = whole(name, value);
    if (Math.abs(number) > Integer.MAX_VALUE) {
      throw Checks.outOfRange(name, number, "a much smaller whole number");
    }
    return (int) number;
  }

  static InputException wrongType(String name, Object value, String wanted) {
    String shown =
        value instanceof Double number
            ? Text.exact(number)
            : value instanceof String word ? Text.quoted(word) : String.valueOf(value);
    return new InputException(name + " = " + shown + " is not valid. Give " + wanted + ".");
  }
}

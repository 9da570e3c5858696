package org.modstat.io.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.times.DateOrder;
import org.modstat.io.times.Frequency;

/** What to read from a file, and what settles its ambiguities. Instances are immutable. */
public final class ReadOptions {
  private List<String> columns = List.of();
  private List<String> covariates = List.of();
  private String time;
  private List<String> missingMarks = List.of();
  private Transform transform = Transform.NONE;
  private List<String> realValues = List.of();
  private List<String> conditions = List.of();
  private String encoding;
  private String delimiter;
  private String decimal;
  private DateOrder dateOrder;
  private Frequency frequency;
  private Integer header;
  private int skip;
  private int skipFooter;
  private String sheet;
  private boolean newestFirst;

  private ReadOptions() {}

  /** Options that leave everything to the reader. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /** The value columns, each a name or a number from 1. With none, the one plausible is read. */
  public ReadOptions withColumns(List<String> columns) {
    return with(copy -> copy.columns = List.copyOf(columns));
  }

  /** Further numeric columns, which are neither transformed nor taken for the value column. */
  public ReadOptions withCovariates(List<String> covariates) {
    return with(copy -> copy.covariates = List.copyOf(covariates));
  }

  /** The time column, several as in "year,month", or "none". Null leaves it to the reader. */
  public ReadOptions withTime(String time) {
    return with(copy -> copy.time = time);
  }

  /** Marks for a missing value, besides the usual ones. */
  public ReadOptions withMissingMarks(List<String> missingMarks) {
    return with(copy -> copy.missingMarks = List.copyOf(missingMarks));
  }

  /** What is done to the value columns. */
  public ReadOptions withTransform(Transform transform) {
    return with(copy -> copy.transform = transform);
  }

  /** Numbers such as -999 that are data, though they look like marks for a missing value. */
  public ReadOptions withRealValues(List<String> realValues) {
    for (String value : realValues) {
      if (NumberText.parse(value) == null) {
        throw new InputException("--keep must be a number, not " + Text.quoted(value) + ".");
      }
    }
    return with(copy -> copy.realValues = List.copyOf(realValues));
  }

  /** Conditions such as "geo=DE" that a row must meet to be read. */
  public ReadOptions withConditions(List<String> conditions) {
    return with(copy -> copy.conditions = List.copyOf(conditions));
  }

  /** The name of the character set. Null leaves it to the reader. */
  public ReadOptions withEncoding(String encoding) {
    return with(copy -> copy.encoding = encoding);
  }

  /** One character, "tab", "space" or "none". Null leaves it to the reader. */
  public ReadOptions withDelimiter(String delimiter) {
    return with(copy -> copy.delimiter = delimiter);
  }

  /** The decimal mark, "point" or "comma". Null leaves it to the reader. */
  public ReadOptions withDecimal(String decimal) {
    return with(
        copy ->
            copy.decimal =
                oneOf(
                    ".".equals(decimal) ? "point" : ",".equals(decimal) ? "comma" : decimal,
                    "--decimal",
                    List.of("point", "comma")));
  }

  /** The order of a date's parts: "dmy", "mdy" or "ymd". Null leaves it to the reader. */
  public ReadOptions withDateOrder(String dateOrder) {
    return with(copy -> copy.dateOrder = constant(dateOrder, "--date-order", DateOrder.values()));
  }

  /**
   * Which rows to read where frequencies are mixed: "year", "half-year", "quarter", "month" or
   * "day".
   */
  public ReadOptions withFrequency(String frequency) {
    return with(copy -> copy.frequency = constant(frequency, "--frequency", Frequency.values()));
  }

  /** The line of the column names, from 1, or 0 for none. Null leaves it to the reader. */
  public ReadOptions withHeader(Integer header) {
    return with(copy -> copy.header = header == null ? null : notNegative(header, "--header"));
  }

  /** The number of lines to ignore at the top of the file, apart from a named header. */
  public ReadOptions withSkip(int skip) {
    return with(copy -> copy.skip = notNegative(skip, "--skip"));
  }

  /** The number of lines to ignore at the end of the file. */
  public ReadOptions withSkipFooter(int skipFooter) {
    return with(copy -> copy.skipFooter = notNegative(skipFooter, "--skip-footer"));
  }

  /** A workbook's sheet, by name or number from 1. Null leaves it to the reader. */
  public ReadOptions withSheet(String sheet) {
    return with(copy -> copy.sheet = sheet);
  }

  /** Whether rows that have no times to show their order run from the newest to the oldest. */
  public ReadOptions withNewestFirst(boolean newestFirst) {
    return with(copy -> copy.newestFirst = newestFirst);
  }

  public String sheet() {
    return sheet;
  }

  public boolean newestFirst() {
    return newestFirst;
  }

  public List<String> columns() {
    return columns;
  }

  public List<String> covariates() {
    return covariates;
  }

  public String time() {
    return time;
  }

  public List<String> missingMarks() {
    return missingMarks;
  }

  public Transform transform() {
    return transform;
  }

  public List<String> realValues() {
    return realValues;
  }

  public List<String> conditions() {
    return conditions;
  }

  public String encoding() {
    return encoding;
  }

  public String delimiter() {
    return delimiter;
  }

  public String decimal() {
    return decimal;
  }

  public DateOrder dateOrder() {
    return dateOrder;
  }

  public Frequency frequency() {
    return frequency;
  }

  public Integer header() {
    return header;
  }

  public int skip() {
    return skip;
  }

  public int skipFooter() {
    return skipFooter;
  }

  private static String oneOf(String value, String flag, List<String> choices) {
    String choice = value == null ? null : value.toLowerCase(Locale.ROOT);
    if (choice != null && !choices.contains(choice)) {
      throw new InputException(
          flag + " must be " + Text.list(choices, "or") + ", not " + Text.quoted(value) + ".");
    }
    return choice;
  }

  @SafeVarargs
  private static <E extends Enum<E>> E constant(String value, String flag, E... choices) {
    if (value == null) {
      return null;
    }
    List<String> names = new ArrayList<>();
    for (E choice : choices) {
      names.add(Text.name(choice));
    }
    return choices[names.indexOf(oneOf(value, flag, names))];
  }

  private static int notNegative(int value, String flag) {
    if (value < 0) {
      throw new InputException(flag + " must be 0 or more, not " + value + ".");
    }
    return value;
  }

  private ReadOptions with(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.columns = columns;
    copy.covariates = covariates;
    copy.time = time;
    copy.missingMarks = missingMarks;
    copy.transform = transform;
    copy.realValues = realValues;
    copy.conditions = conditions;
    copy.encoding = encoding;
    copy.delimiter = delimiter;
    copy.decimal = decimal;
    copy.dateOrder = dateOrder;
    copy.frequency = frequency;
    copy.header = header;
    copy.skip = skip;
    copy.skipFooter = skipFooter;
    copy.sheet = sheet;
    copy.newestFirst = newestFirst;
    change.accept(copy);
    return copy;
  }
}

package org.modstat.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.modstat.core.InputException;
import org.modstat.core.Internal;
import org.modstat.core.Missing;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Text;
import org.modstat.core.TimeAxis;

/** The named covariates of a regression, without the intercept. NaN marks a missing value. */
public final class Design {
  private final List<String> names;
  private final List<Series> columns;

  private final List<Factor> factors;

  /** A covariate of categories: the names of its dummies, and the one that was left out. */
  private record Factor(String name, List<String> dummies, String baseline, Series ofBaseline) {}

  private Design(List<String> names, List<Series> columns, List<Factor> factors) {
    this.factors = factors;
    this.names = names;
    this.columns = columns;
  }

  /** A design with no covariates yet. */
  public static Design empty() {
    return new Design(List.of(), List.of(), List.of());
  }

  /** With one more covariate. */
  public Design with(String name, double[] values) {
    return with(name, Series.of(values));
  }

  /** With one more covariate. If it and the response both have times, they must be the same. */
  public Design with(String name, Series values) {
    if (names.contains(name)) {
      throw new InputException(
          "The design has two columns named " + Text.quoted(name) + ". Rename or remove one.");
    }
    List<String> moreNames = new ArrayList<>(names);
    List<Series> moreColumns = new ArrayList<>(columns);
    moreNames.add(name);
    moreColumns.add(values);
    return new Design(List.copyOf(moreNames), List.copyOf(moreColumns), factors);
  }

  /**
   * With a dummy for each category that occurs but the first, named as R would name it.
   *
   * @param codes the index of each observation's level
   * @param inOrder whether the levels have an order of their own; if not, they are sorted
   */
  @Internal
  public Design withCategories(String name, Series codes, List<String> levels, boolean inOrder) {
    List<Integer> used =
        Arrays.stream(codes.values())
            .filter(code -> code >= 0)
            .distinct()
            .mapToObj(code -> (int) code)
            .sorted(
                inOrder
                    ? Comparator.naturalOrder()
                    : Comparator.comparing(levels::get, String.CASE_INSENSITIVE_ORDER))
            .toList();
    if (used.size() < 2 || 4 * used.size() > codes.length()) {
      throw new InputException(
          "Column "
              + Text.quoted(name)
              + " is text with "
              + Text.count(used.size(), "different value")
              + ", which is too "
              + (used.size() < 2 ? "few" : "many")
              + " for categories. Convert it if it holds numbers, and otherwise leave it out.");
    }
    Design design = this;
    for (int level : used.subList(1, used.size())) {
      design = design.with(name + levels.get(level), dummy(codes, level));
    }
    Factor factor =
        new Factor(
            name,
            design.names.subList(names.size(), design.names.size()),
            name + levels.get(used.get(0)),
            dummy(codes, used.get(0)));
    return new Design(
        design.names, design.columns, Stream.concat(factors.stream(), Stream.of(factor)).toList());
  }

  private static Series dummy(Series codes, int level) {
    return Series.of(
        Arrays.stream(codes.values())
            .map(code -> Double.isNaN(code) ? code : code == level ? 1 : 0)
            .toArray(),
        codes.axis().orElse(null));
  }

  /** For a regression with no intercept, in which the first categories all need a dummy. */
  @Internal
  public Design withoutIntercept() {
    if (factors.isEmpty()) {
      return this;
    }
    Factor first = factors.get(0);
    Design design = with(first.baseline, first.ofBaseline);
    List<Factor> all = new ArrayList<>(factors);
    all.set(
        0,
        new Factor(
            first.name,
            Stream.concat(first.dummies.stream(), Stream.of(first.baseline)).toList(),
            null,
            null));
    return new Design(design.names, design.columns, all);
  }

  /** The columns of some covariates, where one of categories has several. */
  @Internal
  public String[] columnsOf(String... covariates) {
    return Arrays.stream(covariates)
        .flatMap(
            name ->
                factors.stream()
                    .filter(each -> each.name.equals(name))
                    .findFirst()
                    .map(Factor::dummies)
                    .orElse(List.of(name))
                    .stream())
        .toArray(String[]::new);
  }

  /** The names of the covariates, in order. */
  public List<String> names() {
    return names;
  }

  /** The rows in which the response and every covariate are present. */
  Sample completeRows(Series response, Missing missing) {
    double[] values = response.values();
    for (int c = 0; c < columns.size(); c++) {
      requireAligned(c, response);
      for (int i = 0; i < values.length; i++) {
        if (Double.isInfinite(columns.get(c).value(i))) {
          throw badValue(c, "an infinite", response, i, "Correct it, or mark it as missing.");
        }
        if (Double.isNaN(columns.get(c).value(i)) && !Double.isInfinite(values[i])) {
          values[i] = Double.NaN;
        }
      }
    }
    Series complete = Series.of(values, response.axis().orElse(null));
    Sample sample = Sample.of(complete, Missing.DROP);
    for (int i = sample.index(0);
        missing == Missing.ERROR && i < sample.index(sample.n() - 1);
        i++) {
      if (Double.isNaN(response.value(i))) {
        return Sample.of(complete, missing);
      }
      for (int c = 0; c < columns.size(); c++) {
        if (Double.isNaN(columns.get(c).value(i))) {
          throw badValue(c, "a missing", response, i, "Fill it, or pass missing = \"drop\".");
        }
      }
    }
    return sample;
  }

  /** The covariates at the sample's rows. */
  double[][] columns(Sample sample) {
    double[][] kept = new double[columns.size()][sample.n()];
    for (int c = 0; c < kept.length; c++) {
      for (int i = 0; i < sample.n(); i++) {
        kept[c][i] = columns.get(c).value(sample.index(i));
      }
    }
    return kept;
  }

  private void requireAligned(int c, Series response) {
    Series column = columns.get(c);
    if (column.length() != response.length()) {
      throw new InputException(
          "The response has "
              + Text.count(response.length(), "value")
              + ", but column "
              + Text.quoted(names.get(c))
              + " has "
              + Text.grouped(column.length())
              + ". Give them the same length.");
    }
    TimeAxis own = column.axis().orElse(null);
    TimeAxis other = response.axis().orElse(null);
    for (int i = 0; own != null && other != null && own != other && i < own.length(); i++) {
      boolean numeric = own.kind() == other.kind() && own.kind() != TimeAxis.Kind.TEXT;
      if (!(numeric && own.time(i) == other.time(i)) && !own.label(i).equals(other.label(i))) {
        throw new InputException(
            "The response and the design have different time indexes: observation "
                + (i + 1)
                + " is at "
                + other.label(i)
                + " in the response and at "
                + own.label(i)
                + " in the design. Align them first.");
      }
    }
  }

  private InputException badValue(int c, String kind, Series response, int i, String remedy) {
    return new InputException(
        "Column "
            + Text.quoted(names.get(c))
            + " has "
            + kind
            + " value at "
            + response.observation(i).describe()
            + ". "
            + remedy);
  }
}

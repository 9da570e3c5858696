package org.modstat.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.modstat.core.InputException;
import org.modstat.core.Progress;
import org.modstat.core.Series;
import org.modstat.inference.Design;
import org.modstat.inference.Report;
import org.modstat.plots.Fields;
import org.modstat.plots.Picture;
import org.modstat.resampling.Settings;

/**
 * An operation on a series.
 *
 * @param <R> its result in the Java API
 */
abstract class SeriesOperation<R extends Report> extends Operation {
  /** A method with its own options set, ready for a series. */
  interface Call<R> {
    R apply(Settings settings, Series series);
  }

  SeriesOperation(String name, String summary, Input input) {
    super(name, summary, input);
  }

  /** The options beyond the common ones. */
  abstract List<Option> ownOptions();

  /** Reads those options, so that a bad one stops the call and not each series. */
  abstract Call<R> configure(Options options, Design design);

  /** The result's own single values. */
  abstract List<Field<R>> scalars();

  /** Adds the result's tables and other parts. */
  abstract void addDetails(R result, Series series, Map<String, Object> fields);

  /** The panels of its plot, from those fields. */
  abstract List<Picture> plots(Fields result);

  /** The columns of the many-series form that give the answer, and so come first. */
  List<String> mainColumns() {
    return List.of();
  }

  /** The columns of the many-series form. */
  List<Field<R>> columns() {
    return scalars();
  }

  /** The columns that the many-series form adjusts for multiple testing. */
  List<Screen.Column<R>> screened() {
    return List.of();
  }

  @Override
  public List<Option> options() {
    List<Option> options = new ArrayList<>(ownOptions());
    if (!screened().isEmpty()) {
      options.add(Option.ADJUST);
      options.add(Option.MAX_REPLICATES);
    }
    options.addAll(
        List.of(
            Option.BLOCK_LENGTH,
            Option.REPLICATES_OR_AUTO,
            Option.SEED,
            Option.MISSING,
            Option.THREADS));
    return options;
  }

  @Override
  Map<String, Object> run(Request request, Options options, Progress progress) {
    Call<R> call = configure(options, request.design());
    Settings settings = settings(options, progress);
    if (settings.seed() == null && fixedSeed() != null) {
      settings = settings.withSeed(fixedSeed());
    }
    Adjustment adjustment =
        options.has("adjust") ? options.choice("adjust", Adjustment.values()) : Adjustment.BH;
    if (request.panel() == null) {
      return fields(call.apply(settings, request.series()), request.series());
    }
    if (!input().takesMany()) {
      throw new InputException(name() + " takes one series. Call it on each series in turn.");
    }
    return new Panel<>(this, options, request.design())
        .run(request.panel(), settings.seeded(), adjustment);
  }

  static Settings settings(Options options, Progress progress) {
    Settings settings = options.settingsOrAuto(Settings.defaults()).withProgress(progress);
    return options.has("block_length")
        ? settings.withBlockLength(options.integer("block_length"))
        : settings;
  }

  Map<String, Object> fields(R result, Series series) {
    Map<String, Object> fields = Results.fields(name(), result, scalars());
    addDetails(result, series, fields);
    Plots.add(fields, series, this::plots);
    return fields;
  }
}

package org.modstat.operations;

import java.util.List;
import java.util.Map;
import org.modstat.core.Progress;

/** One function of the public API, as every client reaches it. */
public abstract class Operation {
  /** The data that an operation takes. */
  public enum Input {
    NONE(false, false),
    ONE_SERIES(false, false),
    ONE_OR_MANY_SERIES(true, false),
    SERIES_AND_DESIGN(false, true),
    /** Many responses share the one design. */
    ONE_OR_MANY_SERIES_AND_DESIGN(true, true),
    /** The same, where the design is of other series, and may be left out. */
    ONE_OR_MANY_SERIES_AND_CONTROLS(true, true);

    private final boolean many;
    private final boolean design;

    Input(boolean many, boolean design) {
      this.many = many;
      this.design = design;
    }

    /** Whether there is a many-series form. */
    public boolean takesMany() {
      return many;
    }

    /** Whether there are covariates. */
    public boolean takesDesign() {
      return design;
    }
  }

  private final String name;
  private final String summary;
  private final Input input;

  protected Operation(String name, String summary, Input input) {
    this.name = name;
    this.summary = summary;
    this.input = input;
  }

  /** The name in R and Python. */
  public String name() {
    return name;
  }

  /** One sentence for the help. */
  public String summary() {
    return summary;
  }

  /** The data it takes. */
  public Input input() {
    return input;
  }

  /** The seed of a call that gives none, or null if one is to be drawn. */
  public Long fixedSeed() {
    return null;
  }

  /** Every option it takes. */
  public abstract List<Option> options();

  /**
   * Runs on the calling thread. The result's values are null, numbers, strings, booleans, {@link
   * Absent}, {@link Time}, {@link Vector}, {@link Table}, and lists and maps of these.
   */
  public Map<String, Object> run(Request request, Progress progress) {
    Options options = new Options(request.options());
    options.requireAmong(options(), name);
    return run(request, options, progress);
  }

  abstract Map<String, Object> run(Request request, Options options, Progress progress);
}

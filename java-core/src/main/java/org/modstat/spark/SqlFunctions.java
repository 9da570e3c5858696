package org.modstat.spark;

import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;
import org.modstat.core.InputException;
import org.modstat.core.Internal;
import org.modstat.operations.Operations;
import org.modstat.operations.Rows;
import org.modstat.operations.Type;
import org.modstat.resampling.Settings;

/**
 * Registers {@code modstat_change_test(series, options)}, and likewise each other function that has
 * a many-series form.
 *
 * <p>The series is an array of numbers, or of (time, value) structs, in time order. For a
 * regression, each struct's further fields are its covariates. The options are a struct such as
 * {@code named_struct('seed', 1)}, a map, or null. The result is a struct with the columns of the
 * many-series form; a series that fails has its message in {@code error}.
 */
public final class SqlFunctions {
  private SqlFunctions() {}

  /** Registers the functions. Calls that give no seed, but for a monitor, share one drawn now. */
  public static void register(SparkSession spark) {
    // Drawn here and not for each row, so that a task that Spark repeats gives the same answer.
    long seed = Settings.defaults().seeded().seed();
    for (String operation : Rows.operations()) {
      SeriesFunction function = new SeriesFunction(operation, new Rows(operation).seedOr(seed));
      spark.udf().register("modstat_" + operation, function, function.schema());
    }
  }

  /** The names of the columns that hold a time or a list of times, separated by commas. */
  @Internal
  public static String timeColumns(String operation) {
    return new Rows(operation)
        .columns().entrySet().stream()
            .filter(column -> column.getValue() == Type.TIME || column.getValue() == Type.TIMES)
            .map(Map.Entry::getKey)
            .collect(Collectors.joining(","));
  }

  /** Whether an operation has covariates. */
  @Internal
  public static boolean takesDesign(String operation) {
    return Operations.named(operation).input().takesDesign();
  }

  /** Why a call would fail for every series, or "": a driver can ask before it starts a job. */
  @Internal
  public static String refusal(String operation, Map<String, String> options) {
    try {
      new Rows(operation).check(options);
      return "";
    } catch (InputException refused) {
      return refused.getMessage();
    }
  }
}

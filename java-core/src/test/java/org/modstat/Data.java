package org.modstat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.function.Executable;
import org.modstat.core.InputException;
import org.modstat.core.Series;
import org.modstat.io.SeriesReader;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.options.Transform;

/** Series and assertions that many tests share. */
public final class Data {
  public static final Path ROOT = Path.of("..");

  private Data() {}

  public static Series nile() {
    return read(ROOT.resolve("examples/data/nile.csv"), Transform.NONE);
  }

  public static Series gdpGrowth() {
    return read(ROOT.resolve("examples/data/us-gdp.csv"), Transform.LOGDIFF);
  }

  public static Series gnpGrowth() {
    return read(reference("us-gnp.csv"), Transform.LOGDIFF);
  }

  public static Series globalTemperature() {
    return read(reference("agency/noaa_cag_global.csv"), Transform.NONE);
  }

  public static Series real(String name) {
    return read(reference("real/" + name + ".csv"), Transform.NONE);
  }

  /** One of the invented files in the tests' resources. */
  public static Series file(String name) {
    return read(Path.of("src/test/resources/files", name), Transform.NONE);
  }

  private static Path reference(String name) {
    String folder = System.getenv("MODSTAT_REFERENCE_DATA");
    assumeTrue(folder != null, "MODSTAT_REFERENCE_DATA does not name the folder with " + name);
    return Path.of(folder, name);
  }

  private static Series read(Path file, Transform transform) {
    return SeriesReader.read(file, ReadOptions.defaults().withTransform(transform))
        .columns()
        .get(0)
        .series();
  }

  public static double[] noise(long seed, int n) {
    Random random = new Random(seed);
    double[] values = new double[n];
    Arrays.setAll(values, i -> random.nextGaussian());
    return values;
  }

  public static double[] mapped(double[] values, DoubleUnaryOperator change) {
    return Arrays.stream(values).map(change).toArray();
  }

  public static double[] shifted(double[] values, int after, double size) {
    double[] shifted = values.clone();
    Arrays.setAll(shifted, i -> values[i] + (i >= after ? size : 0));
    return shifted;
  }

  /** The same series with a huge offset, upside down and huge, and tiny. */
  public static List<double[]> inOtherUnits(double[] x) {
    return List.of(mapped(x, v -> v + 1e9), mapped(x, v -> -1e150 * v), mapped(x, v -> 1e-150 * v));
  }

  public static void assertClose(double expected, double actual, double relative) {
    assertEquals(expected, actual, relative * Math.abs(expected));
  }

  public static void assertRefused(String cause, Executable call) {
    String message = assertThrows(InputException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }
}

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.modstat.core.InputException;
import org.modstat.inference.ChangeTest;
import org.modstat.inference.Design;
import org.modstat.inference.FindChanges;
import org.modstat.inference.RegressionChanges;
import org.modstat.inference.Target;

/**
 * Prints, for each design, a 1 for each series that gets the right verdict and a 0 for the rest.
 * Its arguments are the number of series, and a pattern for the names of the designs.
 */
public final class Designs {
  private interface Process extends Function<SplittableRandom, double[]> {}

  private interface Verdict {
    boolean isRight(double[] x, int seed);
  }

  /** A long series is slow, so a design has {@code cost} times fewer of them. */
  private record Case(String name, int cost, Process process, Verdict verdict) {}

  private static final ToDoubleFunction<SplittableRandom> NORMAL = SplittableRandom::nextGaussian;
  private static final ToDoubleFunction<SplittableRandom> SKEWED = r -> r.nextExponential() - 1;
  private static final ToDoubleFunction<SplittableRandom> RAIN =
      r -> r.nextDouble() < 0.15 ? r.nextExponential() : 0;
  private static final ToDoubleFunction<SplittableRandom> T3 =
      r -> r.nextGaussian() / Math.sqrt(2 * r.nextExponential() + Math.pow(r.nextGaussian(), 2));

  private static final FindChanges STEPS =
      FindChanges.withDefaults().withMaxReplicates(199).withThreads(1);
  private static final FindChanges TREND = STEPS.withModel(FindChanges.Model.TREND);
  private static final FindChanges AUTO = STEPS.withModel(FindChanges.Model.AUTO);
  private static final FindChanges VARIANCE = STEPS.withTarget(Target.VARIANCE);

  private Designs() {}

  private static Process noise(
      int n, IntToDoubleFunction phi, double theta, ToDoubleFunction<SplittableRandom> law) {
    return random -> {
      double[] x = new double[n];
      double value = 0;
      double shock = 0;
      for (int i = -200; i < n; i++) {
        double next = law.applyAsDouble(random);
        value = phi.applyAsDouble(Math.max(0, i)) * value + next + theta * shock;
        shock = next;
        x[Math.max(0, i)] = value;
      }
      return x;
    };
  }

  private static Process ar(int n, double phi) {
    return noise(n, i -> phi, 0, NORMAL);
  }

  private static Process each(Process base, IntToDoubleFunction scale, IntToDoubleFunction signal) {
    return random -> {
      double[] x = base.apply(random);
      Arrays.setAll(x, i -> x[i] * scale.applyAsDouble(i) + signal.applyAsDouble(i));
      return x;
    };
  }

  private static Process plus(Process base, IntToDoubleFunction signal) {
    return each(base, i -> 1, signal);
  }

  private static Process drift(double size, double phi, IntToDoubleFunction signal) {
    return random -> {
      double[] slow = ar(3_000, phi).apply(random);
      return plus(ar(3_000, 0), i -> size * slow[i] + signal.applyAsDouble(i)).apply(random);
    };
  }

  private static Process garch(int n, double alpha, double beta) {
    return random -> {
      double[] x = new double[n];
      double variance = 1;
      for (int i = -200; i < n; i++) {
        double value = Math.sqrt(variance) * random.nextGaussian();
        variance = 1 - alpha - beta + alpha * value * value + beta * variance;
        x[Math.max(0, i)] = value;
      }
      return x;
    };
  }

  private static Process events(int n, IntToDoubleFunction chance) {
    return random ->
        IntStream.range(0, n)
            .mapToDouble(i -> random.nextDouble() < chance.applyAsDouble(i) ? 1 : 0)
            .toArray();
  }

  private static IntToDoubleFunction rise(double size, int width) {
    return i -> size * Math.max(0, Math.min(1, (i - 56.0) / width));
  }

  private static Verdict count(FindChanges search, int least, int most) {
    return (x, seed) -> {
      int count = search.withSeed(seed).find(x).changes().size();
      return least <= count && count <= most;
    };
  }

  private static Verdict adaptive(boolean changed) {
    ChangeTest test =
        ChangeTest.withDefaults()
            .withMethod(ChangeTest.Method.ADAPTIVE)
            .withMaxReplicates(199)
            .withThreads(1);
    return (x, seed) -> test.withSeed(seed).test(x).significant() == changed;
  }

  /** The series is the noise about three covariates, and the first one's slope rises halfway. */
  private static Verdict regression(double rise, boolean changed) {
    return (x, seed) -> {
      SplittableRandom random = new SplittableRandom(~seed);
      double[][] z =
          IntStream.range(0, 3)
              .mapToObj(c -> ar(x.length, 0.7).apply(random))
              .toArray(double[][]::new);
      double[] y = x.clone();
      Arrays.setAll(y, i -> x[i] + z[0][i] * (2 * i < x.length ? 1 : 1 + rise));
      Design design = Design.empty().with("a", z[0]).with("b", z[1]).with("c", z[2]);
      RegressionChanges search =
          RegressionChanges.withDefaults().withMaxReplicates(199).withThreads(1);
      return search.withSeed(seed).find(y, design).changes().isEmpty() != changed;
    };
  }

  private static List<Case> cases() {
    Verdict none = count(STEPS, 0, 0);
    Verdict any = count(STEPS, 1, 99);
    Verdict one = count(STEPS, 1, 1);
    Process white = ar(120, 0);
    Process half = ar(120, 0.5);
    Process arma = noise(120, i -> 0.8, -0.5, NORMAL);
    Process heavy = noise(200, i -> 0.8, 0, T3);
    Process rain = noise(120, i -> 0, 0, RAIN);
    Process early = noise(120, i -> i < 36 ? 0.8 : -0.2, 0, NORMAL);
    IntToDoubleFunction a1 = i -> i < 60 ? 0.2 : 0.6;
    Process brief =
        each(noise(60, i -> i < 30 ? 0.3 : 0.8, 0, NORMAL), i -> i < 30 ? 0.2 : 0.6, i -> 0);
    IntToDoubleFunction dip = i -> i >= 57 && i < 62 ? -6 : 0;
    return List.of(
        new Case("none: independent", 1, white, none),
        new Case("none: AR(0.9)", 1, ar(120, 0.9), none),
        new Case("none: random walk", 1, ar(120, 1), none),
        new Case("none: ARMA", 1, arma, none),
        new Case("none: A1, exponential", 1, each(noise(120, i -> 0, 0, SKEWED), a1, i -> 0), none),
        new Case(
            "none: A1, AR(0.3) then AR(0.8)",
            1,
            each(noise(120, i -> i < 60 ? 0.3 : 0.8, 0, NORMAL), a1, i -> 0),
            none),
        new Case("none: short, AR(0.3) then AR(0.8)", 1, brief, none),
        new Case("none: adaptive, short, AR(0.3) then AR(0.8)", 1, brief, adaptive(false)),
        new Case("none: AR(0.8) then AR(-0.2)", 1, early, none),
        new Case("none: AR(0.5), t3", 1, noise(120, i -> 0.5, 0, T3), none),
        new Case("none: AR(0.8), t3", 1, heavy, none),
        new Case("none: rainfall", 1, rain, none),
        new Case("none: 0/1", 1, events(120, i -> 0.2), none),
        new Case("none: GARCH", 1, garch(120, 0.1, 0.85), none),
        new Case("none: slow drift 0.99", 4, drift(0.07, 0.99, i -> 0), none),
        new Case("none: slow drift 0.95", 4, drift(0.15, 0.95, i -> 0), none),
        new Case("none: trend, ARMA", 1, plus(arma, i -> 0.05 * i), count(TREND, 0, 0)),
        new Case("none: auto, ARMA", 1, plus(arma, i -> 0.05 * i), count(AUTO, 0, 0)),
        new Case("none: variance, t3", 1, noise(120, i -> 0, 0, T3), count(VARIANCE, 0, 0)),
        new Case("none: variance, GARCH", 3, garch(500, 0.3, 0.5), count(VARIANCE, 0, 0)),
        new Case("none: regression", 2, half, regression(0, false)),
        new Case("none: adaptive, ARMA", 1, arma, adaptive(false)),
        new Case("none: adaptive, t3", 1, heavy, adaptive(false)),
        new Case("none: adaptive, rainfall", 1, rain, adaptive(false)),
        new Case("none: adaptive, AR(0.8) then AR(-0.2)", 1, early, adaptive(false)),
        new Case("shift 0.7", 1, plus(white, i -> i < 40 ? 0 : 0.7), any),
        new Case("shift 0.5, A1, AR(0.5)", 1, each(half, a1, i -> i < 40 ? 0 : 0.5), any),
        new Case("shift 3.5, AR(0.8)", 1, plus(ar(120, 0.8), i -> i < 40 ? 0 : 3.5), any),
        new Case("shift 5 for the last 3", 1, plus(white, i -> i < 117 ? 0 : 5), one),
        new Case(
            "shift 1.5, three spikes",
            1,
            plus(white, i -> (i < 60 ? 0 : 1.5) + (i % 37 == 20 ? 10 : 0)),
            one),
        new Case(
            "shift 1.5, a spike of three",
            1,
            plus(white, i -> (i < 60 ? 0 : 1.5) + (i / 3 == 10 ? 10 : 0)),
            one),
        new Case(
            "shift 1, season of 12",
            1,
            plus(white, i -> (i < 60 ? 0 : 1) + 3 * Math.sin(i * Math.PI / 6)),
            one),
        new Case("shift 0.3 in 3,000", 4, drift(0, 0, i -> i < 1_000 ? 0 : 0.3), one),
        new Case("shift 3 in slow drift", 4, drift(0.07, 0.99, i -> i < 1_000 ? 0 : 3), one),
        new Case(
            "shift in rare events", 3, events(600, i -> i < 300 ? 0.02 : 0.25), count(STEPS, 0, 1)),
        new Case(
            "shifts: three uneven",
            1,
            plus(white, i -> i < 25 || (i >= 50 && i < 100) ? 0 : 1.5),
            count(STEPS, 3, 3)),
        new Case("shifts: 2 every 15", 1, plus(white, i -> 2 * (i / 15 % 2)), any),
        new Case(
            "shifts: 3 every 30", 4, plus(ar(600, 0), i -> 3 * (i / 30 % 2)), count(STEPS, 19, 19)),
        new Case(
            "shifts: bump of 2 for 30",
            4,
            plus(ar(600, 0.3), i -> i / 30 == 10 ? 2 : 0),
            count(STEPS, 2, 2)),
        new Case(
            "shifts: bump of 1 in 1,000",
            4,
            plus(ar(1_000, 0), i -> i / 333 == 1 ? 1 : 0),
            count(STEPS, 2, 2)),
        new Case("shape: rise of 4", 1, plus(half, rise(4, 6)), any),
        new Case("shape: rise of 10", 1, plus(half, rise(10, 6)), any),
        new Case("shape: rise of 30", 1, plus(half, rise(30, 6)), any),
        new Case("shape: rise of 30 is one change", 1, plus(half, rise(30, 6)), one),
        new Case("shape: dip of 6", 1, plus(half, dip), any),
        new Case(
            "shape: fading jump of 10",
            1,
            plus(half, i -> i < 57 ? 0 : Math.max(0, 10 - 0.5 * (i - 57))),
            any),
        new Case("shape: jump of 8 in a walk", 1, plus(ar(120, 1), rise(8, 1)), any),
        new Case("shape: rise of 30, auto", 1, plus(half, rise(30, 6)), count(AUTO, 1, 99)),
        new Case("shape: rise of 30, regression", 2, plus(half, rise(30, 6)), regression(0, true)),
        new Case("shape: rise of 10, adaptive", 1, plus(half, rise(10, 6)), adaptive(true)),
        new Case("shape: rise of 30, adaptive", 1, plus(half, rise(30, 6)), adaptive(true)),
        new Case(
            "shape: jump of 8 in a walk, adaptive",
            1,
            plus(ar(120, 1), rise(8, 1)),
            adaptive(true)),
        new Case(
            "adaptive: shift 3.5, AR(0.8)",
            1,
            plus(ar(120, 0.8), i -> i < 40 ? 0 : 3.5),
            adaptive(true)),
        new Case("adaptive: shift 0.7", 1, plus(white, i -> i < 40 ? 0 : 0.7), adaptive(true)),
        new Case("trend: bend", 1, plus(half, i -> 0.1 * Math.max(0, i - 69)), count(TREND, 1, 1)),
        new Case("trend: jump", 1, plus(half, i -> 0.1 * i + (i < 70 ? 0 : 4)), count(TREND, 1, 1)),
        new Case(
            "trend: jump and bend",
            1,
            plus(white, i -> i < 70 ? 0 : 8 - 0.4 * (i - 69)),
            count(TREND, 1, 1)),
        new Case(
            "variance: sd doubles",
            1,
            each(ar(200, 0), i -> i < 80 ? 1 : 2, i -> 0),
            count(VARIANCE, 1, 1)),
        new Case("regression: one slope", 2, half, regression(0.8, true)),
        new Case("regression: intercept", 2, plus(half, i -> i < 60 ? 0 : 2), regression(0, true)));
  }

  private static String verdicts(Case each, int series) {
    return String.join(
        "",
        IntStream.range(0, series / each.cost)
            .parallel()
            .mapToObj(seed -> isRight(each, seed) ? "1" : "0")
            .toList());
  }

  private static boolean isRight(Case each, int seed) {
    double[] x =
        each.process.apply(new SplittableRandom(((long) each.name.hashCode() << 32) + seed));
    try {
      return each.verdict.isRight(x, seed);
    } catch (InputException refused) {
      return each.name.startsWith("none");
    }
  }

  /** Prints a line for each design: its name, a tab and its verdicts. */
  public static void main(String[] arguments) {
    for (Case each : cases()) {
      if (each.name.matches(arguments[1])) {
        System.out.println(each.name + "\t" + verdicts(each, Integer.parseInt(arguments[0])));
      }
    }
  }
}

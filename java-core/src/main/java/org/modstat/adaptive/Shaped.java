package org.modstat.adaptive;

import java.util.Optional;
import java.util.function.Function;
import org.modstat.leastsquares.Regressors;
import org.modstat.noise.NoiseModel;

/**
 * A test's null, where a shape explains the series better than any step does.
 *
 * @param noise that about the null model, with the weights that the shape leaves
 * @param changed the same about the shape
 */
public record Shaped(Shapes.Found found, NoiseModel noise, NoiseModel changed) {
  /**
   * Looks for such a shape.
   *
   * @param plain the noise about the null model
   * @param noiseOf fits that noise to another response
   * @param toBeat the evidence for steps
   */
  public static Optional<Shaped> of(
      double[] response,
      Regressors model,
      NoiseModel plain,
      Function<double[], NoiseModel> noiseOf,
      Function<NoiseModel, Shapes> shapes,
      double toBeat) {
    return shapes
        .apply(plain)
        .best(plain.residuals())
        .map(first -> plain.weightedAs(noiseOf.apply(first.removedFrom(response)), response, model))
        .flatMap(
            noise ->
                shapes
                    .apply(noise)
                    .best(noise.residuals())
                    .filter(found -> found.evidence() > toBeat)
                    .map(
                        found ->
                            new Shaped(
                                found, noise, noise.about(found.removedFrom(response), model))));
  }

  /** The noise from which replicates are drawn, with the shape kept out of it. */
  public NoiseModel forReplicates(double fall) {
    int[] within = found.shape().within();
    return noise
        .withoutRun(changed, within)
        .withoutJumps(changed, within)
        .withoutMemoryOf(changed, fall);
  }
}

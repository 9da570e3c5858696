package org.modstat.resampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.assertRateAtMost;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.white;

import java.util.function.IntPredicate;
import java.util.function.LongToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.core.Progress;

class SequentialTests {
  private static final int CAP = 999;
  private static final Kernel SIZE_OF_A_NORMAL =
      new Kernel() {
        @Override
        public long cost() {
          return 1;
        }

        @Override
        public LongToDoubleFunction newWorker() {
          return key -> Math.abs(Streams.normals(key, 1)[0]);
        }
      };

  private static Replicates draw(int threads, Progress progress, long seed, double statistic) {
    return Sequential.draw(
        new Execution(threads, progress, 1), SIZE_OF_A_NORMAL, seed, CAP, statistic, 0.05);
  }

  private static double[] values(Replicates replicates) {
    return tabulate(replicates.count(), replicates::get);
  }

  @Property(seed = "1", tries = 100)
  void drawsTheFirstReplicatesWhateverTheThreads(
      @ForAll long seed, @ForAll @DoubleRange(min = 0, max = 4) double statistic) {
    Progress progress = new Progress();
    double[] drawn = values(draw(1, progress, seed, statistic));
    assertArrayEquals(
        values(Execution.unwatched().bootstrap(SIZE_OF_A_NORMAL, seed, drawn.length)), drawn);
    assertArrayEquals(drawn, values(draw(64, new Progress(), seed, statistic)));
    assertEquals(1, progress.fraction(), 1e-9);
  }

  @Test
  void stopsEarlyOnlyWhereThereIsNoEvidence() {
    assertTrue(draw(1, new Progress(), 1, 0.5).count() < CAP / 10);
    assertEquals(CAP, draw(1, new Progress(), 1, 1.96).count());
    assertEquals(CAP, draw(1, new Progress(), 1, 5).count());
  }

  @Test
  void stoppingKeepsTheSize() {
    double[] statistics = Data.mapped(white(1, 10_000), Math::abs);
    IntPredicate rejects =
        k -> draw(1, new Progress(), k, statistics[k]).pValue(statistics[k]) <= 0.05;
    assertRateAtMost(0.05, statistics.length, rejects);
    assertRateAtLeast(0.05, statistics.length, rejects);
  }
}

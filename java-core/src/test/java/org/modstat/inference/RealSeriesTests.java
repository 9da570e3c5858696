package org.modstat.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modstat.Data;
import org.modstat.core.Missing;

/** What an expert says of some real series. {@code bin/bench real} scores all of them. */
class RealSeriesTests {
  private static final FindChanges AUTO =
      FindChanges.withDefaults()
          .withModel(FindChanges.Model.AUTO)
          .withMissing(Missing.DROP)
          .withReplicates(199)
          .withSeed(1);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "measles_us | The mean .*1964.*",
        "nab_ec2_step | The mean rose by 1..% after 2014-04-15 .*",
        "covid_unemp | The level rose by ...% after 2020-03, .* had faded by 202[12].*",
        "ansett | From 1989-08-.. to 1989-1.-.. the .* lower, .* and then returned \\(.*",
        "jj | The series grows by 18.*% a year.*"
      })
  void opensWithWhatHappened(String name, String opening) {
    String conclusion = AUTO.find(Data.real(name)).conclusion();
    assertTrue(conclusion.lines().findFirst().orElseThrow().matches(opening), conclusion);
  }

  // Lopez Bernal, Cummins and Gasparrini (2017) found a fall of 11%.
  @Test
  void sicilysSmokingBanHasThePublishedEffect() {
    EffectCi ban = EffectCi.withDefaults().withHistoryUntil("2004-12").withSeed(1);
    Estimate percent = ban.estimate(Data.real("sicily")).percent().orElseThrow();
    assertTrue(percent.lower() < -11 && -11 < percent.upper() && percent.upper() < 0, "" + percent);
  }

  @ParameterizedTest
  @CsvSource({"a10, LOG", "ukgas, LOG", "nab_rds, LINEAR", "lynx, LINEAR", "measles_us, LINEAR"})
  void choosesTheScale(String name, FindChanges.Scale scale) {
    assertEquals(scale, AUTO.withReplicates(19).find(Data.real(name)).scale());
  }
}

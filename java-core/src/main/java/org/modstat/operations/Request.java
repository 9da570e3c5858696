package org.modstat.operations;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.modstat.core.Series;
import org.modstat.inference.Design;

/**
 * What a client passes to an operation.
 *
 * @param series the one series, or null
 * @param panel many series, or null
 * @param design the covariates of a regression
 */
public record Request(
    Map<String, Object> options, Series series, List<Member> panel, Design design) {
  /**
   * One of many series. It is built when its turn comes, and what is wrong goes in its row.
   *
   * @param design its own covariates, or null if it shares the request's
   */
  public record Member(String name, Supplier<Series> series, Supplier<Design> design) {
    /** One with no covariates of its own. */
    public Member(String name, Supplier<Series> series) {
      this(name, series, null);
    }
  }
}

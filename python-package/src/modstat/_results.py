"""The result of each function. Positions count from 1; times are the user's own labels."""

from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._errors import Note
from ._result import Field, ListField, Result, _Fitted, _Predictable

PERIODS = "A row for each period: its ends, its mean with an interval, and its spread."
SEASON = "The periods of the season that was allowed for, in observations."
MAIN_POINTS = "The number of observations before each main change, established or tentative."
MAIN_TIMES = "The label of the last observation before each main change."
MAIN_SIZES = "The size of each main change, in the data's units."
MAIN = "A row for each main change: its kind, interval, size and share, and if it is established."
OUTLINE = "A row for each flat or sloped piece of the outline, which no seed changes."
EPISODES = "A row for each departure that returned or faded: its start, its end and its depth."
SCALE = 'The scale that was searched: "linear" or "log".'
DETAILS = "The answer with all its evidence, as `summary` gives it."
DIAGNOSTICS = "Signs that the model does not fit, each with a remedy."


class _Interval(Result):
    estimate = Field[float]("The estimate.")
    lower = Field[float]("The lower limit of the interval.")
    upper = Field[float]("The upper limit of the interval.")
    standard_error = Field[float]("The standard error of the estimate.")
    tau = Field[float]("The square root of the long-run variance.")
    level = Field[float]("The confidence level.")
    season_periods = ListField[float](SEASON)
    bootstrap = Field[pd.DataFrame | None]("A histogram of the replicates, if there are any.")


class MeanCIResult(_Interval, operation="mean_ci"):
    """An interval for the mean. Its plots are "series" and "bootstrap"."""


class ContrastCIResult(_Interval, operation="contrast_ci"):
    """An interval for a weighted sum of period means. Its plots are "series" and "bootstrap"."""

    weights = Field[NDArray[np.float64]]("The weight of each period.")
    periods = Field[pd.DataFrame](PERIODS)


class ChangeTestResult(Result, operation="change_test"):
    """A test for one change. Its plots are "series", "path" and "bootstrap"."""

    statistic = Field[float]("The highest point of the path.")
    p_value = Field[float]("The bootstrap p-value, which is never 0.")
    p_value_standard_error = Field[float]("The Monte Carlo standard error of the p-value.")
    critical_value = Field[float]("The bootstrap quantile at 1 - level.")
    significant = Field[bool]("Whether the p-value is at most the level.")
    change_point = Field[int]("The number of observations before the likeliest change.")
    change_time = Field[Any]("The label of the last of them; None if the series has no times.")
    change_lower = Field[int | None]("The interval for change_point starts here, if significant.")
    change_upper = Field[int | None]("The interval for change_point ends here, if significant.")
    change_time_lower = Field[Any]("The label at change_lower.")
    change_time_upper = Field[Any]("The label at change_upper.")
    mean_before = Field[float]("The mean up to the change.")
    mean_after = Field[float]("The mean after the change.")
    standard_deviation_before = Field[float]("The standard deviation up to the change.")
    standard_deviation_after = Field[float]("The standard deviation after the change.")
    tau = Field[float]("The square root of the long-run variance.")
    target = Field[str]('What was tested: "mean" or "variance".')
    trim = Field[float]("The share of each end that was not searched.")
    level = Field[float]("The significance level.")
    season_periods = ListField[float](SEASON)
    periods = Field[pd.DataFrame]("A row for each side of a significant change, or else one row.")
    path = Field[pd.DataFrame]("The statistic at each candidate position and time.")
    max_replicates = Field[int | None]("The cap on the replicates, unless their number was fixed.")
    bootstrap = Field[pd.DataFrame]("A histogram of the statistic's replicates.")


class _Search(_Fitted):
    main_points = ListField[int](MAIN_POINTS)
    main_times = ListField[Any](MAIN_TIMES)
    main_sizes = ListField[float](MAIN_SIZES)
    main = Field[pd.DataFrame](MAIN)
    n_changes = Field[int]("The number of established changes.")
    change_points = ListField[int]("The number of observations before each established change.")
    change_times = ListField[Any]("The label of the last observation before each.")
    changes = Field[pd.DataFrame]("A row for each: its evidence, its date's interval and its size.")
    tentative_points = ListField[int]("The same for the main changes that are not established.")
    tentative_times = ListField[Any]("The label of the last observation before each of those.")
    tentative = Field[pd.DataFrame]("A row for each of those, as in changes.")
    outlier_points = ListField[int]("The positions of the outliers that were set aside.")
    outlier_times = ListField[Any]("The label of each.")
    segments = Field[pd.DataFrame]("A row for each segment between the established changes.")
    fit = Field[pd.DataFrame]("At each position and time, the `fitted` and `main_fitted` values.")
    statistic = Field[float]("The strongest evidence of a change, whether or not it was enough.")
    p_value = Field[float]("The p-value for no change at all.")
    critical_value = Field[float]("The evidence that a change needs.")
    level = Field[float]("The chance of any false change among the established ones.")
    min_length = Field[int]("The fewest observations between two changes that are tried.")
    memory = Field[str]('The noise in which changes were established: "long" or "short".')
    season_periods = ListField[float](SEASON)
    max_replicates = Field[int | None]("The cap on the replicates, unless their number was fixed.")
    diagnostics = Field[list[Note]](DIAGNOSTICS)
    details = Field[str](DETAILS)


class FindChangesResult(_Search, _Predictable, operation="find_changes"):
    """Any number of changes. `to_frame` gives the segments, and its plot is "series".

    Each change has a `kind`: "jump", "bend" or "both". Each segment has its mean with an interval
    and, in a trend, its `slope` with one, and on a log scale its `growth` in percent. The `fit`
    also has the `trend`, which leaves out the season; the `tentative_trend`, which has the
    tentative changes too; the `main_trend`; and for a variance the `spread`.
    """

    change_sizes = ListField[float]("How far each change moves the level, or the spread.")
    outline = Field[pd.DataFrame](OUTLINE)
    episodes = Field[pd.DataFrame](EPISODES)
    scale = Field[str](SCALE)
    spread_follows_level = Field[bool | None]("Whether changes in variance just follow the level.")
    target = Field[str]('What was searched: "mean", "variance", "trend" or "auto".')
    model = Field[str]('What was fitted between the changes: "steps" or "trend".')
    time_unit = Field[str | None]('The unit of the slopes of a trend, such as "year".')

    def to_frame(self) -> pd.DataFrame:
        """The segments."""
        return self.segments


class RegressionChangesResult(_Search, operation="regression_changes"):
    """Changes in a regression. Its plot is "series", and by name "coefficients"."""

    coefficients = Field[pd.DataFrame]("A row for each segment and term, with an interval.")
    coefficient_changes = Field[pd.DataFrame]("How far each main change moves each coefficient.")

    def to_frame(self) -> pd.DataFrame:
        """The coefficients, indexed by segment and term."""
        return self.coefficients.set_index(["segment", "term"])


class AnalysisResult(_Predictable, operation="analyze"):
    """Changes in the mean or the trend and in the variance, with the paper's tests as a check.

    Its plot is "series". By name it also has "season", if there is one, and for those tests "path",
    "bootstrap", "variance_path" and "variance_bootstrap".
    """

    main_points = ListField[int](MAIN_POINTS)
    main_times = ListField[Any](MAIN_TIMES)
    main_sizes = ListField[float](MAIN_SIZES)
    main = Field[pd.DataFrame | None](MAIN)
    outline = Field[pd.DataFrame | None](OUTLINE)
    episodes = Field[pd.DataFrame | None](EPISODES)
    scale = Field[str | None](SCALE)
    changes = Field[FindChangesResult | None]("The changes in the mean or the trend, if sought.")
    variance_changes = Field[FindChangesResult | None]("Those in the variance about that fit.")
    season_periods = ListField[float](SEASON)
    mean_test = Field[ChangeTestResult]("The paper's test of the mean; None if blocks are flat.")
    variance_test = Field[ChangeTestResult | None]("That of the variance, if the data allow one.")
    mean = Field[MeanCIResult | None]("The interval for the mean, if that test finds no change.")
    difference = Field[ContrastCIResult | None]("The interval for its change, if it finds one.")
    periods = Field[pd.DataFrame]("A row for each period of that test, with its mean.")
    sensitivity = Field[pd.DataFrame]("Both tests' p-values at nearby block lengths.")
    depends_on_block_length = Field[bool]("Whether one of those would reverse a test's verdict.")
    diagnostics = Field[list[Note]](DIAGNOSTICS)
    details = Field[str](DETAILS)
    max_replicates = Field[int | None]("The cap on the replicates, unless their number was fixed.")
    level = Field[float]("The significance level; the intervals have confidence 1 - level.")

    def _fitted_values(self) -> tuple[Any, Any]:
        return super()._fitted_values() if self.changes is None else self.changes._fitted_values()

    def to_frame(self) -> pd.DataFrame:
        """A row for the mean, and one for the variance.

        Each is from its search, with the date and the two sides of the strongest change, and the
        cross-check as `paper_p_value`. Where the paper's tests ran alone, each is from its test.
        """
        tests = {"mean": self.mean_test, "variance": self.variance_test}
        if self.changes is None:
            rows = [test._row() for test in tests.values() if test is not None]
        else:
            searches = {"mean": self.changes, "variance": self.variance_changes}
            rows = [
                {**search_row(found, tests[target]), "target": target}
                for target, found in searches.items()
                if found is not None
            ]
        return pd.DataFrame(rows).set_index("target")


def search_row(found: FindChangesResult, test: ChangeTestResult | None) -> dict[str, Any]:
    """Has every column of a test's row, so that either can stand in an analysis's table."""
    changes, segments = found.changes.to_dict("records"), found.segments.to_dict("records")
    at = max(range(len(changes)), key=lambda i: changes[i]["statistic"], default=None)
    row: dict[str, Any] = {"significant": at is not None, "p_value": found.p_value}
    row |= {name: getattr(found, name) for name in ("n_changes", "change_times", "model")}
    row |= {"tentative_times": found.tentative_times, "main_times": found.main_times}
    for name in found.changes.filter(like="change_"):
        row[str(name)] = None if at is None else changes[at][name]
    for name in ("mean", "standard_deviation"):
        for side, step in (("before", 0), ("after", 1)):
            row[f"{name}_{side}"] = np.nan if at is None else segments[at + step][name]
    row["paper_p_value"] = np.nan if test is None else test.p_value
    row |= {name: value for name, value in found._row().items() if name != "time_unit"}
    return row | dict.fromkeys(("p_value_standard_error", "tau", "trim"), np.nan)


class _Fit(_Fitted):
    coefficients = Field[pd.DataFrame]("A row for each term, the intercept first.")
    correlation_values = ListField[float]("Their correlations, row by row, ignoring dependence.")
    fit = Field[pd.DataFrame]("The fitted value at each position and time.")
    level = Field[float]("The confidence level.")
    season_periods = ListField[float](SEASON)

    def to_frame(self) -> pd.DataFrame:
        """The coefficients, indexed by term."""
        return self.coefficients.set_index("term")


class TrendCIResult(_Fit, _Predictable, operation="trend_ci"):
    """A linear trend. `to_frame` gives the coefficients, and its plot is "series".

    In that table the slope's `estimate` is the change over the whole series, and `slope_per_time`
    is the change per `time_unit`, as a regression on the times would give it.
    """

    slope = Field[float]("The change over the whole series.")
    slope_lower = Field[float]("The lower limit for slope.")
    slope_upper = Field[float]("The upper limit for slope.")
    p_value = Field[float]("The p-value for a slope of 0.")
    slope_per_observation = Field[float]("The change from one observation to the next.")
    slope_per_observation_lower = Field[float]("The lower limit for slope_per_observation.")
    slope_per_observation_upper = Field[float]("The upper limit for slope_per_observation.")
    slope_per_time = Field[float | None]("The change per time_unit, if the series has times.")
    slope_per_time_lower = Field[float | None]("The lower limit for slope_per_time.")
    slope_per_time_upper = Field[float | None]("The upper limit for slope_per_time.")
    time_unit = Field[str | None]('The unit of slope_per_time, such as "year".')
    max_replicates = Field[int | None]("The cap on the replicates, unless their number was fixed.")
    tau = Field[float]("The square root of the residuals' long-run variance.")


class RegressionCIResult(_Fit, operation="regression_ci"):
    """A regression. `to_frame` gives the coefficients; its plots are "series", "coefficients"."""


class SmoothTrendResult(_Predictable, operation="smooth_trend"):
    """A smooth trend with a pointwise band. Its plot is "series"."""

    position = Field[NDArray[np.int64]]("The position of each observation used.")
    time = Field[Any]("The label of each.")
    estimate = Field[NDArray[np.float64]]("The trend at each.")
    standard_error = Field[NDArray[np.float64]]("Its standard error.")
    lower = Field[NDArray[np.float64]]("The lower edge of the band.")
    upper = Field[NDArray[np.float64]]("The upper edge of the band.")
    bandwidth = Field[float]("The half-width of the window, as a share of the series.")
    tau = Field[float]("The square root of the residuals' long-run variance.")
    level = Field[float]("The confidence level at each time.")

    def _fitted_values(self) -> tuple[Any, Any]:
        return self.position, self.estimate

    def to_frame(self) -> pd.DataFrame:
        """The trend and its band, on the series' own index if it has one."""
        names = ("position", "estimate", "standard_error", "lower", "upper")
        index = None if self._labels is None else self.time
        return pd.DataFrame({name: getattr(self, name) for name in names}, index=index)


class LongRunVarianceResult(Result, operation="long_run_variance"):
    """The long-run variance. Its plot is "blocks"."""

    estimate = Field[float]("Tau squared: the mean of the blocks' d squared.")
    tau = Field[float]("Its square root.")
    blocks = Field[pd.DataFrame]("A row for each block: its ends, and its d.")


class BlockLengthResult(Result, operation="select_block_length"):
    """The best `block_length` by simulation. `to_frame` gives the curve, as does its plot."""

    curve = Field[pd.DataFrame]("The mean squared error at each candidate.")

    def to_frame(self) -> pd.DataFrame:
        """The error curve."""
        return self.curve

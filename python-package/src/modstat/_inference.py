"""The functions that take a series. An option left as None takes the engine's default."""

from collections.abc import Hashable, Iterable
from typing import Any, Literal

from ._call import Many, Names, One, call, one_or_groups, one_or_many, responses
from ._results import (
    AnalysisResult,
    ChangeTestResult,
    ContrastCIResult,
    FindChangesResult,
    LongRunVarianceResult,
    MeanCIResult,
    RegressionChangesResult,
    RegressionCIResult,
    SmoothTrendResult,
    TrendCIResult,
)

Adjust = Literal["BH", "holm", "none"]
ChangeMethod = Literal["self-normalized", "adaptive", "standardized-cusum", "cusum"]
IntervalMethod = Literal["wild", "asymptotic", "adaptive"]
MeanMethod = Literal["wild", "asymptotic", "adaptive", "stationary", "block", "studentized-block"]
Memory = Literal["long", "short"]
Missing = Literal["error", "drop"]
Outliers = Literal["set-aside", "keep"]
Replicates = int | Literal["auto"]
Scale = Literal["auto", "linear", "log"]
Season = Literal["auto", "none"] | float | Iterable[float]
Target = Literal["mean", "variance"]


@one_or_many
def analyze(
    x: "One | Many",
    *,
    value: Names | None = None,
    time: Hashable | None = None,
    by: Names | None = None,
    level: float | None = None,
    trim: float | None = None,
    method: Literal["adaptive", "self-normalized"] | None = None,
    min_length: int | None = None,
    season: Season | None = None,
    outliers: Outliers | None = None,
    memory: Memory | None = None,
    scale: Scale | None = None,
    adjust: Adjust | None = None,
    block_length: int | None = None,
    replicates: Replicates | None = None,
    max_replicates: int | None = None,
    seed: int | None = None,
    missing: Missing | None = None,
    threads: int | None = None,
    progress: bool | None = None,
) -> AnalysisResult:
    """Ask whether the mean or the variance changed. Start here.

    Says what the mean or the trend did and how sure that is, allowing for a season and for
    outliers, and then the same of the variance about that fit. The paper's tests follow as a
    cross-check.

    Parameters
    ----------
    x
        One series, or many: a DataFrame, a two-dimensional array, a dict or a groupby.
    level
        The tests' significance level, 0.05 by default. Intervals have confidence 1 - level.
    trim
        The share of each end that is not searched; 0.1 by default.
    method
        "self-normalized" gives the paper's tests alone.
    min_length, season, outliers, memory, scale
        The options of a search, which ``help(modstat)`` describes.
    adjust
        For many series, how p_adjusted allows for their number; "BH" by default.
    value, time, by
        The columns of a data frame, which ``help(modstat)`` describes.
    block_length, replicates, max_replicates, seed, missing, threads, progress
        The common options, which ``help(modstat)`` describes.

    Returns
    -------
    AnalysisResult, or for many series a DataFrame with a row for each
    """
    result: AnalysisResult = call("analyze", locals())
    return result


@one_or_many
def change_test(
    x: "One | Many",
    *,
    value: Names | None = None,
    time: Hashable | None = None,
    by: Names | None = None,
    target: Target | None = None,
    method: ChangeMethod | None = None,
    trim: float | None = None,
    level: float | None = None,
    season: Season | None = None,
    adjust: Adjust | None = None,
    block_length: int | None = None,
    replicates: Replicates | None = None,
    max_replicates: int | None = None,
    seed: int | None = None,
    missing: Missing | None = None,
    threads: int | None = None,
    progress: bool | None = None,
) -> ChangeTestResult:
    """Test for one change in the mean or the variance, and date it.

    Parameters
    ----------
    x
        One series, or many: a DataFrame, a two-dimensional array, a dict or a groupby.
    target
        What may have changed; the mean by default.
    method
        By default the paper's test, which allows any variances. "adaptive" also allows the
        correlation to change. The two CUSUM tests assume a constant variance.
    trim
        The share of each end that is not searched; 0.1 by default.
    level
        The significance level; 0.05 by default.
    season
        For "adaptive": "auto" (the default), "none", or periods in observations.
    adjust
        For many series, how p_adjusted allows for their number; "BH" by default.
    value, time, by
        The columns of a data frame, which ``help(modstat)`` describes.
    block_length, replicates, max_replicates, seed, missing, threads, progress
        The common options, which ``help(modstat)`` describes.

    Returns
    -------
    ChangeTestResult, or for many series a DataFrame with a row for each
    """
    result: ChangeTestResult = call("change_test", locals())
    return result


@one_or_many
def find_changes(
    x: "One | Many",
    *,
    value: Names | None = None,
    time: Hashable | None = None,
    by: Names | None = None,
    target: Literal["mean", "variance", "trend", "auto"] | None = None,
    level: float | None = None,
    min_length: int | None = None,
    season: Season | None = None,
    outliers: Outliers | None = None,
    memory: Memory | None = None,
    scale: Scale | None = None,
    adjust: Adjust | None = None,
    block_length: int | None = None,
    replicates: Replicates | None = None,
    max_replicates: int | None = None,
    seed: int | None = None,
    missing: Missing | None = None,
    threads: int | None = None,
    progress: bool | None = None,
) -> FindChangesResult:
    """Find any number of changes in the mean, a trend or the variance.

    Parameters
    ----------
    x
        One series, or many: a DataFrame, a two-dimensional array, a dict or a groupby.
    target
        "mean" (the default) for steps, "trend" for a line in each segment, "auto" for whichever
        the outline has, or "variance" for steps in the spread about that fit.
    level
        The chance of establishing any change in a series that has none; 0.05 by default.
    min_length, season, outliers, memory, scale
        The options of a search, which ``help(modstat)`` describes.
    adjust
        For many series, how p_adjusted allows for their number; "BH" by default.
    value, time, by
        The columns of a data frame, which ``help(modstat)`` describes.
    block_length, replicates, max_replicates, seed, missing, threads, progress
        The common options, which ``help(modstat)`` describes.

    Returns
    -------
    FindChangesResult, or for many series a DataFrame with a row for each
    """
    result: FindChangesResult = call("find_changes", locals())
    return result


@responses
def regression_changes(
    y: "One | Many",
    design: "One | Many | Names",
    *,
    value: Names | None = None,
    time: Hashable | None = None,
    by: Names | None = None,
    fixed: str | Iterable[str] | None = None,
    level: float | None = None,
    intercept: bool | None = None,
    min_length: int | None = None,
    season: Season | None = None,
    outliers: Outliers | None = None,
    memory: Memory | None = None,
    adjust: Adjust | None = None,
    block_length: int | None = None,
    replicates: Replicates | None = None,
    max_replicates: int | None = None,
    seed: int | None = None,
    missing: Missing | None = None,
    threads: int | None = None,
    progress: bool | None = None,
) -> RegressionChangesResult:
    """Find any number of changes in the coefficients of a regression.

    Parameters
    ----------
    y
        The response, or many that share the design.
    design
        The covariates, as in `regression_ci`. One may be the lagged response.
    fixed
        The names of the terms whose coefficients stay the same; "intercept" is one.
    level
        The chance of establishing any change in a regression that has none; 0.05 by default.
    intercept
        Whether to fit an intercept, as it does by default.
    min_length, season, outliers, memory
        The options of a search, which ``help(modstat)`` describes.
    adjust
        For many responses, how p_adjusted allows for their number; "BH" by default.
    value, time, by
        The columns of a data frame, which ``help(modstat)`` describes.
    block_length, replicates, max_replicates, seed, missing, threads, progress
        The common options, which ``help(modstat)`` describes.

    Returns
    -------
    RegressionChangesResult, or for many responses a DataFrame with a row for each
    """
    result: RegressionChangesResult = call("regression_changes", locals())
    return result


@one_or_many
def mean_ci(
    x: "One | Many",
    *,
    value: Names | None = None,
    time: Hashable | None = None,
    by: Names | None = None,
    method: MeanMethod | None = None,
    level: float | None = None,
    season: Season | None = None,
    block_length: int | None = None,
    replicates: Replicates | None = None,
    seed: int | None = None,
    missing: Missing | None = None,
    threads: int | None = None,
    progress: bool | None = None,
) -> MeanCIResult:
    """Give a confidence interval for the mean.

    Parameters
    ----------
    x
        One series, or many: a DataFrame, a two-dimensional array, a dict or a groupby.
    method
        "wild" (the default) and "asymptotic" allow the variance to change, and "adaptive" also
        allows for persistent noise and a season. The rest assume a constant variance.
    level
        The confidence level; 0.95 by default.
    season
        For "adaptive": "auto" (the default), "none", or periods in observations.
    value, time, by
        The columns of a data frame, which ``help(modstat)`` describes.
    block_length, replicates, seed, missing, threads, progress
        The common options, which ``help(modstat)`` describes.

    Returns
    -------
    MeanCIResult, or for many series a DataFrame with a row for each
    """
    result: MeanCIResult = call("mean_ci", locals())
    return result


@one_or_many
def contrast_ci(
    x: "One | Many",
    *,
    value: Names | None = None,
    time: Hashable | None = None,
    by: Names | None = None,
    breaks: int | Iterable[int] | None = None,
    break_times: Any = None,
    weights: Iterable[float] | None = None,
    method: IntervalMethod | None = None,
    level: float | None = None,
    season: Season | None = None,
    block_length: int | None = None,
    replicates: Replicates | None = None,
    seed: int | None = None,
    missing: Missing | None = None,
    threads: int | None = None,
    progress: bool | None = None,
) -> ContrastCIResult:
    """Give an interval for the difference, or any weighted sum, of the means of periods.

    Parameters
    ----------
    x
        One series, or many: a DataFrame, a two-dimensional array, a dict or a groupby.
    breaks
        The number of observations before each new period.
    break_times
        In place of `breaks`, the label of the last observation of each old period.
    weights
        One for each period. For two periods the default is (-1, 1): after less before.
    method
        "wild" (the default) and "asymptotic" are the paper's. "adaptive" allows for persistent
        noise and a season.
    level
        The confidence level; 0.95 by default.
    season
        For "adaptive": "auto" (the default), "none", or periods in observations.
    value, time, by
        The columns of a data frame, which ``help(modstat)`` describes.
    block_length, replicates, seed, missing, threads, progress
        The common options, which ``help(modstat)`` describes.

    Returns
    -------
    ContrastCIResult, or for many series a DataFrame with a row for each
    """
    result: ContrastCIResult = call("contrast_ci", locals())
    return result


@one_or_many
def trend_ci(
    x: "One | Many",
    *,
    value: Names | None = None,
    time: Hashable | None = None,
    by: Names | None = None,
    method: IntervalMethod | None = None,
    level: float | None = None,
    intercept: bool | None = None,
    season: Season | None = None,
    adjust: Adjust | None = None,
    block_length: int | None = None,
    replicates: Replicates | None = None,
    max_replicates: int | None = None,
    seed: int | None = None,
    missing: Missing | None = None,
    threads: int | None = None,
    progress: bool | None = None,
) -> TrendCIResult:
    """Fit a linear trend, with intervals for its coefficients.

    Parameters
    ----------
    x
        One series, or many: a DataFrame, a two-dimensional array, a dict or a groupby.
    method
        "wild" (the default) and "asymptotic" are the paper's. "adaptive" allows for persistent
        noise and a season.
    level
        The confidence level; 0.95 by default.
    intercept
        Whether to fit an intercept, as it does by default.
    season
        For "adaptive": "auto" (the default), "none", or periods in observations.
    adjust
        For many series, how p_adjusted allows for their number; "BH" by default.
    value, time, by
        The columns of a data frame, which ``help(modstat)`` describes.
    block_length, replicates, max_replicates, seed, missing, threads, progress
        The common options, which ``help(modstat)`` describes.

    Returns
    -------
    TrendCIResult, or for many series a DataFrame with a row for each
    """
    result: TrendCIResult = call("trend_ci", locals())
    return result


@one_or_groups
def regression_ci(
    y: "One | Many",
    design: "One | Many | Names",
    *,
    value: Names | None = None,
    time: Hashable | None = None,
    by: Names | None = None,
    method: IntervalMethod | None = None,
    level: float | None = None,
    intercept: bool | None = None,
    season: Season | None = None,
    block_length: int | None = None,
    replicates: Replicates | None = None,
    seed: int | None = None,
    missing: Missing | None = None,
    threads: int | None = None,
    progress: bool | None = None,
) -> RegressionCIResult:
    """Fit a regression by least squares, with intervals for its coefficients.

    Parameters
    ----------
    y
        The response.
    design
        The covariates, without the intercept: a DataFrame or a dict, whose names are kept, a
        two-dimensional array, or one series. If it and `y` have indexes, they must be equal.
        With `value`, `y` is a frame and this names its columns.
    method
        "wild" (the default) and "asymptotic" are the paper's. "adaptive" allows for persistent
        noise and a season.
    level
        The confidence level; 0.95 by default.
    intercept
        Whether to fit an intercept, as it does by default.
    season
        For "adaptive": "auto" (the default), "none", or periods in observations.
    value, time, by
        The columns of a data frame, which ``help(modstat)`` describes.
    block_length, replicates, seed, missing, threads, progress
        The common options, which ``help(modstat)`` describes.

    Returns
    -------
    RegressionCIResult, or with `by` a DataFrame of each group's coefficients
    """
    result: RegressionCIResult = call("regression_ci", locals())
    return result


@one_or_groups
def smooth_trend(
    x: "One | Many",
    *,
    value: Names | None = None,
    time: Hashable | None = None,
    by: Names | None = None,
    bandwidth: float | None = None,
    level: float | None = None,
    block_length: int | None = None,
    replicates: Replicates | None = None,
    seed: int | None = None,
    missing: Missing | None = None,
    threads: int | None = None,
    progress: bool | None = None,
) -> SmoothTrendResult:
    """Estimate a smooth trend by local linear regression, with a pointwise band.

    Parameters
    ----------
    x
        One series.
    bandwidth
        The half-width of the window, as a share of the series. By default it is chosen.
    level
        The confidence level; 0.95 by default.
    value, time, by
        The columns of a data frame, which ``help(modstat)`` describes.
    block_length, replicates, seed, missing, threads, progress
        The common options, which ``help(modstat)`` describes.

    Returns
    -------
    SmoothTrendResult, or with `by` a DataFrame of each group's trend
    """
    result: SmoothTrendResult = call("smooth_trend", locals())
    return result


@one_or_many
def long_run_variance(
    x: "One | Many",
    *,
    value: Names | None = None,
    time: Hashable | None = None,
    by: Names | None = None,
    method: Literal["self-normalized", "stationary"] | None = None,
    block_length: int | None = None,
    replicates: Replicates | None = None,
    seed: int | None = None,
    missing: Missing | None = None,
    threads: int | None = None,
    progress: bool | None = None,
) -> LongRunVarianceResult:
    """Estimate the long-run variance from blocks.

    Parameters
    ----------
    x
        One series, or many: a DataFrame, a two-dimensional array, a dict or a groupby.
    method
        The first, the default, has no units. The second assumes a constant variance.
    value, time, by
        The columns of a data frame, which ``help(modstat)`` describes.
    block_length, replicates, seed, missing, threads, progress
        The common options, which ``help(modstat)`` describes.

    Returns
    -------
    LongRunVarianceResult, or for many series a DataFrame with a row for each
    """
    result: LongRunVarianceResult = call("long_run_variance", locals())
    return result

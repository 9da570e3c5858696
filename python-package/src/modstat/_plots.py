"""The panels of each result's plot, and their layout."""

import textwrap
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import ticker
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from . import _results as results
from ._canvas import (
    BAND_ALPHA,
    CHANGE,
    DATA,
    DATE,
    ESTIMATE,
    SPREAD,
    Timeline,
    drawn_series,
    evenly_thinned,
    finish,
    histogram,
    interval_label,
    literal,
    percent,
    shown_once,
    timeline,
)
from ._errors import InputError
from ._monitor_plots import detector_path, watched_series
from ._result import Result
from ._search_plots import coefficient_lanes, search_series

Panel = Callable[[Axes, Any], None]

WIDTH_INCHES = 8.0
TITLE_CHARACTERS = 95
TITLE_LINE_INCHES = 0.17
LEGEND_POINTS = 20


def plot(result: Result, kind: str | None, ax: Axes | None) -> Figure:
    panels = panels_of(result)
    if kind is not None and kind not in list(panels):
        choices = " or ".join(f'"{name}"' for name in panels)
        raise InputError(f"kind = {kind!r} is not a plot of this result. Give {choices}.")
    if ax is None:
        axes = new_axes([kind] if kind else list(panels), result.conclusion)
    else:
        axes = {kind or next(iter(panels)): ax}
    for name, place in axes.items():
        panels[name](place, result)
        finish(place)
    figure: Any = place.figure
    return shown_once(figure.figure)  # Axes may be in a subfigure.


def panels_of(result: Result) -> dict[str, Panel]:
    panels = dict(PANELS[result.operation])
    if getattr(result, "bootstrap", True) is None:
        del panels["bootstrap"]
    if isinstance(result, results.AnalysisResult):
        for prefix, test in (("", result.mean_test), ("variance_", result.variance_test)):
            if test is not None:
                panels[f"{prefix}path"] = partial(of_analysis, change_path, test)
                panels[f"{prefix}bootstrap"] = partial(of_analysis, change_bootstrap, test)
    return panels


def of_analysis(
    panel: Panel, test: results.ChangeTestResult, ax: Axes, analysis: results.AnalysisResult
) -> None:
    panel(ax, test)
    if analysis.changes is not None and panel is change_path:
        title = f"Cross-check: the paper's test of the {test.target}"
        ax.set_title(title, loc="left", fontsize="medium", pad=LEGEND_POINTS)


def new_axes(names: list[str], conclusion: str) -> dict[str, Axes]:
    """The first panel across the top, and the rest two to a row below it."""
    from matplotlib import pyplot

    first, *rest = names
    title = "\n".join(textwrap.fill(line, TITLE_CHARACTERS) for line in conclusion.splitlines())
    rows = [rest[i : i + 2] for i in range(0, len(rest), 2)]
    height = 3.8 + 2.2 * len(rows) + TITLE_LINE_INCHES * len(title.splitlines())
    figure = pyplot.figure(figsize=(WIDTH_INCHES, height), layout="constrained")
    figure.suptitle(literal(title), x=0.01, horizontalalignment="left", fontsize="medium")
    if not rest:
        return {first: figure.add_subplot()}
    mosaic: Any = [[first] * len(rows[0]), *rows]
    return figure.subplot_mosaic(mosaic, height_ratios=[3] + [2 / len(rows) ** 0.5] * len(rows))


def periods_of(test: results.ChangeTestResult) -> pd.DataFrame:
    """The test's periods. One stored before tests held them gets their means with no intervals."""
    if "periods" in test._reply.fields:
        return test.periods
    assert test._data is not None
    values = test._data.values
    first, last = np.flatnonzero(~np.isnan(values))[[0, -1]] + 1
    rows = [
        (first, test.change_point, test.mean_before, test.standard_deviation_before),
        (test.change_point + 1, last, test.mean_after, test.standard_deviation_after),
    ]
    if not test.significant:
        rows = [(first, last, float(np.nanmean(values)), float(np.nanstd(values, ddof=1)))]
    periods = pd.DataFrame(rows, columns=["start", "end", "mean", "standard_deviation"])
    return periods.assign(lower=np.nan, upper=np.nan)


def with_spread(periods: pd.DataFrame) -> pd.DataFrame:
    mean, spread = periods["mean"], 2 * periods["standard_deviation"]
    return periods.assign(lower=mean - spread, upper=mean + spread)


def mark_change(line: Timeline, test: results.ChangeTestResult) -> None:
    if test.significant:
        line.change(test.change_point, f"Change in {test.target}")
    if test.change_lower is not None and test.change_upper is not None:
        line.date_interval(test.change_lower, test.change_upper, DATE)


def change_series(ax: Axes, test: results.ChangeTestResult) -> None:
    line = drawn_series(ax, test)
    if test.target == "variance":
        line.periods(with_spread(periods_of(test)), SPREAD)
    else:
        line.periods(periods_of(test), interval_label(1 - test.level))
    mark_change(line, test)


def change_path(ax: Axes, test: results.ChangeTestResult) -> None:
    path = test.path
    line = timeline(ax, test)
    line.line(path["position"], path["statistic"], color=ESTIMATE, linewidth=1.2, label="Path")
    mark_critical_value(ax.axhline, test)
    ax.plot(line.at([test.change_point]), [test.statistic], "o", color=CHANGE, markersize=4)
    ax.set_ylabel(f"Statistic for the {test.target}")
    ax.set_ylim(bottom=0)


def mark_critical_value(rule: Callable[..., object], test: results.ChangeTestResult) -> None:
    label = f"{percent(test.level)} critical value"
    rule(test.critical_value, color="black", linestyle=":", linewidth=1.2, label=label)


def change_bootstrap(ax: Axes, test: results.ChangeTestResult) -> None:
    histogram(ax, test.bootstrap, "Statistic if nothing changed")
    mark_critical_value(ax.axvline, test)
    ax.axvline(test.statistic, color=CHANGE, label="Observed")


def analysis_series(ax: Axes, analysis: results.AnalysisResult) -> None:
    if analysis.changes is not None:
        search_series(ax, analysis.changes, analysis.variance_changes)
        return
    line = drawn_series(ax, analysis)
    line.periods(analysis.periods, interval_label(1 - analysis.level))
    mark_change(line, analysis.mean_test)
    variance = analysis.variance_test
    if variance is not None and variance.significant:
        if analysis.mean_test.significant:
            line.change(variance.change_point, "Change in variance", linestyle=":")
        else:
            mark_change(line, variance)


def segments_series(ax: Axes, found: results.FindChangesResult) -> None:
    if "fit" not in found._reply.fields:
        segments_without_fit(ax, found)
    else:
        search_series(ax, found)


def segments_without_fit(ax: Axes, found: results.FindChangesResult) -> None:
    """As release 0.1.0 stored them."""
    line = drawn_series(ax, found)
    if found.target == "variance":
        line.periods(with_spread(found.segments), SPREAD)
    else:
        line.periods(found.segments, interval_label(1 - found.level))
    for number, change in enumerate(found.changes.to_dict("records")):
        line.change(change["change_point"], None if number else f"Change in {found.target}")
        line.date_interval(change["change_lower"], change["change_upper"], None if number else DATE)


def mean_series(ax: Axes, mean: results.MeanCIResult) -> None:
    line = drawn_series(ax, mean)
    whole = {"start": 1, "end": len(line.times), "mean": mean.estimate}
    periods = pd.DataFrame([{**whole, "lower": mean.lower, "upper": mean.upper}])
    line.periods(periods, interval_label(mean.level))


def contrast_series(ax: Axes, contrast: results.ContrastCIResult) -> None:
    line = drawn_series(ax, contrast)
    periods = contrast.periods
    line.periods(periods, interval_label(contrast.level))
    for number, count in enumerate(periods["end"][:-1]):
        line.change(count, None if number else "Break")


def interval_bootstrap(ax: Axes, interval: Any) -> None:
    histogram(ax, interval.bootstrap, "Error of the estimate, in standard errors")
    grid = np.linspace(*ax.get_xlim(), 200)
    normal = np.exp(-(grid**2) / 2) / np.sqrt(2 * np.pi)
    ax.plot(grid, normal, color="black", linestyle=":", linewidth=1.2, label="Standard normal")


def fit_series(ax: Axes, fit: results.TrendCIResult | results.RegressionCIResult) -> None:
    table = fit.fit
    label = "Trend" if fit.operation == "trend_ci" else "Fitted"
    drawn_series(ax, fit).line(table["position"], table["fitted"], color=ESTIMATE, label=label)


def fit_coefficients(ax: Axes, fit: results.RegressionCIResult) -> None:
    table = fit.coefficients
    rows = np.arange(len(table))
    ax.axvline(0, color="black", linestyle=":", linewidth=1.2)
    ax.plot(table["estimate"], rows, "o", color=ESTIMATE, markersize=4, label="Estimate")
    ax.hlines(rows, table["lower"], table["upper"], color=ESTIMATE, label=interval_label(fit.level))
    ax.set_yticks(rows, [literal(term) for term in table["term"]])
    ax.set(xlabel="Coefficient", ylim=(len(table) - 0.5, -0.5))


def smooth_series(ax: Axes, trend: results.SmoothTrendResult) -> None:
    line = drawn_series(ax, trend)
    line.line(trend.position, trend.estimate, color=ESTIMATE, label="Trend")
    kept = evenly_thinned(trend.n)
    label = f"{percent(trend.level)} pointwise band"
    line.band(line.at(trend.position[kept]), trend.lower[kept], trend.upper[kept], label)


def variance_blocks(ax: Axes, variance: results.LongRunVarianceResult) -> None:
    blocks = variance.blocks
    line = timeline(ax, variance)
    starts, ends = line.edge(blocks["start"] - 1), line.edge(blocks["end"])
    ax.axhline(0, color=DATA, linewidth=0.8)
    ax.plot(starts + (ends - starts) / 2, blocks["d"], "o", color=ESTIMATE, markersize=4)
    ax.hlines(blocks["d"], starts, ends, color=ESTIMATE, label="Block")
    label = "\N{PLUS-MINUS SIGN} tau"
    ax.axhspan(-variance.tau, variance.tau, color=ESTIMATE, alpha=BAND_ALPHA, lw=0, label=label)
    ax.set_ylabel("Block's deviation from the mean, $D_j$")


def error_curve(ax: Axes, selection: results.BlockLengthResult) -> None:
    curve = selection.curve.sort_values("block_length")
    # With NumPy 1.24.0, fill_between fails on a Series.
    lengths, error = curve["block_length"].to_numpy(), curve["mean_squared_error"].to_numpy()
    noise = 2 * curve["standard_error"].to_numpy()
    label = "\N{PLUS-MINUS SIGN} 2 standard errors"
    ax.plot(lengths, error, "o-", color=ESTIMATE, markersize=3, label="Simulated")
    ax.fill_between(
        lengths, error - noise, error + noise, color=ESTIMATE, alpha=BAND_ALPHA, lw=0, label=label
    )
    ax.axvline(selection.block_length, color=CHANGE, linestyle="--", linewidth=1.2, label="Best")
    ax.xaxis.set_major_locator(ticker.MaxNLocator(integer=True))
    ax.set(xlabel="Block length", ylabel="Mean squared error of tau")


PANELS: dict[str, dict[str, Panel]] = {
    "analyze": {"series": analysis_series},
    "change_test": {"series": change_series, "path": change_path, "bootstrap": change_bootstrap},
    "find_changes": {"series": segments_series},
    "regression_changes": {"series": search_series, "coefficients": coefficient_lanes},
    "monitor": {"series": watched_series, "path": detector_path},
    "mean_ci": {"series": mean_series, "bootstrap": interval_bootstrap},
    "contrast_ci": {"series": contrast_series, "bootstrap": interval_bootstrap},
    "trend_ci": {"series": fit_series},
    "regression_ci": {"series": fit_series, "coefficients": fit_coefficients},
    "smooth_trend": {"series": smooth_series},
    "long_run_variance": {"blocks": variance_blocks},
    "select_block_length": {"curve": error_curve},
}

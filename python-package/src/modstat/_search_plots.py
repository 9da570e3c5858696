"""The panels of a search for changes."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from ._canvas import (
    CHANGE,
    DATA,
    DATE,
    ESTIMATE,
    OUTLIER,
    SEASON,
    SPREAD,
    VARIANCE,
    Timeline,
    drawn_series,
    evenly_thinned,
    interval_label,
    literal,
    timeline,
)
from ._monitor import MonitorResult
from ._results import FindChangesResult, RegressionChangesResult

Search = FindChangesResult | RegressionChangesResult

MOST_LANES = 6


def search_series(ax: Axes, found: Search, variance: FindChangesResult | None = None) -> None:
    """The series with what a search found, and with any changes in the variance about that."""
    line = drawn_series(ax, found)
    fit = found.fit
    if isinstance(found, RegressionChangesResult):
        pieces(line, fit, main_fitted(found), [], "Fit", color=ESTIMATE, linewidth=1)
        mark_changes(line, found, "regression", CHANGE)
    elif found.target == "variance":
        pieces(line, fit, "trend", [], "Fit", color=ESTIMATE)
        mark_season(line, found)
        mark_spread(line, found)
    else:
        mark_mean(line, found)
        mark_season(line, found)
        mark_episodes(line, found)
        mark_changes(line, found, "trend" if found.model == "trend" else "mean", CHANGE)
    if variance is not None and variance.change_points:
        mark_spread(line, variance)
    elif variance is not None:
        mark_changes(line, variance, "variance", VARIANCE)
    mark_outliers(line, found)


def pieces(
    line: Timeline, fit: pd.DataFrame, column: str, changes: list[int], label: str, **style: Any
) -> None:
    """A column of the fit, broken at each change."""
    positions, values = fit["position"].to_numpy(), fit[column].to_numpy()
    cuts = np.searchsorted(positions, sorted(changes), side="right")
    for number, rows in enumerate(np.split(np.arange(len(fit)), cuts)):
        line.line(positions[rows], values[rows], label=None if number else label, **style)


def main_points(found: Search) -> list[int]:
    """A result stored before there were main changes has only established and tentative ones."""
    if found.main is None:
        return sorted(found.change_points + found.tentative_points)
    return found.main_points


def main_fitted(found: Search) -> str:
    return "fitted" if found.main is None else "main_fitted"


def mark_mean(line: Timeline, found: FindChangesResult) -> None:
    points = main_points(found)
    if found.model == "steps" and points == found.change_points and not found.diagnostics:
        line.periods(found.segments, interval_label(1 - found.level))
    else:
        column = "tentative_trend" if found.main is None else "main_trend"
        label = "Mean" if found.model == "steps" else "Trend"
        pieces(line, found.fit, column, points, label, color=ESTIMATE)


def mark_episodes(line: Timeline, found: FindChangesResult) -> None:
    episodes = [] if found.episodes is None else found.episodes.to_dict("records")
    for number, episode in enumerate(episodes):
        ends = line.edge([episode["start"] - 1, episode["end"]])
        label = None if number else "Episode"
        line.ax.axvspan(*ends, color=DATA, alpha=0.12, linewidth=0, label=label)


def mark_season(line: Timeline, found: FindChangesResult) -> None:
    if found.season_periods:
        style = {"color": SEASON, "zorder": 1.5}
        pieces(line, found.fit, main_fitted(found), [], "With the season", **style)


def mark_changes(line: Timeline, found: Search, subject: str, color: str) -> None:
    is_main = found.changes["change_point"].isin(main_points(found))
    for number, change in enumerate(found.changes[is_main].to_dict("records")):
        line.change(change["change_point"], None if number else f"Change in {subject}", "-", color)
        label = None if number else DATE
        line.date_interval(change["change_lower"], change["change_upper"], label, color)
    for number, count in enumerate(found.changes.loc[~is_main, "change_point"]):
        label = None if number or color == VARIANCE else "Minor change"
        line.ax.axvline(line.edge(count), ymax=0.03, color=color, linewidth=0.8, label=label)
    for number, count in enumerate(found.tentative_points):
        line.change(count, None if number else f"Tentative change in {subject}", "--", color)


def mark_spread(line: Timeline, found: FindChangesResult) -> None:
    fit, segments = found.fit, found.segments
    fit = fit.iloc[evenly_thinned(len(fit))]
    segment = np.searchsorted(segments["end"], fit["position"])
    reach = 2 * np.asarray(fit.get("spread", segments["standard_deviation"].to_numpy()[segment]))
    centre = fit["fitted"].to_numpy()
    line.band(line.at(fit["position"]), centre - reach, centre + reach, SPREAD, VARIANCE)
    mark_changes(line, found, "variance", VARIANCE)


def mark_outliers(line: Timeline, found: Search | MonitorResult) -> None:
    """One so far off that it would flatten the rest is marked at the edge, with its value."""
    at = np.array(found.outlier_points, dtype=np.intp)
    if not len(at):
        return
    values, rest = line.data.values[at - 1], np.delete(line.data.values, at - 1)
    low, high = np.nanmin(rest), np.nanmax(rest)
    is_far = np.abs(values - (low + high) / 2) > high - low
    style: dict[str, Any] = {"color": OUTLIER, "markersize": 5, "zorder": 3}
    line.ax.plot(line.at(at[~is_far]), values[~is_far], "o", label="Outlier, set aside", **style)
    if not is_far.any():
        return
    low, high = min([low, *values[~is_far]]), max([high, *values[~is_far]])
    margin = 0.05 * (high - low)
    line.ax.set_ylim(low - 3 * margin, high + 3 * margin)
    for time, value in zip(line.at(at[is_far]), values[is_far], strict=True):
        edge, marker = (high + 2 * margin, "^") if value > high else (low - 2 * margin, "v")
        line.ax.plot([time], [edge], marker, **style)
        line.ax.text(time, edge, f"  {value:.3g}", fontsize="small", verticalalignment="center")


def coefficient_lanes(ax: Axes, found: RegressionChangesResult) -> None:
    """Each term that may change has a lane with its own scale, under the series' times."""
    line = timeline(ax, found)
    table = found.coefficients
    every = list(dict.fromkeys(table.loc[~table["fixed"], "term"]))
    terms = every[:MOST_LANES]
    for lane, term in enumerate(terms):
        rows = table[table["term"] == term].dropna(subset="estimate")
        draw_lane(line, rows, len(terms) - 1 - lane, interval_label(1 - found.level))
        ax.axhline(lane + 1, color=DATA, linewidth=0.4)
    for count in found.change_points:
        line.change(count, None, "-")
    ax.set_yticks(np.arange(len(terms))[::-1] + 0.5, [literal(term) for term in terms])
    ax.tick_params(axis="y", length=0)
    ax.set_ylim(0, len(terms))
    if len(every) > len(terms):
        ax.set_ylabel(f"{len(terms)} of {len(every)} terms")


def draw_lane(line: Timeline, rows: pd.DataFrame, floor: int, band_label: str) -> None:
    low, high = rows["lower"].min(), rows["upper"].max()

    def height(value: float) -> float:
        return float(floor + 0.08 + 0.65 * (value - low) / (high - low))

    def once(label: str) -> str | None:
        return None if label in line.ax.get_legend_handles_labels()[1] else label

    for row in rows.to_dict("records"):
        ends, level = line.edge([row["start"] - 1, row["end"]]), height(row["estimate"])
        line.ax.plot(ends, [level] * 2, color=ESTIMATE, label=once("Coefficient"))
        line.band(ends, height(row["lower"]), height(row["upper"]), once(band_label))
        middle = ends[0] + (ends[1] - ends[0]) / 2
        text = f"{row['estimate']:.3g}"
        # A label lies on the side away from the line at zero.
        side, shift = ("top", -0.02) if row["estimate"] < 0 else ("bottom", 0)
        line.ax.text(middle, level + shift, text, fontsize="small", ha="center", va=side)
    if low <= 0 <= high:
        line.ax.axhline(height(0), color="black", linestyle=":", linewidth=1, label=once("Zero"))

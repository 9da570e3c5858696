"""The picture of many series. R's plot-table.R draws the same."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib import dates
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ._canvas import CHANGE, DATA, ESTIMATE, VARIANCE, finish, literal, shown_once
from ._errors import InputError
from ._times import typed

MOST_ROWS = 30
STYLES: dict[str, dict[str, Any]] = {
    "Rise": {"marker": "^", "color": CHANGE},
    "Fall": {"marker": "v", "color": ESTIMATE},
    "Change": {"marker": "o", "color": DATA},
    "Tentative": {"marker": "o", "color": DATA, "fillstyle": "none"},
    "Variance": {"marker": "D", "color": VARIANCE},
    "Not significant": {"marker": "o", "color": DATA, "fillstyle": "none"},
    "Estimate": {"marker": "o", "color": ESTIMATE},
}


def plot(table: pd.DataFrame, ax: Axes | None) -> Figure:
    from matplotlib import pyplot

    if not isinstance(table, pd.DataFrame) or not {"error", "n"} <= set(table) or table.empty:
        raise InputError(
            "This is not a table of many series. Pass one with all its columns, or for one series"
            " call the result's plot()."
        )
    is_labelled = len(table) <= MOST_ROWS
    if ax is None:
        height = max(3, 1.5 + 0.3 * len(table)) if is_labelled else 4.5
        ax = pyplot.figure(figsize=(8, height), layout="constrained").add_subplot()
    has_estimates = "estimate" in table or "slope" in table
    marks = estimates(ax, table) if has_estimates else changes(ax, table)
    by_size = not is_labelled and marks["size"].notna().any()
    marks = marks.dropna(subset="size") if by_size else marks
    for kind, style in STYLES.items():
        some = marks[marks["kind"] == kind]
        if len(some):
            heights = some["size" if by_size else "row"].to_numpy()
            ax.plot(some["at"].to_numpy(), heights, ls="", markersize=5, label=kind, **style)
    ax.margins(x=0.06)
    if by_size:
        ax.set_ylabel("Size of the change")
    else:
        draw_rows(ax, table, marks, is_labelled)
    finish(ax)
    figure: Any = ax.figure
    return shown_once(figure.figure)


def draw_rows(ax: Axes, table: pd.DataFrame, marks: pd.DataFrame, is_labelled: bool) -> None:
    ax.set_ylim(len(table) - 0.5, -0.7)
    if not is_labelled:
        ax.set(ylabel="Series", yticks=[])
        return
    keys = (key if isinstance(key, tuple) else (key,) for key in table.index)
    ax.set_yticks(range(len(table)), [literal(" ".join(map(str, key))[:30]) for key in keys])
    ax.grid(axis="y", color="0.92")
    for mark in marks[marks["kind"].isin(["Rise", "Fall"])].to_dict("records"):
        text, place = f"{mark['size']:+.3g}", (mark["at"], mark["row"])
        ax.annotate(text, place, (0, 5), textcoords="offset points", ha="center", size="x-small")


def estimates(ax: Axes, table: pd.DataFrame) -> pd.DataFrame:
    name, prefix, label = "estimate", "", "Estimate"
    if "slope" in table:
        units = table["time_unit"].dropna().unique()
        name, unit = ("time", units[0]) if len(units) == 1 else ("observation", "observation")
        name, prefix, label = f"slope_per_{name}", f"slope_per_{name}_", f"Slope per {unit}"
        ax.axvline(0, color="black", linestyle=":", linewidth=1.2)
    rows = np.arange(len(table))
    if has_limits := f"{prefix}lower" in table:
        limits = table[[f"{prefix}lower", f"{prefix}upper"]].to_numpy().T
        ax.hlines(rows, limits[0], limits[1], color=ESTIMATE)
    set_title(ax, "Estimates with their intervals" if has_limits else "Estimates")
    ax.set_xlabel(label)
    at = table[name].to_numpy()
    return pd.DataFrame({"row": rows, "at": at, "size": np.nan, "kind": "Estimate"})


def changes(ax: Axes, table: pd.DataFrame) -> pd.DataFrame:
    is_search = "n_changes" in table and table["n_changes"].notna().any()
    marks_of = marks_of_search if is_search else marks_of_test
    found = [(i, *mark) for i, row in enumerate(table.to_dict("records")) for mark in marks_of(row)]
    marks = pd.DataFrame(found, columns=["row", "point", "time", "size", "kind"])
    sizes = marks["size"] = marks["size"].astype(float)
    is_change = marks["kind"] == "Change"
    marks.loc[is_change & (sizes > 0), "kind"] = "Rise"
    marks.loc[is_change & (sizes < 0), "kind"] = "Fall"
    changed = marks.loc[is_change, "row"].nunique()
    failed = table["error"].notna().sum()
    title = f"{changed:,} of {len(table) - failed:,} series changed"
    adjusted = "changes_p_adjusted" if is_search and "changes_p_adjusted" in table else "p_adjusted"
    if changed and adjusted in table:
        title += (
            f" ({(table[adjusted] <= table['level']).sum():,} after adjusting for their number)"
        )
    set_title(ax, f"{title}; {failed:,} more failed" if failed else title)
    if marks.empty:
        ax.set_xticks([])
    times = drawn_times(marks["time"])
    ax.set_xlabel("Observation" if times is None else "Time")
    if isinstance(times, pd.DatetimeIndex):
        locator = dates.AutoDateLocator()  # type: ignore[no-untyped-call]
        ax.xaxis.set_major_locator(locator)
        ax.xaxis.set_major_formatter(dates.ConciseDateFormatter(locator))  # type: ignore[no-untyped-call]
    return marks.assign(at=marks["point"] if times is None else times)


def marks_of_search(row: dict[Any, Any]) -> list[tuple[Any, ...]]:
    marks = []
    for name, kind in (
        ("change", "Change"),
        ("tentative", "Tentative"),
        ("variance_change", "Variance"),
    ):
        points = row.get(f"{name}_points") or []
        sizes = row.get(f"{name}_sizes") or [np.nan] * len(points)
        times = row.get(f"{name}_times") or []
        marks += [(*mark, kind) for mark in zip(points, times, sizes, strict=True)]
    return marks


def marks_of_test(row: dict[Any, Any]) -> list[tuple[Any, ...]]:
    if pd.isna(row["change_point"]):
        return []
    kind = "Change" if row.get("significant", True) else "Not significant"
    side = "standard_deviation" if row.get("target") == "variance" else "mean"
    size = row.get(
        "change_size", row.get(f"{side}_after", np.nan) - row.get(f"{side}_before", np.nan)
    )
    return [(row["change_point"], row["change_time"], size, kind)]


def drawn_times(times: "pd.Series[Any]") -> Any:
    """Numbers or dates, or None. Text counts if it needs no engine to read it."""
    index = typed(pd.Index(times.tolist(), tupleize_cols=False))
    if isinstance(index, pd.PeriodIndex):
        index = index.to_timestamp()
    elif index.dtype.kind in "OU":
        index = pd.to_datetime(index.astype(str), format="ISO8601", errors="coerce", utc=True)
    if isinstance(index, pd.DatetimeIndex):
        index = index.tz_localize(None)
    return index if len(index) and index.dtype.kind in "iufM" and not index.hasnans else None


def set_title(ax: Axes, title: str) -> None:
    ax.set_title(title, loc="left", fontsize="medium", pad=20)

"""The marks that plots are made of, on a series' own time axis."""

import sys
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import dates, get_backend, ticker
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ._inputs import Single
from ._result import Result
from ._times import axis_of, typed

# Told apart in grey, and with any common colour blindness.
DATA = "#6b7280"
ESTIMATE = "#0072b2"
CHANGE = "#d55e00"
VARIANCE = "#009e73"
SEASON = "#8fc4e3"
OUTLIER = "#cc79a7"
BAND_ALPHA = 0.2

DATE = "Interval for its date"
SPREAD = "\N{PLUS-MINUS SIGN} 2 standard deviations"

# More points than a page can show are thinned, keeping each stretch's extremes.
MOST_POINTS = 20_000


def literal(text: object) -> str:
    """Keeps matplotlib from reading the user's text as mathematics."""
    return str(text).replace("$", r"\$")


def percent(level: float) -> str:
    return f"{100 * level:.6g}%"


def interval_label(confidence: float) -> str:
    return f"{percent(confidence)} interval"


class Timeline:
    """Axes whose horizontal axis is a series' time. Positions count from 1, as the engine's do."""

    def __init__(self, ax: Axes, data: Single) -> None:
        self.ax = ax
        self.data = data
        self.times: Any = np.arange(1, len(data.values) + 1)
        ax.set_xlabel("Observation")
        if data.labels is not None:
            name = data.labels.name
            ax.set_xlabel("Time" if name is None else literal(name))
            self._use_labels(typed(data.labels))
        if self.times.dtype.kind == "i":
            ax.xaxis.set_major_locator(
                ticker.MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10])
            )
        ax.margins(x=0.01)

    def _use_labels(self, index: Any) -> None:
        if isinstance(index, pd.PeriodIndex):
            index = index.to_timestamp()
        if isinstance(index, pd.DatetimeIndex):
            self.times = (index if index.tz is None else index.tz_convert(None)).to_numpy()
            most = max(4, round(1.5 * self.ax.bbox.width / self.ax.figure.dpi))  # Per inch.
            locator = dates.AutoDateLocator(index.tz, 3, most)  # type: ignore[no-untyped-call]
            formatter = dates.ConciseDateFormatter(locator, tz=index.tz)  # type: ignore[no-untyped-call]
            self.ax.xaxis.set_major_locator(locator)
            self.ax.xaxis.set_major_formatter(formatter)
            return
        axis = axis_of(index)
        if axis.kind == "text":

            def label(position: float, _: object) -> str:
                is_known = position == int(position) and 1 <= position <= len(axis.times)
                return literal(axis.times[int(position) - 1]) if is_known else ""

            self.ax.xaxis.set_major_formatter(label)
        else:
            self.times = axis.times.astype(np.int64) if index.dtype.kind in "iu" else axis.times

    def at(self, positions: Any) -> Any:
        return self.times[np.asarray(positions, dtype=np.intp) - 1]

    def edge(self, counts: Any) -> Any:
        """Half-way from the last of this many observations to the next."""
        before = self.at(np.clip(counts, 1, len(self.times)))
        after = self.at(np.clip(np.add(counts, 1), 1, len(self.times)))
        if before.dtype.kind == "M":
            before = before.astype(np.promote_types(before.dtype, "datetime64[ms]"))
        return before + (after - before) / 2

    def series(self) -> None:
        self.line(np.arange(1, len(self.times) + 1), self.data.values, color=DATA, linewidth=0.8)
        self.ax.set_ylabel(literal(self.data.name or "Value"))

    def line(self, positions: Any, values: Any, **style: Any) -> None:
        kept = extremes(np.asarray(values))
        self.ax.plot(self.at(np.asarray(positions)[kept]), np.asarray(values)[kept], **style)

    def band(
        self, times: Any, lower: Any, upper: Any, label: str | None, color: str = ESTIMATE
    ) -> None:
        self.ax.fill_between(
            times, lower, upper, color=color, alpha=BAND_ALPHA, linewidth=0, label=label
        )

    def periods(self, periods: pd.DataFrame, band_label: str) -> None:
        """Each period's mean, inside a band from its `lower` to its `upper`."""
        for row, period in enumerate(periods.to_dict("records")):
            ends = self.edge([period["start"] - 1, period["end"]])
            is_first = row == 0
            self.ax.plot(
                ends, [period["mean"]] * 2, color=ESTIMATE, label="Mean" if is_first else None
            )
            if np.isfinite(period["lower"]):
                self.band(ends, period["lower"], period["upper"], band_label if is_first else None)

    def change(
        self, count: int, label: str | None, linestyle: str = "--", color: str = CHANGE
    ) -> None:
        self.ax.axvline(
            self.edge(count), color=color, linestyle=linestyle, linewidth=1.2, label=label
        )

    def date_interval(self, lower: int, upper: int, label: str | None, color: str = CHANGE) -> None:
        """The dates of changes in variance are loose, so theirs keep to a strip along the axis."""
        height, alpha = (0.035, 0.5) if color == VARIANCE else (1, 0.15)
        ends = self.edge(lower), self.edge(upper)
        self.ax.axvspan(*ends, ymax=height, color=color, alpha=alpha, linewidth=0, label=label)


def timeline(ax: Axes, result: Result) -> Timeline:
    assert result._data is not None
    return Timeline(ax, result._data)


def drawn_series(ax: Axes, result: Result) -> Timeline:
    line = timeline(ax, result)
    line.series()
    return line


def evenly_thinned(length: int) -> Any:
    """The indexes at which to draw a band."""
    return np.linspace(0, length - 1, min(length, MOST_POINTS)).round().astype(int)


def extremes(values: Any) -> Any:
    """The indexes to draw: all of them, or the lowest and highest of each short stretch."""
    if len(values) <= MOST_POINTS:
        return np.arange(len(values))
    width = -(-2 * len(values) // MOST_POINTS)
    stretches = np.pad(values, (0, -len(values) % width), mode="edge").reshape(-1, width)
    starts = width * np.arange(len(stretches))
    lowest = np.where(np.isnan(stretches), np.inf, stretches).argmin(axis=1)
    highest = np.where(np.isnan(stretches), -np.inf, stretches).argmax(axis=1)
    return np.unique(np.concatenate([[0, len(values) - 1], starts + lowest, starts + highest]))


def histogram(ax: Axes, bins: pd.DataFrame, label: str) -> None:
    edges = [*bins["lower"], bins["upper"].iloc[-1]]
    ax.stairs(bins["density"], edges, fill=True, color=DATA, alpha=0.45)
    ax.set(xlabel=label, ylabel="Bootstrap density")


def finish(ax: Axes) -> None:
    """Puts the legend in a strip above the data, where it covers nothing."""
    ax.spines[["top", "right"]].set_visible(False)
    count = len(ax.get_legend_handles_labels()[0])
    if count:
        ax.legend(
            loc="lower left",
            bbox_to_anchor=(0, 1),
            ncols=min(count, 4),
            frameon=False,
            fontsize="small",
            borderaxespad=0.1,
            handlelength=1.6,
            columnspacing=1.2,
        )


def shown_once(figure: Figure) -> Figure:
    """A notebook shows a cell's value and then every open figure, so one that is shown closes."""
    if "matplotlib_inline" in sys.modules and "inline" in get_backend():
        vars(figure)["_repr_mimebundle_"] = partial(close_when_shown, figure)
    return figure


def close_when_shown(figure: Figure, **_: object) -> None:
    from matplotlib import pyplot

    pyplot.close(figure)

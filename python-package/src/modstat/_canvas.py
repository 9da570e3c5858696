"""A series' own time axis, and the key and frame of a panel."""

import sys
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import dates, get_backend, ticker
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ._inputs import Single
from ._times import axis_of, typed

# Told apart in grey, and with any common colour blindness.
DATA = "#6b7280"
ESTIMATE = "#0072b2"
CHANGE = "#d55e00"
VARIANCE = "#009e73"

# More points than a page can show are thinned, keeping each stretch's extremes.
MOST_POINTS = 20_000


def literal(text: object) -> str:
    """Keeps matplotlib from reading the user's text as mathematics."""
    return str(text).replace("$", r"\$")


class Timeline:
    """Axes whose horizontal axis is a series' time. Positions count from 1, as the engine's do."""

    def __init__(self, ax: Axes, data: Single) -> None:
        self.ax = ax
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
        elif axis.kind == "month":  # Of a model's calendar.
            self.times = axis.times / 12
        else:
            self.times = axis.times.astype(np.int64) if index.dtype.kind in "iu" else axis.times

    def ends(self) -> tuple[Any, Any]:
        """The first and last times, with a narrow margin."""
        first, last = self.at(np.array([1.0, len(self.times)]))
        return first - (last - first) / 100, last + (last - first) / 100

    def at(self, positions: Any) -> Any:
        """A position may lie between two observations."""
        index = np.minimum(positions.astype(np.intp), len(self.times) - 1) - 1
        before, share = self.times[index], positions - 1 - index
        if before.dtype.kind == "M":
            before = before.astype(np.promote_types(before.dtype, "datetime64[ms]"))
        return before + (self.times[index + 1] - before) * share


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


def finish(ax: Axes) -> int:
    """Puts the key in a strip above the data, where it covers nothing, and counts its rows."""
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
    return -(-count // 4)


def shown_once(figure: Figure) -> Figure:
    """A notebook shows a cell's value and then every open figure, so one that is shown closes."""
    if "matplotlib_inline" in sys.modules and "inline" in get_backend():
        vars(figure)["_repr_mimebundle_"] = partial(close_when_shown, figure)
    return figure


def close_when_shown(figure: Figure, **_: object) -> None:
    from matplotlib import pyplot

    pyplot.close(figure)

"""Loads the plots on first use, since matplotlib is optional and slow to import."""

from typing import TYPE_CHECKING

import pandas as pd

from ._result import Result

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def require_matplotlib() -> None:
    try:
        import matplotlib  # noqa: F401
    except ImportError:
        raise ImportError('Plots need matplotlib. Run pip install "modstat[plot]".') from None


def draw(result: Result, kind: str | None, ax: "Axes | None") -> "Figure":
    require_matplotlib()
    from ._plots import plot

    return plot(result, kind, ax)


def plot_table(table: pd.DataFrame, *, ax: "Axes | None" = None) -> "Figure":
    """Draw a table of many series: the dates and sizes of its changes, or its estimates.

    The title counts the series that changed, before and after `adjust`. Up to 30 series have a
    line each, and more are drawn as points.

    Parameters
    ----------
    table
        What a function returned for many series, or some of its rows.
    ax
        Axes to draw on.
    """
    require_matplotlib()
    from ._table_plots import plot

    return plot(table, ax)

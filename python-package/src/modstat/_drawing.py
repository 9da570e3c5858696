"""Loads the plots on first use, since matplotlib is optional and slow to import."""

from typing import TYPE_CHECKING

from ._result import Result

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def draw(result: Result, kind: str | None, ax: "Axes | None") -> "Figure":
    try:
        import matplotlib  # noqa: F401
    except ImportError:
        raise ImportError('plot() needs matplotlib. Run pip install "modstat[plot]".') from None
    from ._plots import plot

    return plot(result, kind, ax)

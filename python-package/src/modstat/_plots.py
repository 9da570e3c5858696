"""Draws the layers that the engine describes."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ._canvas import Timeline, extremes, finish, literal, shown_once
from ._errors import InputError
from ._layers import coordinates, panels_of
from ._result import Result
from ._wire import Json

WIDTH_INCHES = 8.0
KEY_ROW_POINTS = 15
# For each side of its place: how text is aligned, and how many points away it lies.
SIDES = {
    "above": ("center", "bottom", (0, 3)),
    "below": ("center", "top", (0, -3)),
    "left": ("right", "center", (-4, 0)),
    "right": ("left", "center", (4, 0)),
}


def plot(result: Result, kind: str | None, ax: Axes | None) -> Figure:
    panels = panels_of(result)
    if kind is not None and kind not in list(panels):
        choices = " or ".join(f'"{name}"' for name in panels)
        raise InputError(f"kind = {kind!r} is not a plot of this result. Give {choices}.")
    names = [kind] if kind else [name for name, panel in panels.items() if panel["shown"]]
    axes = new_axes(names) if ax is None else {names[0]: ax}
    for name, place in axes.items():
        draw_panel(place, panels[name], result)
    figure: Any = place.figure
    return shown_once(figure.figure)  # Axes may be in a subfigure.


def new_axes(names: list[str]) -> dict[str, Axes]:
    """The first panel across the top, and the rest two to a row below it."""
    from matplotlib import pyplot

    first, *rest = names
    rows = [rest[i : i + 2] for i in range(0, len(rest), 2)]
    figure = pyplot.figure(figsize=(WIDTH_INCHES, 4.3 + 2.4 * len(rows)), layout="constrained")
    if not rest:
        return {first: figure.add_subplot()}
    mosaic: Any = [[first] * len(rows[0]), *rows]
    return figure.subplot_mosaic(mosaic, height_ratios=[3] + [2 / len(rows) ** 0.5] * len(rows))


def draw_panel(ax: Axes, panel: Json, result: Result) -> None:
    data = result._data
    line = None if data is None or "x_label" in panel else Timeline(ax, data)
    for layer in panel["layers"]:
        if at := coordinates(layer, result):
            if layer["mark"] in ("line", "band"):
                kept = extremes(at["y"])
                at = {name: values[kept] for name, values in at.items()}
            if line:
                at.update(x=line.at(at["x"]), x2=line.at(at["x2"]))
            draw_layer(ax, layer, **at)
    if line:
        ax.set_xlim(*line.ends())
    else:
        ax.set_xlabel(panel["x_label"])
    ax.set_ylabel(literal(panel.get("y_label", (data and data.name) or "Value")))
    if not ax.get_ylabel():
        ax.set_yticks([])
    if "y_limits" in panel:
        ax.set_ylim(panel["y_limits"])
    title = literal(panel.get("title", result.title))
    ax.set_title(title, loc="left", fontsize="medium", pad=6 + KEY_ROW_POINTS * finish(ax))


def draw_layer(ax: Axes, layer: Json, x: Any, x2: Any, y: Any = None, y2: Any = None) -> None:
    mark, label = layer["mark"], layer.get("label")
    # With one z-order, the layers lie as the engine ordered them.
    fill: Json = {"color": layer["colour"], "linewidth": 0, "zorder": 2}
    stroke: Json = fill | {
        "linewidth": layer["width"],
        "linestyle": "--" if layer["dashed"] else "-",
    }
    if mark == "line":
        gaps = np.isnan(np.pad(y, 1, constant_values=np.nan))
        alone = np.flatnonzero(gaps[:-2] & gaps[2:] & ~gaps[1:-1]).tolist()
        ax.plot(x, y, label=label, marker="." if alone else "", markevery=alone, **stroke)
    elif mark == "band":
        ax.fill_between(x, y, y2, label=label, **fill)
    elif mark == "point":
        ax.plot(x, y, "o", markersize=4, label=label, **fill)
    elif mark == "text":
        across, up, offset = SIDES[layer["side"]]
        style: Json = {"ha": across, "va": up, "color": layer["colour"], "fontsize": "small"}
        ax.annotate(
            literal(layer["text"]), (x[0], y[0]), offset, textcoords="offset points", **style
        )
    else:
        for i in range(len(x)):
            own = None if i else label
            if mark == "segment":
                ax.plot([x[i], x2[i]], [y[i], y2[i]], label=own, **stroke)
            elif mark == "box":
                ax.fill_between([x[i], x2[i]], y[i], y2[i], label=own, **fill)
            elif mark == "rule":
                ax.axvline(x[i], label=own, **stroke)
            elif mark == "level":
                ax.axhline(y[i], label=own, **stroke)
            else:
                ax.axvspan(x[i], x2[i], label=own, **fill)

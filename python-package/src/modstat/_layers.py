"""Finds the panels that the engine describes, and the coordinates of their layers."""

import json
from importlib import resources
from typing import Any

import numpy as np

from ._decode import field_at
from ._result import Result
from ._wire import Json


def panels_of(result: Result) -> dict[str, Json]:
    """A result from before the engine described its plots gets plain ones."""
    plots = result.plots or json.loads(
        (resources.files(__package__) / "earlier-plots.json").read_text()
    )
    return {panel["name"]: panel for panel in plots if applies(panel, result)}


def applies(part: Json, result: Result) -> bool:
    def holds(paths: str) -> bool:
        found = field_at(result._reply, paths)
        return found is not None and found is not False

    return ("if" not in part or holds(part["if"])) and not holds(part.get("unless", ""))


def coordinates(layer: Json, result: Result) -> dict[str, Any]:
    """Arrays of one length, with positions across. There are none if the layer is not drawn."""

    def numbers(place: Any) -> Any:
        if place == "series" and result._data:
            return result._data.values
        found = field_at(result._reply, place) if isinstance(place, str) else place
        return np.array([] if found is None else found, float, ndmin=1)

    at = {name: numbers(layer[name]) for name in ("x", "y", "x2", "y2", "after") if name in layer}
    if not applies(layer, result) or not all(map(len, at.values())):
        return {}
    if "x" not in at:
        at["x"] = at.pop("after") + 0.5 if "after" in at else np.arange(1.0, len(at["y"]) + 1)
    at.setdefault("x2", at["x"])
    return dict(zip(at, np.broadcast_arrays(*at.values()), strict=True))

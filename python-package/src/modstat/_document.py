"""A result as the command line's --json writes it: times as labels, tables as lists of rows."""

from typing import Any

import numpy as np

from . import _decode, _engine
from ._inputs import Single
from ._timelines import timeline_of
from ._wire import Json, Reply, Request

FORMAT_VERSION = 1


def document(reply: Reply, data: Single | None) -> Json:
    labels = engine_labels(data)

    def label(position: float) -> str | None:
        return labels[int(position) - 1] if labels else None

    def items(vector: Json) -> list[Any]:
        if "values" in vector:
            return [plain(value) for value in vector["values"]]
        convert: Any = {"number": float, "integer": int, "time": label}[vector["$vector"]]
        values = _decode.span(vector, reply.numbers)
        return [None if np.isnan(value) else convert(value) for value in values]

    def plain(value: Any) -> Any:
        if isinstance(value, list):
            return [plain(item) for item in value]
        if not isinstance(value, dict):
            return value
        if "$time" in value:
            return label(value["$time"])
        if "$vector" in value:
            return items(value)
        if "$table" in value:
            rows = zip(*map(items, value["$table"].values()), strict=True)
            return [dict(zip(value["$table"], row, strict=True)) for row in rows]
        return {name: plain(part) for name, part in value.items()}

    return {"format_version": FORMAT_VERSION, **plain(reply.fields)}


def engine_labels(data: Single | None) -> list[str]:
    if data is None or data.labels is None:
        return []
    request = Request()
    request.fields["time"] = timeline_of(data.labels).axis.add_to(request)
    labels: list[str] = _engine.run("write_times", request, False).fields["labels"]
    return labels

"""Turns the engine's vectors and tables into NumPy and pandas, with the user's labels back on."""

from typing import Any

import numpy as np
import pandas as pd

from ._panels import Panel
from ._times import Labels
from ._wire import Doubles, Json, Reply


def label_at(labels: "Labels | None", position: int) -> Any:
    """The label of an observation, counted from 1."""
    if labels is None:
        return None
    label = labels[position - 1]
    return label.item() if isinstance(label, np.number) else label


def span(vector: Json, numbers: Doubles) -> Doubles:
    return numbers[vector["offset"] : vector["offset"] + vector["length"]]


def field_at(reply: Reply, paths: str) -> Any:
    """The first of some paths, such as "fit.trend|estimate", that a result has; or None."""
    for path in paths.split("|"):
        found: Any = reply.fields
        for name in path.split("."):
            found = found.get("$table", found).get(name) if isinstance(found, dict) else None
        if found is not None:
            return (
                span(found, reply.numbers)
                if isinstance(found, dict) and "offset" in found
                else found
            )
    return None


def items(vector: Json, numbers: Doubles, labels: "Labels | None") -> list[Any]:
    """A short vector of numbers, integers or times as a list."""
    if vector["$vector"] == "number":
        return list(span(vector, numbers).tolist())
    positions = [int(position) for position in span(vector, numbers)]
    if vector["$vector"] == "time":
        return [label_at(labels, position) for position in positions]
    return positions


def column(vector: Json, numbers: Doubles, labels: "Labels | None") -> Any:
    """A new array. Integers and booleans are nullable only if some are absent."""
    kind = vector["$vector"]
    if kind == "text":
        return vector["values"]
    if kind == "boolean":
        flags = vector["values"]
        return pd.array(flags, dtype="boolean") if None in flags else np.array(flags, dtype=bool)
    if is_lists(vector):
        return cells([cell and items(cell, numbers, labels) for cell in vector["values"]])
    values = span(vector, numbers)
    if kind == "number":
        return values.copy()
    if kind == "time":
        return labels_at(labels, values)
    absent = np.isnan(values)
    whole = np.where(absent, 0, values).astype(np.int64)
    return pd.arrays.IntegerArray(whole, absent) if absent.any() else whole


def is_lists(vector: Json) -> bool:
    return "values" in vector and vector["$vector"] not in ("text", "boolean")


def cells(values: list[Any]) -> Any:
    return np.fromiter(values, dtype=object, count=len(values))


def labels_at(labels: "Labels | None", positions: Doubles) -> Any:
    if labels is None:
        return np.full(len(positions), None)
    absent = np.isnan(positions)
    rows = np.where(absent, 0, positions).astype(np.intp) - 1
    if not absent.any():
        return labels.take(rows)
    array = pd.array(labels.to_numpy()) if labels.dtype.kind in "iu" else labels.array
    return array.take(rows, allow_fill=True)


def table(encoded: Json, numbers: Doubles, labels: "Labels | None") -> pd.DataFrame:
    return pd.DataFrame(
        {name: column(vector, numbers, labels) for name, vector in encoded["$table"].items()}
    )


def panel_table(reply: Reply, panel: Panel) -> pd.DataFrame:
    """A row for each series, under the user's keys. A time refers to its own row's series."""
    labels, starts = joined_labels(panel)
    columns = {}
    for name, vector in reply.fields["table"]["$table"].items():
        if vector["$vector"] == "time":
            columns[name] = labels_at(labels, span(vector, reply.numbers) + starts)
        elif vector["$vector"] == "times":
            rows = zip(vector["values"], starts, strict=True)
            columns[name] = cells(
                [cell and times_of(cell, reply.numbers, labels, start) for cell, start in rows]
            )
        elif name != "series":
            columns[name] = column(vector, reply.numbers, None)
    frame = pd.DataFrame(columns)
    is_unnamed = panel.keys.nlevels == 1 and panel.keys.name is None
    frame.index = panel.keys.rename("series") if is_unnamed else panel.keys
    return frame


def list_items(reply: Reply, panel: Panel) -> dict[str, Any]:
    """For each column of lists, all their items end to end. The series share their times."""
    found = {}
    for name, vector in reply.fields["table"]["$table"].items():
        if is_lists(vector):
            spans = [span(cell, reply.numbers) for cell in vector["values"] if cell]
            values = np.concatenate([[], *spans])
            is_times = vector["$vector"] == "times"
            found[name] = labels_at(panel.timelines[0].labels, values) if is_times else values
    return found


def times_of(cell: Json, numbers: Doubles, labels: "Labels | None", start: float) -> list[Any]:
    positions = span(cell, numbers) + start
    return [None if np.isnan(at) else label_at(labels, int(at)) for at in positions]


def joined_labels(panel: Panel) -> tuple["Labels | None", Doubles]:
    """Every timeline end to end, and where each series starts in it (NaN if it has no times)."""
    indexes = [timeline.labels for timeline in panel.timelines]
    offsets = np.cumsum([0, *map(len, indexes)]).tolist()
    starts = np.array([np.nan if at is None else offsets[at[0]] + at[1] for at in panel.places])
    if len({index.dtype for index in indexes}) > 1:
        indexes = [index.astype(object) for index in indexes]
    if len(indexes) > 1:
        return indexes[0].append(indexes[1:]), starts
    return indexes[0] if indexes else None, starts

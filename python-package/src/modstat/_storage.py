"""A result's state in built-in types, so that a pickle outlasts pandas' and NumPy's formats.

Every later release must read every version. tests/stored/ has a pickle of each.
"""

import datetime
import re
from typing import Any

import dateutil.tz
import numpy as np
import pandas as pd

from ._errors import ModstatError
from ._inputs import Single
from ._times import Labels, database_name, name_in_path, periods_of, ticks
from ._wire import Json, Reply

VERSION = 1

# pandas 2.2 renamed these frequencies, and pandas 3 knows only the new names.
RENAMED = {"A": "Y", "H": "h", "T": "min", "S": "s", "L": "ms", "U": "us", "N": "ns"}


def store(reply: Reply, data: Single | None) -> Json:
    state: Json = {"version": VERSION, "fields": reply.fields, "numbers": packed(reply.numbers)}
    if data is not None:
        labels = None if data.labels is None else store_labels(data.labels)
        state.update(values=packed(data.values), labels=labels, name=data.name)
        if data.spelling is not None:
            state.update(labels=store_labels(data.spelling), spelled_times=labels)
    return state


def restore(state: Json) -> tuple[Reply, Single | None]:
    if state["version"] > VERSION:
        raise ModstatError("This result was saved by a later modstat. Upgrade to open it.")
    reply = Reply(state["fields"], unpacked(state["numbers"]))
    if "values" not in state:
        return reply, None
    labels = state["labels"] and restore_labels(state["labels"])
    values = unpacked(state["values"])
    if times := state.get("spelled_times"):
        return reply, Single(values, restore_labels(times), state["name"], labels)
    return reply, Single(values, labels, state["name"])


def packed(array: Any) -> tuple[str, bytes]:
    return array.dtype.str, array.tobytes()


def unpacked(stored: tuple[str, bytes]) -> Any:
    return np.frombuffer(stored[1], stored[0])


def store_labels(labels: Labels) -> Json:
    stored: Json = {"name": labels.name}
    if isinstance(labels.dtype, pd.ArrowDtype) and getattr(labels.dtype.pyarrow_dtype, "tz", None):
        labels = pd.DatetimeIndex(labels.astype(object))
    if isinstance(labels, pd.RangeIndex):
        stored.update(kind="range", range=(labels.start, labels.stop, labels.step))
    elif isinstance(labels, pd.PeriodIndex):
        stored.update(kind="periods", ordinals=packed(ticks(labels)), frequency=labels.freqstr)
    elif isinstance(labels, pd.DatetimeIndex) and labels.tz is not None:
        array = packed(labels.tz_convert(None).to_numpy())
        stored.update(kind="zoned", array=array, zone=store_zone(labels))
    elif (plain := labels.to_numpy()).dtype.kind in "biufmM":
        stored.update(kind="array", array=packed(plain))
    else:
        stored.update(kind="objects", objects=labels.tolist(), is_object=labels.dtype == object)
    return stored


def restore_labels(stored: Json) -> Labels:
    labels: Labels
    if stored["kind"] == "range":
        labels = pd.RangeIndex(*stored["range"])
    elif stored["kind"] == "periods":
        labels = periods_of(unpacked(stored["ordinals"]), restore_frequency(stored["frequency"]))
    elif stored["kind"] == "zoned":
        zone = restore_zone(stored["zone"])
        labels = pd.DatetimeIndex(unpacked(stored["array"]), tz="UTC").tz_convert(zone)
    elif stored["kind"] == "array":
        labels = pd.Index(unpacked(stored["array"]))
    else:
        kind = object if stored["is_object"] else None
        labels = pd.Index(stored["objects"], dtype=kind, tupleize_cols=False)
    return labels.set_names([stored["name"]])


def restore_frequency(stored: str) -> str:
    """The frequency as this version of pandas spells it."""
    is_renamed = pd.PeriodDtype(pd.offsets.Hour()).name == "period[h]"
    names = RENAMED if is_renamed else {new: old for old, new in RENAMED.items()}
    return re.sub(r"[A-Za-z]+", lambda unit: names.get(unit[0], unit[0]), stored, count=1)


def store_zone(labels: pd.DatetimeIndex) -> object:
    """A name, or a fixed offset. A zone that has neither is stored as its own library stores it."""
    assert labels.tz is not None
    if name := database_name(labels.tz):
        return name
    offsets = (labels.tz_localize(None) - labels.tz_convert(None)).unique()
    if isinstance(labels.tz, datetime.timezone) or len(offsets) != 1:
        return labels.tz
    return datetime.timezone(offsets[0].to_pytimedelta())


def restore_zone(stored: Any) -> Any:
    """Release 0.1.0 stored an offset as +0530, which pandas misreads, and some zones as paths."""
    if not isinstance(stored, str):
        return stored
    if re.fullmatch(r"[+-]\d{4,6}", stored):
        return datetime.datetime.strptime(stored, "%z").tzinfo
    # A file that this machine lacks leaves the instants right, and shows them in UTC.
    return name_in_path(stored) or dateutil.tz.gettz(stored) or "UTC"

"""Turns a pandas index into the engine's time axis, which checks its order and spacing."""

import os
import re
from contextlib import suppress
from datetime import date, datetime, timedelta
from functools import cache
from typing import Any, NamedTuple, TypeAlias
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd

from ._errors import InputError
from ._model_dates import is_model_calendar, model_months, model_years
from ._wire import Doubles, Json, Request

Labels: TypeAlias = "pd.Index[Any]"

EPOCH_YEAR = 1970
SECONDS_PER_DAY = 86_400
TICKS_PER_SECOND = {"s": 1, "ms": 10**3, "us": 10**6, "ns": 10**9}
NOT_A_TIME = np.iinfo(np.int64).min
NUMBER_OBJECTS = ("integer", "integer-na", "floating", "mixed-integer-float", "decimal")
DATE_METHODS = ("to_pydatetime", "to_datetime", "to_timestamp", "datetime", "to_date", "date")
SHORTEST_MONTH = timedelta(days=28)


class Axis(NamedTuple):
    """Times as org.modstat.core.TimeAxis holds them: numbers, or for the kind "text", strings."""

    kind: str
    times: Any
    zone: str | None = None
    error: str | None = None
    offsets: str | None = None
    unknown_class: str | None = None

    def add_to(self, request: Request) -> Json:
        if self.error:
            return {"error": self.error}
        if self.kind == "text":
            return {"kind": "text", "labels": self.times, "class": self.unknown_class}
        clock = {"zone": self.zone, "offsets": self.offsets}
        return {"kind": self.kind, **clock, **request.span(self.times)}

    def part(self, rows: slice) -> "Axis":
        return self._replace(times=self.times[rows])


def single_level(index: Labels, within_group: Any = True) -> Labels:
    """The one level of an index that varies between neighbours in a group."""
    if not isinstance(index, pd.MultiIndex):
        return index
    varying = [i for i, codes in enumerate(index.codes) if (np.diff(codes) * within_group).any()]
    if len(varying) > 1:
        raise InputError(
            f"The index has {len(varying)} levels that vary, so its time is not clear. For many"
            " series, pass a groupby on the levels that name them; for one, give it a single"
            " index of times."
        )
    return index.get_level_values(varying[0] if varying else -1)


def axis_of(labels: Labels) -> Axis:
    index = typed(labels)
    if isinstance(index, pd.DatetimeIndex):
        return with_offsets(of_stamps(index), labels)
    if isinstance(index, pd.PeriodIndex):
        return of_periods(index)
    if isinstance(index, pd.TimedeltaIndex):
        seconds = divided(ticks(index), TICKS_PER_SECOND[index.unit])
        in_days = not (seconds % SECONDS_PER_DAY).any()
        return Axis("number", seconds / SECONDS_PER_DAY if in_days else seconds)
    if is_model_calendar(index):
        return of_model_dates(index)
    if index.dtype.kind not in "iuf":
        items = index.tolist()
        is_plain = not items or type(items[0]).__module__ in ("builtins", "numpy")
        name = None if is_plain or isinstance(items[0], str) else type(items[0]).__name__
        return Axis("text", list(map(str, items)), unknown_class=name)
    if isinstance(index.dtype, np.dtype):
        return Axis("number", np.asarray(index, np.float64))
    return Axis("number", index.to_numpy(np.float64, na_value=np.nan))


def with_offsets(axis: Axis, labels: Labels) -> Axis:
    """Stamps with several offsets are held in UTC, and their season follows their own clock."""
    if labels.dtype != object or axis.kind != "datetime":
        return axis
    offsets = [each.utcoffset() if isinstance(each, datetime) else None for each in labels]
    changes = [
        f"{time} {offset.total_seconds():.0f}"
        for time, offset, last in zip(axis.times, offsets, [None, *offsets], strict=False)
        if offset is not None and offset != last
    ]
    return axis._replace(offsets=" ".join(changes))


def typed(index: Labels) -> Labels:
    """The index in a type that shows its order, if it has one."""
    if isinstance(index, pd.DatetimeIndex | pd.PeriodIndex | pd.TimedeltaIndex):
        return index
    if isinstance(index, pd.CategoricalIndex):
        return typed(pd.Index(np.asarray(index)))
    if isinstance(index, pd.IntervalIndex):
        return index.left
    if index.dtype.kind in "iufb":
        return index
    if isinstance(index.dtype, pd.StringDtype):
        return index
    with suppress(ValueError, TypeError, OverflowError):
        return from_objects(index.astype(object))
    return index


def from_objects(index: Labels) -> Labels:
    kind = pd.api.types.infer_dtype(index.to_numpy(), skipna=True)
    if kind in ("date", "datetime", "datetime64"):
        try:
            return pd.DatetimeIndex(index)
        except pd.errors.OutOfBoundsDatetime:  # Before version 3, pandas tries nanoseconds.
            return pd.DatetimeIndex(index.to_numpy().astype("datetime64[us]"))
        except (ValueError, TypeError):  # The time zones differ.
            return pd.to_datetime(index, utc=True)
    if kind == "period":
        return pd.PeriodIndex(index)
    if kind in ("timedelta", "timedelta64"):
        return pd.TimedeltaIndex(index)
    if kind == "time":
        return pd.TimedeltaIndex(index.astype(str))
    if kind in NUMBER_OBJECTS:
        return pd.Index(index.to_numpy(np.float64, na_value=np.nan))
    method = next((name for name in DATE_METHODS if len(index) and hasattr(index[0], name)), None)
    if method and all(hasattr(label, method) for label in index):
        found = (getattr(label, method) for label in index)
        dates = pd.Index([each() if callable(each) else each for each in found], dtype=object)
        if isinstance(dates[0], date | np.datetime64):
            return from_objects(dates)
    return index


def is_calendar(labels: Labels) -> bool:
    return isinstance(typed(labels), pd.DatetimeIndex | pd.PeriodIndex)


def of_model_dates(index: Labels) -> Axis:
    """Months if they are that far apart. Finer ones keep their labels, unless they have gaps."""
    if not index.is_monotonic_increasing:
        return Axis("text", [], error="The times are not sorted. Sort by time, oldest first.")
    steps, months = set(np.diff(np.asarray(index))), model_months(index)
    if min(steps, default=SHORTEST_MONTH) >= SHORTEST_MONTH and np.diff(months).all():
        return Axis("month", months)
    if len(steps) == 1:
        return Axis("text", list(map(str, index)))
    return Axis("number", model_years(index))


def typed_of(axis: Axis) -> Labels:
    """The index that holds an axis's times."""
    times = axis.times
    if axis.kind in ("quarter", "month"):
        frequency, per_year = ("Q", 4) if axis.kind == "quarter" else ("M", 12)
        return periods_of(times.astype(np.int64) - EPOCH_YEAR * per_year, frequency)
    if axis.kind == "number":
        numbers: Labels = pd.Index(times if (times % 1).any() else times.astype(np.int64))
        return numbers
    seconds = times * SECONDS_PER_DAY if axis.kind == "date" else times
    stamps = pd.DatetimeIndex(np.rint(seconds * 1e6).astype("datetime64[us]"))
    return stamps if axis.zone == "Z" else stamps.tz_localize("UTC").tz_convert(axis.zone)


def periods_of(ordinals: Any, frequency: str) -> Labels:
    return pd.PeriodIndex(pd.arrays.PeriodArray(ordinals, dtype=pd.PeriodDtype(frequency)))


def ticks(index: Any) -> Any:
    """The whole numbers that an index of dates, durations or periods holds."""
    return index.asi8


def divided(counts: Any, divisor: int) -> Doubles:
    whole = counts // divisor  # Apart from the rest, since a count may not fit in a double.
    result: Doubles = whole + (counts - whole * divisor) / divisor
    result[counts == NOT_A_TIME] = np.nan
    return result


def of_stamps(index: pd.DatetimeIndex) -> Axis:
    per_second = TICKS_PER_SECOND[index.unit]
    per_day = per_second * SECONDS_PER_DAY
    # The first few settle it for most long series that are not daily, at little cost.
    if len(index) < 1000 or on_midnights(local_ticks(index[:8]), per_day):
        local = local_ticks(index)
        if on_midnights(local, per_day):
            return Axis("date", divided(local, per_day))
    counts = ticks(index)
    seconds = divided(counts, per_second)
    if index.unit == "ns" and ((np.diff(seconds) == 0) & (np.diff(counts) != 0)).any():
        # Seconds since 1970 cannot tell these apart, so count nanoseconds from the first.
        return Axis("number", np.where(np.isnan(seconds), np.nan, counts - counts[0]))
    return Axis("datetime", seconds, zone_name(index))


def local_ticks(index: pd.DatetimeIndex) -> Any:
    return ticks(index if index.tz is None else index.tz_localize(None))


def on_midnights(local: Any, per_day: int) -> bool:
    return not ((local // per_day * per_day != local) & (local != NOT_A_TIME)).any()


def zone_name(index: pd.DatetimeIndex) -> str | None:
    """The zone's name in the tz database, or else its offset at the first time, as +05:30."""
    if index.tz is None:
        return None
    if name := database_name(index.tz):
        return name
    offset = next((stamp.strftime("%z") for stamp in index.dropna()[:1]), "+0000")
    return f"{offset[:3]}:{offset[3:5]}"


def database_name(zone: object) -> str | None:
    # zoneinfo, pytz and dateutil each keep the name in their own place.
    for attribute in ("key", "zone", "_filename"):
        if name := getattr(zone, attribute, None):
            return name_in_path(str(name))
    return None


@cache
def name_in_path(path: str) -> str | None:
    """dateutil may name a zone by its file, such as /etc/localtime, which is often a link."""
    for each in (path, os.path.realpath(path)):
        name = re.split(r"zoneinfo[^/]*/", each.replace("\\", "/"))[-1]
        with suppress(KeyError, ValueError, OSError):
            return ZoneInfo(name).key
    return None


def of_periods(index: pd.PeriodIndex) -> Axis:
    unit = re.sub(r"^\d+|-.*", "", index.freqstr)
    kinds = {"Y": ("number", 1), "A": ("number", 1), "Q": ("quarter", 4), "M": ("month", 12)}
    if unit not in kinds:
        return of_stamps(index.to_timestamp(how="start"))
    kind, per_year = kinds[unit]
    return Axis(kind, divided(ticks(index), 1) + EPOCH_YEAR * per_year)

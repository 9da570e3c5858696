"""Puts labels in time order. The engine reads those that are text, as it reads a file's."""

import datetime
import numbers
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from . import _engine
from ._errors import InputError
from ._model_dates import is_model_calendar
from ._times import Axis, Labels, axis_of, is_calendar, typed, typed_of
from ._wire import Request, is_sequence


class Timeline(NamedTuple):
    """Labels and their axis. If `is_reversed` the user had them the other way round."""

    labels: Labels
    axis: Axis
    is_reversed: bool = False

    def reversed(self) -> "Timeline":
        backwards = slice(None, None, -1)
        return Timeline(self.labels[backwards], self.axis.part(backwards), not self.is_reversed)

    def arrange(self, values: Any) -> Any:
        """The user's rows in the order of these labels."""
        return values[::-1] if self.is_reversed else values

    def was_newest_first(self) -> bool:
        return self.is_reversed or (
            is_calendar(self.labels)
            and len(self.labels) > 1
            and self.axis.times[-1] < self.axis.times[0]
        )

    def spelled_times(self) -> "Labels | None":
        """The times that the labels spell, if they are text that spells any."""
        index = typed(self.labels)
        is_typed = index.dtype.kind not in "OU" or is_calendar(index) or is_model_calendar(index)
        if self.axis.kind == "text" or is_typed:
            return None
        return typed_of(self.axis).rename(self.labels.name)


class Reading(NamedTuple):
    """What the engine makes of some labels. See org.modstat.bridge.TextTimes."""

    axis: Axis
    is_newest_first: bool
    is_evident: bool
    oldest: str | None


def read_text(indexes: Sequence[Labels]) -> list[Reading]:
    if not indexes:
        return []
    request = Request()
    request.fields["labels"] = [
        list(map(str, np.where(index.isna(), "", index.to_numpy(object)))) for index in indexes
    ]
    fields, doubles = _engine.run("read_times", request, False)
    readings = []
    for found, index in zip(fields["readings"], indexes, strict=True):
        if span := found.get("times"):
            times = doubles[span["offset"] : span["offset"] + span["length"]]
            axis = Axis(found["kind"], times, found["zone"], offsets=found["offsets"])
        else:
            axis = axis_of(index)._replace(error=found.get("error"))
        readings.append(
            Reading(axis, found.get("newest_first", False), found["evident"], found.get("oldest"))
        )
    return readings


def is_text(labels: Labels, axis: Axis) -> bool:
    return axis.kind == "text" and not is_model_calendar(labels)


def timeline_of(labels: Labels) -> Timeline:
    return timelines_of([labels])[0]


def timelines_of(indexes: Sequence[Labels]) -> list[Timeline]:
    """Text that has the newest first is reversed, since no sort could put it in order.

    All the text is read in one call. The order of other times is for the engine to check.
    """
    timelines = [Timeline(labels, axis_of(labels)) for labels in indexes]
    texts = [i for i, timeline in enumerate(timelines) if is_text(timeline.labels, timeline.axis)]
    for i, reading in zip(texts, read_text([indexes[i] for i in texts]), strict=True):
        timeline = Timeline(indexes[i], reading.axis)
        timelines[i] = timeline.reversed() if reading.is_newest_first else timeline
    return timelines


def engine_times(option: str, wanted: object, timelines: list[Timeline]) -> list[object]:
    """An option's times as the axis holds them. One that is absent is left for the engine."""
    items = wanted if is_sequence(wanted) else [wanted]
    assert isinstance(items, Iterable)
    return [engine_time(option, item, timelines) for item in items]


def engine_time(option: str, label: Any, timelines: list[Timeline]) -> object:
    spelling = label
    if isinstance(label, str) and not any(has_text(each.labels, label) for each in timelines):
        (reading,) = read_text([pd.Index([label], dtype=object)])
        if reading.axis.error and reading.is_evident:
            raise InputError(f"{option} cannot be read. {reading.axis.error}")
        if reading.axis.kind in ("date", "month", "quarter"):
            spelling = reading.oldest
    for timeline in timelines:
        for index in (timeline.labels, typed(timeline.labels), timeline.spelled_times()):
            if index is not None and (time := time_at(spelling, index, timeline.axis)) is not None:
                return time
    if isinstance(label, numbers.Real) and all(each.axis.kind == "number" for each in timelines):
        return label
    return str(spelling).removesuffix(" 00:00:00")


def has_text(labels: Labels, text: str) -> bool:
    return labels.dtype.kind in "OU" and not is_calendar(labels) and text in labels


def time_at(label: object, index: Labels, axis: Axis) -> object:
    with suppress(KeyError, TypeError, ValueError, pd.errors.InvalidIndexError):
        if isinstance(label, datetime.date) and isinstance(index, pd.DatetimeIndex):
            label = pd.Timestamp(label)
        found = np.atleast_1d(np.arange(len(index))[index.get_loc(label)])
        if len({axis.times[i] for i in found}) == 1:
            return axis.times[found[0]]
    return None

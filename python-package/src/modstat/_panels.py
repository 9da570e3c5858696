"""Puts many series in a request: a table's columns, a dict's members, groups or a grid's cells."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from itertools import compress
from typing import Any

import numpy as np
import pandas as pd
from pandas.core.groupby import SeriesGroupBy

from ._engine import require_not_too_long
from ._errors import InputError
from ._frames import dated
from ._grids import Grid
from ._timelines import Timeline, timeline_of, timelines_of
from ._times import Labels, axis_of, single_level, ticks
from ._values import NUMERIC_KINDS, doubles, numeric
from ._wire import Doubles, Json, Request


@dataclass
class Panel:
    """Many series that are already in a request: the key and the labels of each."""

    keys: Labels
    members: list[Json] = field(default_factory=list)
    # Each series' labels are those of a timeline, from some offset on.
    timelines: list[Timeline] = field(default_factory=list)
    places: list[tuple[int, int] | None] = field(default_factory=list)
    grid: Grid | None = None


def column_member(request: Request, column: Any, is_reversed: bool = False) -> Json:
    try:
        values = doubles(column)
    except InputError as error:
        return {"error": str(error)}
    return request.span(values[::-1] if is_reversed else values)


def row_members(request: Request, rows: Doubles) -> list[Json]:
    count, length = rows.shape
    start = request.span(rows)["offset"]
    return [{"offset": start + i * length, "length": length} for i in range(count)]


def share_times(request: Request, panel: Panel, labels: Labels) -> Timeline:
    timeline = timeline_of(labels)
    request.fields["time"] = timeline.axis.add_to(request)
    panel.timelines = [timeline]
    panel.places = [(0, 0)] * len(panel.keys)
    return timeline


def add_table(request: Request, table: Any) -> Panel:
    length, count = table.shape
    require_not_too_long(length)
    is_frame = isinstance(table, pd.DataFrame)
    panel = Panel(table.columns if is_frame else pd.RangeIndex(count), places=[None] * count)
    is_reversed = is_frame and share_times(request, panel, single_level(table.index)).is_reversed
    dtypes = set(table.dtypes) if is_frame else {table.dtype}
    if all(isinstance(dtype, np.dtype) and dtype.kind in NUMERIC_KINDS for dtype in dtypes):
        block = table.to_numpy(np.float64) if is_frame else numeric(table, copy=False)
        panel.members = row_members(request, (block[::-1] if is_reversed else block).T)
    else:
        columns = (column for _, column in table.items()) if is_frame else table.T
        panel.members = [column_member(request, column, is_reversed) for column in columns]
    return panel


def add_grid(request: Request, array: Any) -> Panel:
    """A series for each cell that has any value. The array has time first."""
    if array.dtype.kind not in NUMERIC_KINDS:
        raise InputError(f"The array holds {array.dtype}, not numbers. Use astype(float).")
    require_not_too_long(len(array))
    cells = array.to_numpy().reshape(len(array), int(np.prod(array.shape[1:]))).T
    grid = Grid(array, ~np.isnan(cells).all(axis=1))
    if not grid.has_values.any():
        raise InputError("Every value of the array is missing. Pass one that has values.")
    panel = Panel(pd.Index(grid.cell_names()), grid=grid)
    timeline = share_times(request, panel, grid.labels())
    kept = numeric(cells[grid.has_values], copy=False)
    panel.members = row_members(request, timeline.arrange(kept.T).T)
    return panel


def add_mapping(request: Request, mapping: Mapping[Any, Any]) -> Panel:
    if mapping and all(np.isscalar(value) for value in mapping.values()):
        raise InputError(
            "A dict is taken as many series, but this one holds single values. If its keys are"
            " times, pass pandas.Series(the_dict)."
        )
    panel = Panel(pd.Index(list(mapping), tupleize_cols=False))
    # Most members have the same times, which are then converted once and cross once.
    numbers: dict[Hashable, int] = {}
    distinct: list[Labels] = []
    errors = {}
    for row, column in enumerate(mapping.values()):
        place = None
        if isinstance(column, pd.Series):
            try:
                labels = single_level(column.index)
                place = (numbers.setdefault(contents(labels), len(distinct)), 0)
                if place[0] == len(distinct):
                    distinct.append(labels)
            except InputError as error:
                errors[row] = {"error": str(error)}
        panel.places.append(place)
    panel.timelines = timelines_of(distinct)
    times = [timeline.axis.add_to(request) for timeline in panel.timelines]
    for row, (column, place) in enumerate(zip(mapping.values(), panel.places, strict=True)):
        if place is None:
            panel.members.append(errors.get(row) or column_member(request, column))
        else:
            member = column_member(request, column, panel.timelines[place[0]].is_reversed)
            panel.members.append({**member, "time": times[place[0]]})
    return panel


def contents(labels: Labels) -> Hashable:
    """A key that two indexes share only if they hold the same labels."""
    if isinstance(labels, pd.RangeIndex):
        return range(labels.start, labels.stop, labels.step)
    if isinstance(labels, pd.DatetimeIndex | pd.PeriodIndex):
        return labels.dtype, ticks(labels).tobytes()
    array = np.asarray(labels)
    if array.dtype.kind != "O":
        return labels.dtype, array.tobytes()
    kind = pd.api.types.infer_dtype(array, skipna=False)
    return (labels.dtype, *array.tolist()) if kind in ("string", "date") else object()


def add_groups(request: Request, grouped: Any) -> Panel:
    """A series for each group; with several columns of values, for each group and column."""
    numbers = group_numbers(grouped)
    order = np.argsort(numbers, kind="stable")
    sizes = grouped.size()
    if isinstance(sizes, pd.DataFrame):  # as_index=False
        sizes = sizes.set_index(list(sizes.columns[:-1])).iloc[:, 0]
    sizes = sizes[sizes > 0]
    ends = np.cumsum(sizes.to_numpy()).tolist()
    groups = list(map(slice, [0, *ends], ends))
    largest = max(groups, key=lambda rows: rows.stop - rows.start, default=slice(0))
    frame = value_columns(grouped, order[largest])
    if (np.diff(order) < 0).any():
        frame = frame.take(order)
    labels = single_level(frame.index, np.diff(numbers[order]) == 0)
    panel = Panel(group_keys(sizes.index, frame.columns))
    is_objects = labels.dtype.kind not in "iufmM" and not isinstance(labels, pd.PeriodIndex)
    times = (own_times if is_objects else joint_times)(request, panel, labels, groups)
    columns = [
        group_members(request, column, groups, [is_reversed for _, _, is_reversed in times])
        for _, column in frame.items()
    ]
    for group, (time, place, _) in enumerate(times):
        for members in columns:
            members[group]["time"] = time
            panel.members.append(members[group])
            panel.places.append(place)
    return panel


# A group's time in the request, its place among the timelines, and whether it was reversed.
GroupTime = tuple[Json, tuple[int, int], bool]


def own_times(
    request: Request, panel: Panel, labels: Labels, groups: list[slice]
) -> list[GroupTime]:
    """Text and other objects are read group by group, but once for all that have the same."""
    codes = pd.factorize(labels)[0]
    keys = [codes[rows].tobytes() for rows in groups]
    distinct = dict(zip(keys, groups, strict=True))
    panel.timelines = timelines_of([labels[rows] for rows in distinct.values()])
    times = {
        key: (timeline.axis.add_to(request), (number, 0), timeline.is_reversed)
        for number, (key, timeline) in enumerate(zip(distinct, panel.timelines, strict=True))
    }
    return [times[key] for key in keys]


def joint_times(
    request: Request, panel: Panel, labels: Labels, groups: list[slice]
) -> list[GroupTime]:
    """Dates and numbers are converted together, and each group has a stretch of them."""
    axis = axis_of(labels)
    panel.timelines = [Timeline(labels, axis)]
    whole = axis.add_to(request)
    return [({**whole, **stretch(whole, rows)}, (0, rows.start), False) for rows in groups]


def group_members(
    request: Request, column: "pd.Series[Any]", groups: list[slice], backwards: list[bool]
) -> list[Json]:
    try:
        values = doubles(column)
    except InputError:  # Some groups may still be usable.
        pairs = zip(groups, backwards, strict=True)
        return [column_member(request, column.array[rows], back) for rows, back in pairs]
    for rows in compress(groups, backwards):
        values[rows] = values[rows][::-1]
    whole = request.span(values)
    return [stretch(whole, rows) for rows in groups]


def stretch(span: Json, rows: slice) -> Json:
    return {"offset": span["offset"] + rows.start, "length": rows.stop - rows.start}


def group_numbers(grouped: Any) -> Any:
    numbers = grouped.ngroup()
    if not numbers.index.equals(grouped.obj.index):
        raise InputError("The times are not sorted. Sort the data by time before grouping it.")
    if ungrouped := int(numbers.isna().sum()):
        raise InputError(
            f"The group key is missing in {ungrouped:,} of the rows. Remove them, or pass"
            " dropna=False to groupby."
        )
    return numbers.to_numpy(np.int64)


def value_columns(grouped: Any, one_group: Any) -> pd.DataFrame:
    if isinstance(grouped, SeriesGroupBy):
        return pd.DataFrame({"values": grouped.obj})
    # head() is the public way to the selected columns, but it counts through every group.
    known = getattr(grouped, "_obj_with_exclusions", None)
    columns = (grouped.head(0) if known is None else known).columns
    selected = [name for name in columns if name not in grouped.exclusions]
    frame = grouped.obj[list(dict.fromkeys(selected))]
    return dated(frame, one_group, of_series=frame.shape[1] > 1)


def group_keys(groups: Labels, columns: Labels) -> Labels:
    if len(columns) == 1:
        return groups
    levels = [groups.get_level_values(i).repeat(len(columns)) for i in range(groups.nlevels)]
    names = columns.to_flat_index().take(np.tile(np.arange(len(columns)), len(groups)))
    return pd.MultiIndex.from_arrays([*levels, names], names=[*groups.names, "series"])

"""Takes the user's containers apart into one series or many, and puts them in a request."""

import sys
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
from pandas.core.groupby import DataFrameGroupBy, SeriesGroupBy

from ._engine import require_not_too_long, takes_many
from ._errors import InputError
from ._times import Axis, Labels, axis_of, single_level
from ._values import NUMERIC_KINDS, doubles, is_polars, numeric
from ._wire import Doubles, Json, Request, is_sequence


@dataclass(frozen=True)
class Single:
    """A private copy of one series."""

    values: Doubles
    labels: "Labels | None" = None
    name: str | None = None


@dataclass
class Panel:
    """Many series that are already in a request: the key and the labels of each."""

    keys: Labels
    members: list[Json] = field(default_factory=list)
    # Each series' labels are those of a timeline, from some offset on.
    timelines: list[tuple[Labels, Axis]] = field(default_factory=list)
    places: list[tuple[int, int] | None] = field(default_factory=list)


def add_data(request: Request, x: Any, operation: str) -> tuple[Single | Panel, list[Any]]:
    """Adds the series. Gives what a result needs of them, and their timelines."""
    x = as_pandas(x)
    if is_table(x) and x.shape[1] == 1 and not takes_many(operation):
        x = x.iloc[:, 0] if isinstance(x, pd.DataFrame) else x[:, 0]
    elif isinstance(x, Mapping) and len(x) == 1 and not takes_many(operation):
        (x,) = x.values()
    if is_table(x):
        panel = add_table(request, x)
    elif isinstance(x, Mapping):
        panel = add_mapping(request, x)
    elif isinstance(x, SeriesGroupBy | DataFrameGroupBy):
        panel = add_groups(request, x)
    else:
        single = single_of(x)
        request.fields["series"] = request.span(single.values)
        if single.labels is None:
            return single, []
        axis = axis_of(single.labels)
        request.fields["time"] = axis.add_to(request)
        return single, [(single.labels, axis)]
    for member, key in zip(panel.members, panel.keys.tolist(), strict=True):
        member["name"] = str(key)
    request.fields["panel"] = panel.members
    return panel, panel.timelines


def is_table(x: object) -> bool:
    return isinstance(x, pd.DataFrame) or (isinstance(x, np.ndarray) and x.ndim == 2)


def single_of(x: Any) -> Single:
    values = doubles(x)
    if isinstance(x, pd.Series):
        labels = single_level(x.index).copy(deep=True)
        return Single(values, labels, None if x.name is None else str(x.name))
    return Single(values, None, (x.name or None) if is_polars(x, "Series") else None)


def as_pandas(x: Any) -> Any:
    """Brings other libraries' tables to pandas, and a lone column of dates to the index."""
    if isinstance(x, pd.Series | list):
        return x
    if isinstance(x, np.ndarray):
        return np.asarray(x) if isinstance(x, np.matrix) else x
    if isinstance(x, pd.DataFrame):
        return dated(x)
    if is_polars(x, "LazyFrame"):
        x = x.collect()
    if is_polars(x, "DataFrame"):
        return from_polars(x)
    if type(x).__module__ == "polars.dataframe.group_by":
        raise InputError(
            "A Polars group_by does not say which column holds the values. Pivot the frame to a"
            " column for each series, or pass a dict of series."
        )
    if hasattr(type(x), "to_pandas") and not is_polars(x, "Series"):
        return as_pandas(x.to_pandas())  # xarray and Arrow
    return x


def dated(frame: pd.DataFrame) -> pd.DataFrame:
    if frame.index.name is not None or frame.index.dtype.kind != "i":
        return frame
    temporal = {t for t in set(frame.dtypes) if t.kind == "M" or isinstance(t, pd.PeriodDtype)}
    names = [name for name, dtype in frame.dtypes.items() if dtype in temporal] if temporal else []
    return frame.set_index(names) if len(names) == 1 else frame


def from_polars(frame: Any) -> Any:
    """Without pyarrow. With no column of dates there are no times, so the result is a dict."""
    polars = sys.modules["polars"]
    columns = {column.name: column for column in frame}
    dates = [
        name for name, dtype in frame.schema.items() if dtype in (polars.Date, polars.Datetime)
    ]
    if len(dates) != 1:
        return columns
    times = columns.pop(dates[0])
    if times.dtype == polars.Date:
        index: Labels = pd.Index(times.to_list(), dtype=object, name=times.name)
    else:
        index = pd.DatetimeIndex(times.to_numpy(), name=times.name)
        if times.dtype.time_zone:
            index = index.tz_localize("UTC").tz_convert(times.dtype.time_zone)
    arrays = {
        name: (column.cast(float) if column.dtype.is_numeric() else column).to_numpy()
        for name, column in columns.items()
    }
    return pd.DataFrame(arrays, index=index)


def column_member(request: Request, column: Any) -> Json:
    try:
        return request.span(doubles(column))
    except InputError as error:
        return {"error": str(error)}


def add_table(request: Request, table: Any) -> Panel:
    length, count = table.shape
    require_not_too_long(length)
    is_frame = isinstance(table, pd.DataFrame)
    panel = Panel(table.columns if is_frame else pd.RangeIndex(count))
    dtypes = set(table.dtypes) if is_frame else {table.dtype}
    if all(isinstance(dtype, np.dtype) and dtype.kind in NUMERIC_KINDS for dtype in dtypes):
        block = table.to_numpy(np.float64) if is_frame else numeric(table, copy=False)
        start = request.span(block.T)["offset"]
        panel.members = [{"offset": start + i * length, "length": length} for i in range(count)]
    else:
        columns = (column for _, column in table.items()) if is_frame else table.T
        panel.members = [column_member(request, column) for column in columns]
    if is_frame:
        labels = single_level(table.index)
        panel.timelines = [(labels, axis_of(labels))]
        request.fields["time"] = panel.timelines[0][1].add_to(request)
    panel.places = [(0, 0) if is_frame else None] * count
    return panel


def add_mapping(request: Request, mapping: Mapping[Any, Any]) -> Panel:
    if mapping and all(np.isscalar(value) for value in mapping.values()):
        raise InputError(
            "A dict is taken as many series, but this one holds single values. If its keys are"
            " times, pass pandas.Series(the_dict)."
        )
    panel = Panel(pd.Index(list(mapping), tupleize_cols=False))
    previous: Any = None
    time = None
    for column in mapping.values():
        place = None
        try:
            member = request.span(doubles(column))
            if isinstance(column, pd.Series):
                # Columns of one frame share their index, which then crosses once.
                if not column.index.is_(previous):
                    labels = single_level(column.index)
                    panel.timelines.append((labels, axis_of(labels)))
                    previous, time = column.index, panel.timelines[-1][1].add_to(request)
                member["time"] = time
                place = (len(panel.timelines) - 1, 0)
        except InputError as error:
            member = {"error": str(error)}
        panel.members.append(member)
        panel.places.append(place)
    return panel


def add_groups(request: Request, grouped: Any) -> Panel:
    """A series for each group; with several columns of values, for each group and column."""
    numbers = group_numbers(grouped)
    order = np.argsort(numbers, kind="stable")
    sizes = grouped.size()
    if isinstance(sizes, pd.DataFrame):  # as_index=False
        sizes = sizes.set_index(list(sizes.columns[:-1])).iloc[:, 0]
    sizes = sizes[sizes > 0]
    frame = value_columns(grouped).take(order)
    labels = single_level(frame.index, np.diff(numbers[order]) == 0)
    axis = axis_of(labels)
    panel = Panel(group_keys(sizes.index, frame.columns), timelines=[(labels, axis)])
    columns = [column for _, column in frame.items()]
    arrays = [column.to_numpy() if is_plain(column) else column.array for column in columns]
    start = 0
    for size in sizes.tolist():
        rows = slice(start, start + size)
        time = axis.part(rows).add_to(request)
        for array in arrays:
            panel.members.append({**column_member(request, array[rows]), "time": time})
            panel.places.append((0, start))
        start += size
    return panel


def is_plain(column: "pd.Series[Any]") -> bool:
    return isinstance(column.dtype, np.dtype)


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


def value_columns(grouped: Any) -> pd.DataFrame:
    if isinstance(grouped, SeriesGroupBy):
        return pd.DataFrame({"values": grouped.obj})
    selected = [name for name in grouped.head(0).columns if name not in grouped.exclusions]
    return dated(grouped.obj[list(dict.fromkeys(selected))])


def group_keys(groups: Labels, columns: Labels) -> Labels:
    if len(columns) == 1:
        return groups
    levels = [groups.get_level_values(i).repeat(len(columns)) for i in range(groups.nlevels)]
    names = columns.to_flat_index().take(np.tile(np.arange(len(columns)), len(groups)))
    return pd.MultiIndex.from_arrays([*levels, names], names=[*groups.names, "series"])


def add_design(request: Request, design: Any) -> None:
    """Adds the covariates, each with its own times so that the engine can refuse a mismatch."""
    design = as_pandas(design)
    if isinstance(design, list | tuple) and design and is_sequence(design[0]):
        design = rows_as_matrix(design)
    if isinstance(design, pd.DataFrame | Mapping):
        columns = list(design.items())
    elif is_table(design):
        columns = [(f"x{i + 1}", column) for i, column in enumerate(design.T)]
    else:
        name = getattr(design, "name", None)
        columns = [("x1" if name in (None, "") else name, design)]
    request.fields["design"] = members = []
    labels, time = None, None
    for name, column in columns:
        member = request.span(doubles(column, f'Column "{name}" of the design'))
        if isinstance(column, pd.Series):
            if labels is None or not isinstance(design, pd.DataFrame):
                labels = single_level(column.index)
                time = axis_of(labels).add_to(request)
            member["time"] = time
        members.append({**member, "name": str(name)})


def rows_as_matrix(rows: Any) -> Any:
    matrix = np.array(rows, dtype=object)
    if matrix.ndim != 2:
        raise InputError("The rows of the design differ in length. Give each every covariate.")
    return matrix

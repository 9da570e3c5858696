"""Brings other libraries' tables to pandas, and a frame's column of dates to its index."""

import numbers
import sys
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ._errors import InputError
from ._grids import is_xarray, time_first
from ._numbered_times import numbered_time
from ._timelines import read_text, timeline_of
from ._times import Labels, is_calendar
from ._values import is_polars

ALL_ROWS = slice(None)


def as_pandas(x: Any, *, of_series: bool = False) -> Any:
    """A column of numbers may be the time only among series: in a design, `year` is a covariate."""
    if isinstance(x, pd.Series | list):
        return x
    if isinstance(x, np.ndarray):
        return np.asarray(x) if isinstance(x, np.matrix) else x
    if isinstance(x, pd.DataFrame):
        return dated(x, of_series=of_series and x.shape[1] > 1)
    if isinstance(x, Mapping) and not is_xarray(x):
        return dated_mapping(x)
    if is_polars(x, "LazyFrame"):
        x = x.collect()
    if is_polars(x, "DataFrame"):
        return from_polars(x, of_series and x.width > 1)
    if type(x).__module__ == "polars.dataframe.group_by":
        raise InputError(
            "A Polars group_by does not say which column holds the values. Pass the frame whole,"
            " and name its columns with value and by."
        )
    if is_xarray(x):
        x = time_first(x)
        if len(x.sizes) > 2:
            return x
        if len(x.sizes) > 1 or x.indexes:
            return as_pandas(x.to_pandas())
    if hasattr(type(x), "to_pandas") and not is_polars(x, "Series"):
        return from_unindexed(x.to_pandas(), of_series)
    return x


def from_unindexed(x: Any, of_series: bool) -> Any:
    """Arrow, and xarray with no coordinate, have no times: pandas numbers their rows itself."""
    if not isinstance(x, pd.Series | pd.DataFrame) or not x.index.equals(pd.RangeIndex(len(x))):
        return as_pandas(x, of_series=of_series)
    if isinstance(x, pd.Series):
        return x.array
    plain = x.rename_axis(None)
    found = as_pandas(plain, of_series=of_series)
    if found is plain and x.columns.is_unique:
        return {name: column.array for name, column in x.items()}
    return found


def dated(frame: pd.DataFrame, rows: Any = ALL_ROWS, *, of_series: bool = False) -> pd.DataFrame:
    """Indexes a frame that has only row numbers by its times. `rows` are those of one series."""
    if frame.index.dtype.kind != "i":
        return frame
    others = {dtype for dtype in set(frame.dtypes) if dtype.kind in "MOU"}
    places = [i for i, dtype in enumerate(frame.dtypes) if dtype in others] if others else []
    found = time_column([pd.Index(frame.iloc[rows, i], tupleize_cols=False) for i in places])
    if found is None:
        numbered = numbered_time(frame, rows) if of_series and frame.index.name is None else None
        return frame if numbered is None else indexed(frame, *numbered)
    if frame.index.name is not None:
        require_not_backwards(pd.Index(frame.iloc[rows, places[found]]), frame.index.name)
        return frame
    return indexed(frame, places[found], pd.Index(frame.iloc[:, places[found]]))


def indexed(frame: pd.DataFrame, place: int, times: Labels) -> pd.DataFrame:
    values: pd.DataFrame = frame.iloc[:, np.arange(frame.shape[1]) != place]
    return values.set_axis(times)


def require_not_backwards(column: Labels, index_name: object) -> None:
    if timeline_of(column).was_newest_first():
        raise InputError(
            f'The frame is indexed by "{index_name}", but its column "{column.name}" has the newest'
            " time first. Make that the index with set_index, or drop it."
        )


def dated_mapping(mapping: Mapping[Any, Any]) -> Any:
    """The columns of a table, as a frame if one of them holds its times."""
    columns = list(mapping.values())
    if not all(isinstance(each, list | np.ndarray | pd.Series | pd.Index) for each in columns):
        return mapping
    if not any(map(may_be_times, columns)) or any(np.ma.isMaskedArray(each) for each in columns):
        return mapping
    indexes = [each.index for each in columns if isinstance(each, pd.Series)]
    if not all(index.equals(indexes[0]) for index in indexes):
        return mapping
    try:
        frame = pd.DataFrame(dict(mapping))
    except ValueError:  # They differ in length.
        return mapping
    found = dated(frame)
    return mapping if found is frame else found


def may_be_times(column: Any) -> bool:
    if isinstance(column, list):
        return bool(column) and not isinstance(column[0], numbers.Number)
    return column.dtype.kind in "MOU"


def time_column(columns: list[Labels]) -> int | None:
    """Which of these columns alone holds times: as dates if any does, or else as text."""
    found = [i for i, column in enumerate(columns) if is_calendar(column)]
    if not found:
        evident = {i: each for i, each in enumerate(read_text(columns)) if each.is_evident}
        # If none can be read, taking the first brings its fault to light.
        found = [i for i, each in evident.items() if not each.axis.error] or list(evident)[:1]
    if len(found) == 1:
        return found[0]
    if any(timeline_of(columns[i]).was_newest_first() for i in found):
        names = ", ".join(f'"{columns[i].name}"' for i in found)
        raise InputError(
            f"The frame has {len(found)} time columns ({names}), and its newest row may be first."
            " Keep only the one that orders the rows."
        )
    return None


def from_polars(frame: Any, of_series: bool) -> Any:
    """Without pyarrow. With no column of times the result is a dict, which has none."""
    candidates = [polars_index(column) for column in frame if may_hold_labels(column)]
    found = time_column(candidates)
    if found is not None:
        return plain_polars(frame.drop(candidates[found].name)).set_axis(candidates[found])
    plain = plain_polars(frame) if of_series else None
    if plain is not None and (numbered := numbered_time(plain, ALL_ROWS)):
        return indexed(plain, *numbered)
    return {column.name: column for column in frame}


def may_hold_labels(column: Any) -> bool:
    polars = sys.modules["polars"]
    kinds = (polars.Date, polars.Datetime, polars.String, polars.Categorical, polars.Enum)
    return column.dtype in kinds


def plain_polars(frame: Any) -> pd.DataFrame:
    def array(column: Any) -> Any:
        if may_hold_labels(column):
            return polars_index(column)
        return (column.cast(float) if column.dtype.is_decimal() else column).to_numpy()

    return pd.DataFrame({column.name: array(column) for column in frame}, range(frame.height))


def polars_index(column: Any) -> Labels:
    if column.dtype != sys.modules["polars"].Datetime:
        objects: Labels = pd.Index(column.to_list(), dtype=object, name=column.name)
        return objects
    index = pd.DatetimeIndex(column.to_numpy(), name=column.name)
    zone = column.dtype.time_zone
    return index.tz_localize("UTC").tz_convert(zone) if zone else index

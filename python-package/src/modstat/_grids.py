"""xarray: finds the time dimension, and turns a table with a row for each cell into maps."""

import sys
from collections.abc import Collection, Hashable
from dataclasses import dataclass
from itertools import compress, product
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._errors import InputError
from ._model_dates import is_model_calendar, is_model_date, model_years
from ._timelines import read_text
from ._times import Labels, is_calendar, single_level, typed

TIME_NAMES = {"t", "date", "datetime", "year", "quarter", "month", "week", "day", "hour"}
CALENDAR = ("quarter", "month", "date", "datetime")


def is_xarray(x: object) -> bool:
    """Checks without importing xarray, which is optional."""
    xarray = sys.modules.get("xarray")
    return xarray is not None and isinstance(x, xarray.DataArray | xarray.Dataset)


def time_first(x: Any, wanted: Collection[Hashable] = ()) -> Any:
    """The array with its time dimension first, and indexed by its times.

    A Dataset of series stays one, with no other coordinates than those `wanted` as columns.
    """
    if isinstance(x, sys.modules["xarray"].Dataset):
        bounds = {each.attrs.get("bounds") for each in x.coords.values()}
        series = {name: each for name, each in x.items() if each.ndim and name not in bounds}
        if len({each.dims for each in series.values()}) == 1:
            arrays = {name: time_first(each) for name, each in series.items() if each.ndim == 1}
            if arrays:
                x = type(x)(arrays)
                return x.drop_vars([n for n in x.coords if n not in (*x.sizes, *wanted)])
        if len(series) != 1:
            raise InputError(
                f"The Dataset has the variables {list(x.data_vars)}. Pass one, as dataset[name]."
            )
        (x,) = series.values()
    if x.ndim == 0:
        raise InputError("The array is a single value. Pass one with a time dimension.")
    # A file that was opened without decoding still names its codes for no value.
    for code in (x.attrs[key] for key in ("_FillValue", "missing_value") if key in x.attrs):
        x = x.where(~x.isin(code))
    name = time_coordinate(x)
    (dimension,) = x[name].dims
    if name != dimension:
        x = x.swap_dims({dimension: name})
    return x.transpose(name, ...)


def time_coordinate(array: Any) -> Hashable:
    """The dimension, or the coordinate along one, with the surest sign of being time."""
    names: list[Hashable] = [
        *array.dims,
        *(name for name, each in array.coords.items() if each.ndim == 1),
    ]
    labels = {name: labels_of(array, name) for name in names}

    def is_declared(name: Hashable) -> bool:
        attributes = array[name].attrs
        return bool(attributes.get("axis") == "T" or attributes.get("standard_name") == "time")

    def holds_dates(name: Hashable) -> bool:
        return is_calendar(labels[name]) or is_model_calendar(labels[name])

    def spells_dates(name: Hashable) -> bool:
        return (
            labels[name].dtype.kind in "OU" and read_text([labels[name]])[0].axis.kind in CALENDAR
        )

    def is_named(name: Hashable) -> bool:
        is_duration = isinstance(typed(labels[name]), pd.TimedeltaIndex)
        return is_duration or str(name).lower() in TIME_NAMES or "time" in str(name).lower()

    if array.ndim == 1:  # Its one dimension is the time, so any dates along it are its times.
        if array.dims[0] in array.indexes and (is_named(names[0]) or spells_dates(names[0])):
            return names[0]
        for name in labels:
            is_time = is_declared(name) or holds_dates(name) or str(name).lower() == "time"
            if is_time and name in array.coords:
                return name
        if array.dims[0] in array.indexes:
            return names[0]
    for name in labels:
        if str(name).lower() == "time":
            return name
    # A coordinate's dates are no sign by themselves: they may be when each station opened.
    others = [name for name in labels if name not in array.dims]
    searches = [(sign, array.dims) for sign in (is_declared, holds_dates, is_named, spells_dates)]
    for sign, among in (*searches, (is_declared, others), (is_named, others)):
        found: list[Hashable] = list(filter(sign, among))
        if len(found) == 1 or (found and array.ndim <= 2 and array[found[0]].dims[0] == names[0]):
            return found[0]
        if found:
            raise unclear_time(found)
    # With no sign at all, series lie in columns, as in NumPy; but names cannot be their times.
    if array.ndim == 1 or (array.ndim == 2 and labels[names[0]].dtype.kind in "iuf"):
        return names[0]
    raise unclear_time(list(array.dims))


def labels_of(array: Any, name: Hashable) -> Labels:
    index: Labels = array[name].to_index() if name in array.dims else pd.Index(array[name].values)
    return index.to_flat_index()


def unclear_time(names: list[Hashable]) -> InputError:
    return InputError(
        f"It is not clear which of {names} is the array's time. Name it so, as in"
        f' array.rename({{{names[-1]!r}: "time"}}).'
    )


@dataclass(frozen=True)
class Grid:
    """An array with time first and several other dimensions. Cells lie in row order."""

    array: Any
    has_values: NDArray[np.bool_]

    def labels(self) -> Labels:
        return single_level(self.array.get_index(self.array.dims[0]))

    def cell_names(self) -> list[str]:
        """Those of the cells with values, for the engine's warnings."""
        places = [
            [f"{name}={label}" for label in self.array.get_index(name)]
            for name in self.array.dims[1:]
        ]
        return list(map(", ".join, compress(product(*places), self.has_values)))

    def maps(self, table: pd.DataFrame, lists: dict[str, Any]) -> Any:
        """A Dataset with a map for each column. `lists` has the items of each column of lists."""
        time, *dimensions = self.array.dims
        frame = self.array.isel({time: 0}, drop=True).coords.to_dataset()
        frame = frame.drop_vars([n for n in frame.coords if time in self.array[n].dims])
        taken = {*frame.coords, *dimensions}
        shape = self.array.shape[1:]
        widths: dict[str, int] = {}
        for name in lists:
            longest = max(len(cell or ()) for cell in table[name])
            widths[list_dimension(name)] = max(longest, widths.get(list_dimension(name), 1))
        for name in table.columns:
            if name in lists:
                width = widths[list_dimension(name)]
                along = free_name(list_dimension(name), taken)
                values = spread(lists[name], self._places_of_items(table[name], width))
                frame.coords[along] = np.arange(1, width + 1)
                variable = ([*dimensions, along], values.reshape(*shape, width))
            else:
                variable = (dimensions, spread(table[name].array, self.has_values).reshape(shape))
            frame[free_name(name, taken)] = variable
        return frame

    def _places_of_items(self, cells: Any, width: int) -> NDArray[np.bool_]:
        counts = np.zeros(len(self.has_values), np.intp)
        counts[self.has_values] = [len(cell or ()) for cell in cells]
        places: NDArray[np.bool_] = (np.arange(width) < counts[:, None]).ravel()
        return places


def list_dimension(column: str) -> str:
    """change_points and change_times both lie along change_number."""
    stem = "main" if column.startswith("main_") else column.rpartition("_")[0]
    return f"{stem or column}_number"


def free_name(name: str, taken: set[Hashable]) -> str:
    """The user's coordinate keeps its name, as a pressure `level` does."""
    return free_name(f"{name}_", taken) if name in taken else name


def spread(values: Any, places: NDArray[np.bool_]) -> Any:
    """A NumPy array with the values at the places, and the type's own missing value elsewhere."""
    column = pd.Series(values)
    has_gaps = column.hasnans or not places.all()
    if has_gaps and column.dtype == object and any(map(is_model_date, column)):
        column = pd.Series(model_years(column))  # cftime has no missing date that can be saved.
    elif isinstance(column.dtype, pd.DatetimeTZDtype):
        column = column.dt.tz_convert(None)  # NumPy has no zones.
    elif isinstance(column.dtype, pd.PeriodDtype):
        column = column.dt.start_time
    elif column.dtype.kind in "biuf" and has_gaps:
        column = pd.Series(column.to_numpy(np.float64, na_value=np.nan))
    elif column.dtype.kind in "OU":
        column = column.astype(object).where(column.notna(), np.nan)
    array = column.to_numpy(getattr(column.dtype, "numpy_dtype", None))
    if places.all():
        return array
    whole = np.full(len(places), "NaT" if array.dtype.kind in "mM" else np.nan, array.dtype)
    whole[places] = array
    return whole

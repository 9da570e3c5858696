"""The arguments `value`, `time` and `by`, which name columns of a data frame."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd
from pandas.core.groupby import DataFrameGroupBy

from ._errors import InputError
from ._frames import ALL_ROWS, dated, plain_polars
from ._grids import is_xarray, time_first
from ._numbered_times import chosen_time
from ._values import is_polars

ROLES = ("value", "time", "by")


@dataclass(frozen=True)
class Chosen:
    """A frame on its times, and the names of the columns that have each role."""

    frame: pd.DataFrame
    values: list[Any]
    by: list[Any]
    design: list[Any]

    def series(self, frame: pd.DataFrame) -> Any:
        return frame[self.values[0] if len(self.values) == 1 else self.values]

    def grouped(self) -> Any:
        return grouped(self.frame, self.by)

    def groups(self) -> Iterator[pd.DataFrame]:
        """In the order of `keys`."""
        numbers = self.grouped().ngroup().to_numpy()
        order = np.argsort(numbers, kind="stable")
        for rows in np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1):
            yield self.frame.iloc[rows]

    def keys(self) -> "pd.Index[Any]":
        if not len(self.frame):
            raise InputError("There are no series to analyse. Give a frame that has rows.")
        index: pd.Index[Any] = self.grouped().size().index
        return index


def grouped(frame: pd.DataFrame, by: list[Any]) -> Any:
    return frame.groupby(by, observed=True, dropna=False)


def choose(x: Any, roles: Mapping[str, Any], design: Any) -> Chosen:
    """`design` names the covariates of a regression, and is otherwise None."""
    if isinstance(x, DataFrameGroupBy):
        raise InputError(
            "The frame is grouped already. Pass it whole, and name the groups with by."
        )
    named = {role: names_in(roles[role], role) for role in ROLES}
    covariates = names_in(design, "design")
    if is_xarray(x):
        x = time_first(x, [*covariates, *chain(*named.values())])
    frame = with_columns(as_frame(x), {**named, "design": covariates})
    values, time, by = named.values()
    if len(time) > 1:
        raise InputError(
            "time names several columns. Join them into one column of dates, and name that."
        )
    if twice := [name for name in {*values, *time, *by} if [*values, *time, *by].count(name) > 1]:
        raise InputError(f'Column "{twice[0]}" is named twice. Give it one role.')
    rows = largest_group(frame, by)
    if time:
        times, free = chosen_time(frame[time[0]], rows), frame.columns.drop([*time, *by])
    else:
        others = frame.drop(columns=[*values, *by])
        found = dated(others, rows, of_series=True)
        times, free = found.index, found.columns
        if by and found is others and isinstance(times, pd.RangeIndex):
            times = pd.Index(grouped(frame, by).cumcount())
    values = values or [name for name in free if name not in covariates]
    frame = frame[list(dict.fromkeys([*values, *by, *covariates]))]
    return Chosen(frame.set_axis(times), values, by, covariates)


def are_columns(design: Any, frame: Any) -> bool:
    names = design if isinstance(design, list) else [design]
    columns = getattr(frame, "columns", ())
    return bool(names) and all(isinstance(name, str) and name in columns for name in names)


def names_in(given: Any, role: str) -> list[Any]:
    if given is None:
        return []
    names = list(given) if isinstance(given, list | pd.Index) else [given]
    if not all(isinstance(name, str | int | np.integer | tuple) for name in names):
        raise InputError(
            f"{role} does not hold names. With value, time or by, give a column's name or a list of"
            f' names, as in {role}="name".'
        )
    return names


def as_frame(x: Any) -> pd.DataFrame:
    if is_polars(x, "LazyFrame"):
        x = x.collect()
    if is_polars(x, "DataFrame"):
        return plain_polars(x)
    try:
        frame = x.to_pandas() if hasattr(type(x), "to_pandas") else x
        frame = pd.DataFrame(dict(frame)) if isinstance(frame, Mapping) else frame
    except ValueError:
        frame = None
    if not isinstance(frame, pd.DataFrame):
        raise InputError(
            "value, time and by name columns of a data frame, and the data are not one. Pass a"
            " data frame, or leave them out."
        )
    return frame


def with_columns(frame: pd.DataFrame, named: Mapping[str, list[Any]]) -> pd.DataFrame:
    """The frame, with any level of its index that is named made a column."""
    for role, names in named.items():
        for name in names:
            if name not in frame.columns and name in frame.index.names:
                frame = frame.reset_index(name)
            elif name not in frame.columns:
                choices = ", ".join(f'"{each}"' for each in frame.columns[:20])
                raise InputError(
                    f'{role} has "{name}", which is not a column. Choose from {choices}.'
                )
            elif frame[name].ndim > 1:
                raise InputError(f'The frame has several columns named "{name}". Rename them.')
    return frame


def largest_group(frame: pd.DataFrame, by: list[Any]) -> Any:
    if not by or not len(frame):
        return ALL_ROWS
    numbers = grouped(frame, by).ngroup().to_numpy(np.intp)
    return np.flatnonzero(numbers == np.bincount(numbers).argmax())

"""Finds the column of numbers that is plainly a frame's time. The engine has the rule."""

import warnings
from typing import Any

import numpy as np
import pandas as pd

from . import _engine
from ._errors import TimeColumnWarning, depth_of_caller
from ._times import Labels
from ._wire import Request

# Most columns turn within this many rows, and so need no asking.
FIRST_ROWS = 10


def numbered_time(frame: pd.DataFrame, rows: Any) -> tuple[int, Labels] | None:
    """The column's place and its times. `rows` are those of one series."""
    kinds = {dtype for dtype in set(frame.dtypes) if dtype.kind in "iuf"}
    places = np.flatnonzero([dtype in kinds for dtype in frame.dtypes.tolist()])
    start = frame.iloc[np.arange(len(frame))[rows][:FIRST_ROWS], places]
    with np.errstate(invalid="ignore", over="ignore"):
        steps = np.diff(start.to_numpy(np.float64, na_value=np.nan), axis=0)
    places = places[(steps > 0).all(axis=0) | (steps < 0).all(axis=0)]
    if len(start) < FIRST_ROWS or not len(places):
        return None
    found = ask([frame.iloc[rows, place] for place in places], is_chosen=False)
    if not found["column"]:
        return None
    warnings.warn(found["note"], TimeColumnWarning, stacklevel=depth_of_caller())
    place = int(places[found["column"] - 1])
    return place, as_times(frame.iloc[:, place], found)


def chosen_time(column: "pd.Series[Any]", rows: Any) -> Labels:
    if column.dtype.kind not in "iuf" or not len(column):
        labels: Labels = pd.Index(column, tupleize_cols=False)
        return labels
    return as_times(column, ask([column.iloc[rows]], is_chosen=True))


def ask(columns: "list[pd.Series[Any]]", *, is_chosen: bool) -> dict[str, Any]:
    request = Request()
    request.fields["chosen"] = is_chosen
    request.fields["columns"] = [
        {"name": str(each.name), **request.span(each.to_numpy(np.float64, na_value=np.nan))}
        for each in columns
    ]
    return _engine.run("find_time", request, False).fields


def as_times(column: "pd.Series[Any]", found: dict[str, Any]) -> Labels:
    """Numbers that spell dates, as 20200131 does, become text, which the engine then reads."""
    digits = (column * 10 ** found["decimals"]).map("{:.0f}".format) if found["spell"] else column
    labels: Labels = pd.Index(digits)
    return labels

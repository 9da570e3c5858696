"""Turns one column of the user's into doubles, with NaN for a missing value."""

import numbers
import reprlib
import sys
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd

from ._engine import require_not_too_long
from ._errors import InputError
from ._wire import Doubles, Json, is_sequence, to_float

NUMERIC_KINDS = "biuf"
NUMERIC_OBJECTS = ("floating", "integer", "mixed-integer-float", "boolean")
NOT_NUMBERS = {
    "c": "complex numbers. Take their real part or their modulus",
    "M": "dates, not numbers. Make them the index, as set_index does",
    "m": "durations. Convert them to numbers, as total_seconds does",
    "V": "records. Select one numeric field",
}


def is_polars(value: object, name: str) -> bool:
    """Checks a Polars type without importing Polars, which is optional."""
    return "polars" in sys.modules and isinstance(value, getattr(sys.modules["polars"], name))


def doubles(column: Any, what: str = "The series") -> Doubles:
    """A one-dimensional array that shares no memory with the user's."""
    is_list = isinstance(column, Sequence) and not isinstance(column, str | bytes)
    if not (is_list or (hasattr(column, "__array__") and getattr(column, "ndim", 1) > 0)):
        advice = "Pass a list, a NumPy array, or a pandas or Polars Series"
        if isinstance(column, str):
            advice = "To analyse a file, read it first, as pandas.read_csv does"
        raise InputError(f"{what} is {describe(column)}, not a sequence of numbers. {advice}.")
    require_not_too_long(len(column))
    array = as_array(column, what)
    if array.ndim != 1:
        raise InputError(
            f"{what} has {array.ndim} dimensions. Give one series, or many as a dict or as the"
            " columns of a DataFrame or a two-dimensional NumPy array."
        )
    if array.dtype.kind in NOT_NUMBERS:
        raise InputError(f"{what} holds {NOT_NUMBERS[array.dtype.kind]}.")
    if array.dtype.kind in NUMERIC_KINDS:
        return numeric(array, copy=True)
    return from_objects(array, what)


def categories(column: Any) -> tuple[Doubles, Json] | None:
    """A covariate of categories, as codes from 0 and their levels. Numbers as text are not one."""
    is_declared = isinstance(getattr(column, "dtype", None), pd.CategoricalDtype)
    if not is_declared:
        if not is_sequence(column):
            return None
        column = as_array(column, "")
        if column.ndim != 1 or pd.api.types.infer_dtype(column[~pd.isna(column)]) != "string":
            return None
    found = pd.Categorical(column)
    levels = list(map(str, found.categories))
    if not is_declared and pd.notna(pd.to_numeric(levels, errors="coerce")).mean() > 0.5:
        return None
    codes = np.where(found.codes < 0, np.nan, found.codes)
    return codes, {"levels": levels, "ordered": is_declared}


def as_array(column: Any, what: str) -> Any:
    if isinstance(column, pd.Series | pd.Index | pd.api.extensions.ExtensionArray):
        if isinstance(column.dtype, np.dtype):
            return column.to_numpy()
        if isinstance(column.dtype, pd.CategoricalDtype):
            raise InputError(f"{what} is categorical. If it holds numbers, use astype(float).")
        if column.dtype.kind in NUMERIC_KINDS:
            return column.to_numpy(dtype=np.float64, na_value=np.nan)
        return column.to_numpy()
    if is_polars(column, "Series"):
        is_numeric = column.dtype.is_numeric() or column.dtype == sys.modules["polars"].Boolean
        return (column.cast(float) if is_numeric else column).to_numpy()
    if isinstance(column, np.ndarray):
        return column
    try:
        array = np.asarray(column)
        if array.dtype.kind not in "SU":
            return array
    except ValueError:
        pass
    # NumPy refuses a ragged list, and turns a mixed one all into text. Keep what each item was.
    return np.fromiter(column, dtype=object, count=len(column))


def numeric(array: Any, *, copy: bool) -> Doubles:
    """An array of a numeric type, of any shape."""
    if array.dtype.itemsize > 8:
        with np.errstate(over="ignore"):  # The engine names the value that became infinite.
            array = array.astype(np.float64)
    if type(array) is not np.ndarray and isinstance(array, np.ma.MaskedArray):
        return np.where(np.ma.getmaskarray(array), np.nan, np.asarray(array, np.float64))
    return np.array(array, np.float64) if copy else np.asarray(array, np.float64)


def from_objects(array: Any, what: str) -> Doubles:
    missing = pd.isna(np.asarray(array)) | np.ma.getmaskarray(array)
    items = np.asarray(array)[~missing]
    if pd.api.types.infer_dtype(items) not in NUMERIC_OBJECTS:
        for position, item in zip(np.flatnonzero(~missing), items.tolist(), strict=True):
            if not isinstance(item, numbers.Real | Decimal | np.bool_):
                raise InputError(
                    f"{what} has {describe(item)} at observation {position + 1}, which is not a"
                    " number. Convert the values first, as pandas.to_numeric does."
                )
    values = np.full(len(array), np.nan)
    try:
        values[~missing] = items
    except OverflowError:
        values[~missing] = [to_float(item) for item in items]
    return values


def describe(value: object) -> str:
    if isinstance(value, str):
        return f"the text {reprlib.repr(value)}"
    if value is None or isinstance(value, numbers.Number):
        return str(value)
    return "a mapping" if isinstance(value, Mapping) else f"a value of type {type(value).__name__}"

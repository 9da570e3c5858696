"""One call of a public function: convert, run, warn, and put the labels back."""

import warnings
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Concatenate, ParamSpec, Protocol, TypeAlias, TypeVar, cast, overload

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from pandas.core.groupby import DataFrameGroupBy, SeriesGroupBy

from . import _decode, _engine
from ._errors import WARNINGS, ModstatWarning
from ._inputs import Single, add_data, covariates_of
from ._panels import Panel
from ._result import result_of
from ._timelines import engine_times
from ._wire import Reply, Request

P = ParamSpec("P")
R_co = TypeVar("R_co", covariant=True)


class PolarsFrame(Protocol):
    def get_columns(self) -> list[Any]: ...


class LabelledArray(Protocol):
    """xarray's, whose result depends on its number of dimensions."""

    def swap_dims(self) -> Any: ...


One: TypeAlias = "ArrayLike | Sequence[float | None]"
Many: TypeAlias = (
    "pd.DataFrame | Mapping[Any, Any] | SeriesGroupBy[Any, Any] | DataFrameGroupBy[Any, Any]"
    " | np.ndarray[tuple[int, int], Any] | PolarsFrame"
)


class OneOrMany(Protocol[P, R_co]):
    """A function that gives its result for one series, and a DataFrame for many."""

    # These come first, since to a type checker a pandas Series has every attribute, and an array
    # of unknown shape has every shape.
    @overload
    def __call__(
        self, x: "pd.Series[Any] | np.ndarray[tuple[int], Any]", *args: P.args, **kwargs: P.kwargs
    ) -> R_co: ...
    @overload
    def __call__(self, x: Many, *args: P.args, **kwargs: P.kwargs) -> pd.DataFrame: ...
    @overload
    def __call__(self, x: LabelledArray, *args: P.args, **kwargs: P.kwargs) -> Any: ...
    @overload
    def __call__(self, x: One, *args: P.args, **kwargs: P.kwargs) -> R_co: ...


def one_or_many(function: Callable[Concatenate[Any, P], R_co]) -> OneOrMany[P, R_co]:
    """Tells type checkers what the function returns for each input. It changes nothing."""
    return cast(OneOrMany[P, R_co], function)


class Responses(Protocol[P, R_co]):
    """The same for a regression, whose first argument is `y`."""

    @overload
    def __call__(
        self, y: "pd.Series[Any] | np.ndarray[tuple[int], Any]", *args: P.args, **kwargs: P.kwargs
    ) -> R_co: ...
    @overload
    def __call__(self, y: Many, *args: P.args, **kwargs: P.kwargs) -> pd.DataFrame: ...
    @overload
    def __call__(self, y: LabelledArray, *args: P.args, **kwargs: P.kwargs) -> Any: ...
    @overload
    def __call__(self, y: One, *args: P.args, **kwargs: P.kwargs) -> R_co: ...


def responses(function: Callable[Concatenate[Any, P], R_co]) -> Responses[P, R_co]:
    return cast(Responses[P, R_co], function)


def call(operation: str, arguments: Mapping[str, Any], *, warn: bool = True) -> Any:
    """Runs an operation on a function's arguments: its data, `progress`, and its options."""
    options = dict(arguments)
    progress = options.pop("progress", None)
    request = Request()
    data = None
    if "x" in options or "y" in options:
        series = options.pop("x" if "x" in options else "y")
        design = covariates_of(options.pop("design")) if "design" in options else []
        data, timelines = add_data(request, series, operation, design)
        for name in ("break_times", "history_until"):
            if options.get(name) is not None:
                options[name] = engine_times(name, options[name], timelines)
    request.set_options(options)
    reply = _engine.run(operation, request, progress)
    for note in reply.fields["warnings"] if warn else ():
        warnings.warn(note["message"], WARNINGS.get(note["kind"], ModstatWarning), stacklevel=3)
    return present(reply, data)


def present(reply: Reply, data: Single | Panel | None) -> Any:
    fields, numbers = reply
    plain: Any
    if isinstance(data, Panel):
        plain = _decode.panel_table(reply, data)
        if data.grid:
            plain = data.grid.maps(plain, _decode.list_items(reply, data))
    elif "table" in fields:
        plain = _decode.table(fields["table"], numbers, None)
    elif "values" in fields:
        plain = pd.Series(_decode.column(fields["values"], numbers, None))
    else:
        return result_of(reply, data)
    plain.attrs["seed"] = fields["seed"]
    return plain

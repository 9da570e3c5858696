"""One call of a public function: convert, run, warn, and put the labels back."""

import warnings
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Concatenate, ParamSpec, Protocol, TypeAlias, TypeVar, cast, overload

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from pandas.core.groupby import DataFrameGroupBy, SeriesGroupBy

from . import _decode, _engine
from ._columns import ROLES, Chosen, are_columns, choose
from ._errors import WARNINGS, InputError, ModstatWarning, depth_of_caller
from ._inputs import Single, add_data, add_regressions, covariates_of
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


Names: TypeAlias = str | int | list[Any]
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
    def __call__(self, x: Many, *, by: "str | list[str]", **options: Any) -> pd.DataFrame: ...
    @overload
    def __call__(self, x: Many, *, value: str, **options: Any) -> R_co: ...  # type: ignore[overload-overlap]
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
    def __call__(
        self, y: Many, design: Names, *, by: "str | list[str]", **options: Any
    ) -> pd.DataFrame: ...
    @overload
    def __call__(self, y: Many, design: Names, *, value: str, **options: Any) -> R_co: ...  # type: ignore[overload-overlap]
    @overload
    def __call__(self, y: Many, *args: P.args, **kwargs: P.kwargs) -> pd.DataFrame: ...
    @overload
    def __call__(self, y: LabelledArray, *args: P.args, **kwargs: P.kwargs) -> Any: ...
    @overload
    def __call__(self, y: One, *args: P.args, **kwargs: P.kwargs) -> R_co: ...


def responses(function: Callable[Concatenate[Any, P], R_co]) -> Responses[P, R_co]:
    return cast(Responses[P, R_co], function)


class OneOrGroups(Protocol[P, R_co]):
    """A function of one series, which with `by` gives each group's table in one DataFrame."""

    @overload
    def __call__(self, *data: Any, by: "str | list[str]", **options: Any) -> pd.DataFrame: ...
    @overload
    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R_co: ...


def one_or_groups(function: Callable[P, R_co]) -> OneOrGroups[P, R_co]:
    return cast(OneOrGroups[P, R_co], function)


def call(operation: str, arguments: Mapping[str, Any], *, warn: bool = True) -> Any:
    """Runs an operation on a function's arguments: its data, `progress`, and its options."""
    options = dict(arguments)
    roles = {role: options.pop(role, None) for role in ROLES}
    chosen = None
    is_named = are_columns(options.get("design"), options.get("y"))
    if is_named or any(names is not None for names in roles.values()):
        chosen = choose(options["x" if "x" in options else "y"], roles, options.get("design"))
        if chosen.by and not _engine.takes_many(operation):
            return stacked(operation, chosen, options)
        options.update(data_of(chosen, chosen.frame, "design" in options))
    progress = options.pop("progress", None)
    request = Request()
    data: Single | Panel | None = None
    if chosen and chosen.by and "design" in options:
        del options["y"], options["design"]
        data = add_regressions(request, chosen)
    elif "x" in options or "y" in options:
        series = options.pop("x" if "x" in options else "y")
        if chosen and chosen.by:
            series = chosen.series(chosen.grouped())
        design = covariates_of(options.pop("design")) if "design" in options else []
        data, timelines = add_data(request, series, operation, design)
        for name in ("break_times", "history_until"):
            if options.get(name) is not None:
                options[name] = engine_times(name, options[name], timelines)
    request.set_options(options)
    reply = _engine.run(operation, request, progress)
    for note in reply.fields["warnings"] if warn else ():
        category = WARNINGS.get(note["kind"], ModstatWarning)
        warnings.warn(note["message"], category, stacklevel=depth_of_caller())
    return present(reply, data)


def data_of(chosen: Chosen, rows: pd.DataFrame, has_design: bool) -> dict[str, Any]:
    if has_design:
        return {"y": chosen.series(rows), "design": {name: rows[name] for name in chosen.design}}
    return {"x": chosen.series(rows)}


def stacked(operation: str, chosen: Chosen, options: dict[str, Any]) -> pd.DataFrame:
    """For a function with no many-series form: each group's main table, one under another."""
    keys, tables, errors = chosen.keys(), {}, {}
    for number, rows in enumerate(chosen.groups()):
        try:
            result = call(operation, options | data_of(chosen, rows, "design" in options))
        except InputError as error:
            errors[number] = error
        else:
            tables[number] = result.to_frame().assign(error=None)
            options["seed"] = result.seed
    if not tables:
        raise errors[0]
    index = next(iter(tables.values())).index[:0]
    absent = index.insert(0, np.nan)
    tables |= {i: pd.DataFrame({"error": [str(error)]}, absent) for i, error in errors.items()}
    parts = [tables[i] for i in range(len(keys))]
    table: pd.DataFrame = pd.concat(parts, keys=keys, names=[*keys.names, index.name])
    table = table[[*table.columns.drop("error"), "error"]]
    table.attrs["seed"] = options["seed"]
    return table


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

"""Takes the user's containers apart into one series or many, and puts them in a request."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from pandas.core.groupby import DataFrameGroupBy, SeriesGroupBy

from ._columns import Chosen
from ._engine import takes_many
from ._errors import InputError
from ._frames import as_pandas
from ._grids import is_xarray
from ._panels import Panel, add_grid, add_groups, add_mapping, add_table, column_member
from ._timelines import Timeline, timeline_of, timelines_of
from ._times import Labels, single_level
from ._values import categories, doubles, is_polars
from ._wire import Doubles, Json, Request, is_sequence


@dataclass(frozen=True)
class Single:
    """A private copy of one series, oldest first.

    If its index was text that spells times, `labels` has those times and `spelling` the text.
    """

    values: Doubles
    labels: "Labels | None" = None
    name: str | None = None
    spelling: "Labels | None" = None


@dataclass(frozen=True)
class Covariate:
    name: str
    values: Doubles
    timeline: Timeline | None
    levels: Json


def add_data(
    request: Request, x: Any, operation: str, design: list[Covariate]
) -> tuple[Single | Panel, list[Timeline]]:
    """Adds the series. Gives what a result needs of them, and their timelines."""
    x = as_pandas(x, of_series=True)
    if is_table(x) and x.shape[1] == 1 and not takes_many(operation):
        x = x.iloc[:, 0] if isinstance(x, pd.DataFrame) else x[:, 0]
    elif isinstance(x, Mapping) and len(x) == 1 and not takes_many(operation):
        (x,) = x.values()
    if is_table(x):
        panel = add_table(request, x)
    elif is_xarray(x):
        panel = add_grid(request, x)
    elif isinstance(x, Mapping):
        panel = add_mapping(request, x)
    elif isinstance(x, SeriesGroupBy | DataFrameGroupBy):
        panel = add_groups(request, x)
    else:
        return add_single(request, x, design)
    for member, key in zip(panel.members, panel.keys.tolist(), strict=True):
        member["name"] = str(key)
    request.fields["panel"] = panel.members
    if design:
        add_design(request, design, are_reversed(panel, design))
    return panel, panel.timelines


def add_regressions(request: Request, chosen: Chosen) -> Panel:
    """A response for each group, with its own rows of the design."""
    if len(chosen.values) != 1:
        raise InputError("With by, a regression has one response. Name it with value.")
    groups = list(chosen.groups())
    panel = Panel(chosen.keys(), places=[(i, 0) for i in range(len(groups))])
    panel.timelines = timelines_of([single_level(group.index) for group in groups])
    for key, group, timeline in zip(panel.keys, groups, panel.timelines, strict=True):
        response = column_member(request, group[chosen.values[0]], timeline.is_reversed)
        design = []
        for name in chosen.design:
            values, levels = categories(group[name]) or (group[name], {})
            member = column_member(request, values, timeline.is_reversed)
            design.append({**member, **levels, "name": str(name)})
        time = timeline.axis.add_to(request)
        panel.members.append({**response, "name": str(key), "time": time, "design": design})
    request.fields["panel"] = panel.members
    return panel


def are_reversed(panel: Panel, design: list[Covariate]) -> bool:
    """Whether the responses were turned round, as the design that they share must then be."""
    turned = {place is not None and panel.timelines[place[0]].is_reversed for place in panel.places}
    has_no_times = None in panel.places
    if len(turned) > 1 or (has_no_times and borrowed_timeline(design, len(design[0].values))):
        raise InputError(
            "Some of the responses and covariates have the newest time first, and some do not say"
            " so. Put them all in time order, oldest first."
        )
    return True in turned


def is_table(x: object) -> bool:
    return isinstance(x, pd.DataFrame) or (isinstance(x, np.ndarray) and x.ndim == 2)


def add_single(request: Request, x: Any, design: list[Covariate]) -> tuple[Single, list[Timeline]]:
    values = doubles(x)
    timeline: Timeline | None
    if isinstance(x, pd.Series):
        name = None if x.name is None else str(x.name)
        timeline = timeline_of(single_level(x.index).copy(deep=True))
    else:
        name = (x.name or None) if is_polars(x, "Series") else None
        timeline = borrowed_timeline(design, len(values))
    add_design(request, design, timeline is not None and timeline.is_reversed)
    if timeline is None:
        request.fields["series"] = request.span(values)
        return Single(values, None, name), []
    values = timeline.arrange(values)
    request.fields.update(series=request.span(values), time=timeline.axis.add_to(request))
    if (times := timeline.spelled_times()) is not None:
        return Single(values, times, name, timeline.labels), [timeline]
    return Single(values, timeline.labels, name), [timeline]


def borrowed_timeline(design: list[Covariate], length: int) -> Timeline | None:
    """A response with no times takes the design's, if they show that the newest row is first."""
    timelines = (each.timeline for each in design if len(each.values) == length)
    return next((each for each in timelines if each and each.was_newest_first()), None)


def add_design(request: Request, design: list[Covariate], is_reversed: bool) -> None:
    """Rows stay beside the response's. Each has its times, so that the engine can compare them."""
    request.fields["design"] = members = []
    previous, time = None, None
    for each in design:
        member = request.span(each.values[::-1] if is_reversed else each.values)
        if each.timeline is not None:
            if each.timeline is not previous:
                previous = each.timeline
                turned = previous if previous.is_reversed == is_reversed else previous.reversed()
                time = turned.axis.add_to(request)
            member["time"] = time
        members.append({**member, **each.levels, "name": each.name})


def covariates_of(design: Any) -> list[Covariate]:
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
    covariates = []
    timeline = None
    for name, column in columns:
        values, levels = categories(column) or (
            doubles(column, f'Column "{name}" of the design'),
            {},
        )
        if not isinstance(column, pd.Series):
            timeline = None
        elif timeline is None or not isinstance(design, pd.DataFrame):
            timeline = timeline_of(single_level(column.index))
        covariates.append(Covariate(str(name), values, timeline, levels))
    return covariates


def rows_as_matrix(rows: Any) -> Any:
    matrix = np.array(rows, dtype=object)
    if matrix.ndim != 2:
        raise InputError("The rows of the design differ in length. Give each every covariate.")
    return matrix

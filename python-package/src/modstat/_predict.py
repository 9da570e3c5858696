"""Asks the engine for a result's fit at any times."""

from typing import Any

import numpy as np
import pandas as pd

from . import _decode, _engine
from ._errors import InputError
from ._inputs import Single
from ._model_dates import is_model_calendar, model_months, model_years
from ._timelines import timeline_of
from ._times import Axis, axis_of
from ._wire import Doubles, Reply, Request, is_sequence

SECONDS_PER_DAY = 86_400
# The engine's options, each with the fields that may hold it.
FIELDS = {
    "trend": "fit.trend|fit.fitted|estimate",
    "scale": "scale",
    "outliers": "outlier_points",
    "periods": "season_periods",
    "seed": "seed",
}


def predict(reply: Reply, data: Single, times: Any, **options: object) -> pd.DataFrame:
    fields = reply.fields
    is_curve = fields["operation"] == "smooth_trend" or fields.get("target") == "variance"
    index = pd.Index(times if is_sequence(times) else [times])
    request = Request()
    request.fields["series"] = request.span(data.values)
    axis = None if data.labels is None else axis_of(data.labels)
    if axis:
        request.fields["time"] = axis.add_to(request)
    options |= {name: _decode.field_at(reply, paths) for name, paths in FIELDS.items()}
    options["shape"] = "curve" if is_curve else fields.get("model", "trend")
    options["changes"] = None if is_curve else _decode.field_at(reply, "change_points")
    request.set_options(options | {"times": on_axis(index, data, axis)})
    answer = _engine.run("predict", request, False)
    table = _decode.table(answer.fields["table"], answer.numbers, None).set_axis(index)
    return table[["fitted"]] if options["interval"] == "none" else table


def on_axis(index: "pd.Index[Any]", data: Single, axis: Axis | None) -> Doubles:
    """Text is read as the series' own index would read it, and so is a time with no zone."""
    own = data.labels
    try:
        if isinstance(own, pd.PeriodIndex):
            return np.asarray(axis_of(pd.PeriodIndex(index, freq=own.freq)).times)
        if isinstance(own, pd.DatetimeIndex) and index.dtype.kind not in "iuf" and axis:
            stamps = pd.DatetimeIndex(index)
            stamps = stamps.tz_convert(own.tz) if stamps.tz else stamps.tz_localize(own.tz)
            if axis.kind == "date":
                return np.asarray(
                    (stamps.tz_localize(None) - pd.Timestamp(0)).total_seconds() / SECONDS_PER_DAY
                )
            return np.array([np.nan if pd.isna(stamp) else stamp.timestamp() for stamp in stamps])
    except (ValueError, TypeError) as unreadable:
        raise InputError(f"The times cannot be read. Give some like {own[-1]}.") from unreadable  # type: ignore[index]
    if is_model_calendar(index) and axis is not None and axis.kind in ("month", "number"):
        return model_months(index) if axis.kind == "month" else model_years(index)
    line = timeline_of(index)
    is_dated = axis is not None and axis.kind != "text"
    if line.axis.kind != (axis.kind if axis and is_dated else "number"):
        example = own[-1] if own is not None and is_dated else f"the position {len(data.values)}"
        raise InputError(f"These are not the series' kind of time. Give some like {example}.")
    return np.asarray(line.arrange(line.axis.times))

"""The effect of an intervention at a known date."""

from collections.abc import Hashable
from typing import Any, Literal

import pandas as pd

from ._call import Many, Names, One, call, one_or_many
from ._inference import Adjust, Missing, Replicates, Season
from ._result import Field, ListField, _Fitted
from ._results import SEASON


class EffectResult(_Fitted, operation="effect_ci"):
    """An intervention's effect. Its plot is "series"."""

    estimate = Field[float]("The average effect since the intervention, in the data's units.")
    lower = Field[float]("Its lower confidence limit.")
    upper = Field[float]("Its upper confidence limit.")
    standard_error = Field[float]("Its standard error.")
    p_value = Field[float]("The p-value for no average effect.")
    percent = Field[float | None](
        "The effect as a percentage of what would have been, if positive."
    )
    percent_lower = Field[float | None]("Its lower confidence limit.")
    percent_upper = Field[float | None]("Its upper confidence limit.")
    total = Field[float]("The sum of the effects on the observations since.")
    total_lower = Field[float]("Its lower confidence limit.")
    total_upper = Field[float]("Its upper confidence limit.")
    fit = Field[pd.DataFrame]("The `fitted` value and the `counterfactual` at every time.")
    history = Field[int]("The number of observations before the intervention.")
    history_time = Field[Any]("The label of the last of those.")
    shape = Field[str]('The shape of the effect: "step", "slope" or "both".')
    trend = Field[bool]("Whether a trend was allowed for.")
    season_periods = ListField[float](SEASON)
    level = Field[float]("The confidence level.")
    max_replicates = Field[int | None]('The cap on the replicates, if they were "auto".')
    details = Field[str]("What summary shows.")


@one_or_many
def effect_ci(
    x: "One | Many",
    *,
    value: Names | None = None,
    time: Hashable | None = None,
    by: Names | None = None,
    history: int | None = None,
    history_until: Any = None,
    controls: Any = None,
    shape: Literal["step", "slope", "both"] | None = None,
    trend: bool | None = None,
    season: Season | None = None,
    level: float | None = None,
    adjust: Adjust | None = None,
    replicates: Replicates | None = None,
    max_replicates: int | None = None,
    seed: int | None = None,
    missing: Missing | None = None,
    threads: int | None = None,
    progress: bool | None = None,
) -> EffectResult:
    """Measure how much a series changed at a known date, beside its trend and its season.

    A change at that date is not proof of its cause.

    Parameters
    ----------
    x
        One series, or many: a DataFrame, a two-dimensional array, a dict or a groupby.
    history
        The number of observations before the intervention. Each side needs at least 8.
    history_until
        In place of `history`, the last time before it, such as "2024-03-31".
    controls
        Series that the intervention did not touch, or the names of such columns of `x`.
    shape
        "step", the default, is an effect that comes at once. With "slope" it grows from nothing.
    trend
        Whether to allow for a trend, as by default.
    level
        The confidence level; 0.95 by default.
    adjust
        How the p-values of many series are adjusted; "BH" by default.
    value, time, by
        The columns of a data frame, which ``help(modstat)`` describes.
    season, replicates, max_replicates, seed, missing, threads, progress
        The common options, which ``help(modstat)`` describes.

    Returns
    -------
    EffectResult, or for many series a DataFrame with a row for each
    """
    arguments = dict(locals())
    if arguments.pop("controls") is not None:
        arguments |= {"y": arguments.pop("x"), "design": controls}
    result: EffectResult = call("effect_ci", arguments)
    return result

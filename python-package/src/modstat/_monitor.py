"""Watching a series as it arrives."""

from collections.abc import Hashable
from typing import Any, Literal

import pandas as pd

from ._call import Many, Names, One, call, one_or_many
from ._inference import Missing, Season
from ._result import Field, ListField, _Fitted
from ._results import SEASON


class MonitorResult(_Fitted, operation="monitor"):
    """Whether a monitor has rung. Its plots are "series" and "path".

    The fields of the alarm are None until it rings, and then stay as they were at that time.
    """

    alarm = Field[bool]("Whether the detector has passed its threshold.")
    alarm_point = Field[int | None]("The number of observations seen when it first did.")
    alarm_time = Field[Any]("The label of the last of those.")
    change_point = Field[int | None]("The estimated number of observations before the shift.")
    change_time = Field[Any]("The label of the last of those.")
    change_size = Field[float | None]("The shift, with its sign, in the data's units.")
    direction = Field[str | None]('The way of the shift: "up" or "down".')
    statistic = Field[float]("The detector's value at the alarm, or else its highest so far.")
    threshold = Field[float]("The value above which the detector rings.")
    path = Field[pd.DataFrame]("The statistic and the threshold at each time after the history.")
    fit = Field[pd.DataFrame]("The history's level or line, with its season, at every time.")
    history = Field[int]("The number of observations in the history.")
    history_time = Field[Any]("The label of the last of those.")
    horizon = Field[int]("The number of observations after the history that the level covers.")
    remaining = Field[int]("How many of those are still to come.")
    outlier_points = ListField[int]("The positions of the spikes that were set aside.")
    outlier_times = ListField[Any]("Their labels.")
    season_periods = ListField[float](SEASON)
    level = Field[float]("The chance of any false alarm within the horizon.")
    watched = Field[str]('The shifts that can ring it: "both", "up" or "down".')
    trend = Field[bool]("Whether the history's line was extended, rather than its level.")


@one_or_many
def monitor(
    x: "One | Many",
    *,
    value: Names | None = None,
    time: Hashable | None = None,
    by: Names | None = None,
    history: int | None = None,
    history_until: Any = None,
    horizon: int | None = None,
    level: float | None = None,
    direction: Literal["both", "up", "down"] | None = None,
    trend: bool | None = None,
    season: Season | None = None,
    replicates: int | None = None,
    seed: int | None = None,
    missing: Missing | None = None,
    threads: int | None = None,
    progress: bool | None = None,
) -> MonitorResult:
    """Watch a series for a shift in its mean from a history that is known to be stable.

    A change in the variance alone does not ring the alarm, nor does a spike. The monitor keeps no
    state: run it again on the longer series, and it never changes an earlier decision.

    Parameters
    ----------
    x
        One series, or many: a DataFrame, a two-dimensional array, a dict or a groupby.
    history
        The number of first observations that are known to be stable; at least 20.
    history_until
        In place of `history`, its last time, such as "2024-03-31".
    horizon
        How many observations after the history `level` covers; twice the history by default.
        Beyond it the series is still watched, with a warning.
    level
        The chance of any false alarm within the horizon, in each series; 0.05 by default.
    direction
        The shifts to watch for; "both" by default.
    trend
        Whether to extend the history's line; by default, its level.
    seed
        By default it is fixed, so that every run agrees with the last.
    value, time, by
        The columns of a data frame, which ``help(modstat)`` describes.
    season, replicates, missing, threads, progress
        The common options, which ``help(modstat)`` describes.

    Returns
    -------
    MonitorResult, or for many series a DataFrame with a row for each
    """
    result: MonitorResult = call("monitor", locals())
    return result

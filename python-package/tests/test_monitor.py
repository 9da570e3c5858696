"""What the package adds to the engine's monitor: labels, warnings and plots."""

import datetime
import pickle

import numpy as np
import pandas as pd
import pytest
from matplotlib import pyplot

import modstat


@pytest.fixture
def weekly():
    values = np.random.default_rng(1).normal(size=90) + 6 * (np.arange(90) >= 70)
    return pd.Series(values, pd.date_range("2024-01-01", periods=90, freq="7D"))


def test_a_later_run_repeats_an_earlier_one(weekly):
    first, later = (modstat.monitor(weekly[:n], history=53) for n in (65, 90))
    assert (first.alarm, first.alarm_time, first.direction) == (False, None, None)
    pd.testing.assert_frame_equal(first.path, later.path[:12])
    assert (later.change_time, later.direction) == (weekly.index[69], "up")
    assert later.alarm_time == weekly.index[later.alarm_point - 1]
    many = modstat.monitor({"a": weekly, "b": weekly[:65]}, history=53)
    assert list(many["alarm"]) == [True, False]
    assert list(many["threshold"]) == [first.threshold] * 2
    assert pickle.loads(pickle.dumps(later)) == later


@pytest.mark.parametrize(
    "until", ["2024", "2024-12", "2024-12-30", pd.Timestamp(2025, 1, 1), datetime.date(2025, 1, 5)]
)
def test_the_history_ends_at_or_before_a_time(weekly, until):
    assert modstat.monitor(weekly, history_until=until).history_time == pd.Timestamp(2024, 12, 30)


def test_warnings_have_classes(weekly):
    with pytest.warns(modstat.BeyondHorizonWarning):
        modstat.monitor(weekly, history=53, horizon=10)
    with pytest.warns(modstat.UnstableHistoryWarning):
        modstat.monitor(weekly, history=90)


@pytest.mark.parametrize("n", [53, 55, 90])
def test_the_plot_marks_the_alarm_once_it_has_rung(weekly, n):
    result = modstat.monitor(weekly[:n], history=53)
    figure = result.plot()
    series, path = ({line.get_label(): line for line in ax.lines} for ax in figure.axes)
    assert ("Alarm" in series) == (n == 90)
    assert path["Threshold"].get_ydata()[0] == result.threshold
    pyplot.close(figure)
